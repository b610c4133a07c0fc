// Has the lines judged that have changed, a batch at a time, so a keystroke costs the same in an order of any length.
import { ApiError } from "../core/api.js";
import { pathInWords } from "../orders/changes.js";
import { inTrains } from "../orders/trains.js";
import { tryLines } from "../orders/trial.js";

/** @typedef {import("./draft.js").Draft} Draft */
/** @typedef {import("./draft.js").Entry} Entry */

const batchSize = 100;

/**
 * Gives each line the server's objections to it.
 * @param {unknown} error @param {Entry[]} sent
 * @returns {Entry[]} The lines that were named.
 */
export function noteProblems(error, sent) {
  /** @type {Map<Entry, string[]>} */
  const named = new Map();
  for (const [path, messages] of Object.entries(error instanceof ApiError ? error.errors : {})) {
    const [, index, field] = /^lines\[(\d+)\]\.?(.*)$/.exec(path) ?? [];
    const entry = sent[Number(index)];
    const texts = messages.map(message => (field ? `${pathInWords(field)}: ${message}` : message));
    if (entry) named.set(entry, [...(named.get(entry) ?? []), ...texts]);
  }
  for (const [entry, problems] of named) Object.assign(entry, { problems, trial: undefined, isChecked: true });
  return [...named.keys()];
}

/** @param {Entry[]} batch @param {Draft} draft @param {AbortSignal} signal */
async function check(batch, draft, signal) {
  try {
    const trials = await tryLines(
      draft.header,
      batch.map(entry => entry.line),
      signal,
    );
    signal.throwIfAborted();
    for (const [at, entry] of batch.entries())
      Object.assign(entry, { problems: [], trial: trials[at], isChecked: true });
  } catch (error) {
    signal.throwIfAborted();
    const named = noteProblems(error, batch);
    if (!named.length) throw error;

    // The other lines go with the next batch, but a train cannot be judged in part.
    const problems = ["Another line of its drive train is incomplete."];
    const stranded = named.flatMap(entry => entry.train).filter(entry => !named.includes(entry));
    for (const entry of stranded) Object.assign(entry, { problems, trial: undefined, isChecked: true });
  }
}

/** @param {Draft} draft */
function nextBatch(draft) {
  /** @type {Entry[]} */
  const batch = [];
  for (const train of inTrains(draft.filled)) {
    if (batch.length >= batchSize) break;
    if (train.every(entry => entry.isChecked)) continue;
    for (const entry of train) entry.train = train;
    batch.push(...train);
  }
  return batch;
}

/** @param {Draft} draft @param {AbortSignal} signal It must end with the next change. @param {() => void} onProgress */
export async function checkChangedLines(draft, signal, onProgress) {
  for (let batch = nextBatch(draft); batch.length; batch = nextBatch(draft)) {
    await check(batch, draft, signal);
    onProgress();
  }
}
