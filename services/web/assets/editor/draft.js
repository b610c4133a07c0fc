// An order while it is edited. Fields are changed in place, so what the editor does not know stays as it was. A number
// that cannot be read is kept as its text, which the server refuses, so it is never dropped unseen.
import { verdictOf } from "../orders/line-verdict.js";

const mostLines = 1000;

/**
 * @typedef {object} Entry A line, with what is known of it.
 * @property {Api.LineRequest} line
 * @property {boolean} isChecked Whether what follows is of the line as it now stands.
 * @property {import("../orders/trial.js").Trial} [trial]
 * @property {boolean} [isOpen] Whether its details are shown.
 * @property {string[]} problems Why it cannot be judged.
 * @property {Entry[]} train The lines that it was judged with.
 */

/** @typedef {"blank" | "unchecked" | "incomplete" | Api.Verdict} State */

/** @param {Api.LineRequest} line @returns {Entry} */
export const entryOf = (line = { typeCode: "", quantity: 1 }) => ({ line, isChecked: false, problems: [], train: [] });

/** A row that nothing has been entered in is no line. @param {Entry} entry */
export function isBlank({ line: { typeCode, quantity, ...rest } }) {
  return !typeCode && quantity === 1 && Object.keys(rest).length === 0;
}

/** @param {Entry} entry @returns {State} */
export function stateOf(entry) {
  if (isBlank(entry)) return "blank";
  if (!entry.isChecked) return "unchecked";
  return entry.trial && !entry.problems.length ? verdictOf(entry.trial) : "incomplete";
}

/** @param {Entry} entry */
export const needsAttention = entry => ["incomplete", "fail", "review"].includes(stateOf(entry));

export class Draft extends EventTarget {
  /** @param {Api.OrderRequest} request @param {number} revision The one that it started from; 0 for a new order. */
  constructor({ lines, ...header }, revision) {
    super();
    this.header = header;
    this.revision = revision;
    this.entries = lines.length ? lines.map(line => entryOf(line)) : [entryOf()];
  }

  get filled() {
    return this.entries.filter(entry => !isBlank(entry));
  }

  /** @returns {Api.OrderRequest} */
  request() {
    return { ...this.header, lines: this.filled.map(entry => entry.line) };
  }

  /** Raises `changed`. @param {Entry[]} entries Those that must be checked again. */
  touch(entries) {
    for (const entry of entries.flatMap(each => [each, ...each.train])) entry.isChecked = false;
    this.dispatchEvent(new Event("changed"));
  }

  /** @param {number} at @param {Entry[]} entries */
  insert(at, entries) {
    const count = this.entries.length + entries.length;
    if (count > mostLines) throw new Error(`An order has at most ${mostLines} lines, and this would make ${count}.`);
    this.entries.splice(at, 0, ...entries);
    this.touch(entries);
  }

  /** @param {Entry} entry */
  remove(entry) {
    this.entries = this.entries.filter(each => each !== entry);
    this.touch([entry]);
  }
}
