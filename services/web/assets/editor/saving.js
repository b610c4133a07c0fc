// Stores a draft, after asking about whatever that would cost.
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { counted } from "../core/format.js";
import { changesView } from "../orders/changes.js";
import { revisionWarnings } from "../orders/revising.js";
import { ask } from "../ui/dialog.js";
import { notice } from "../ui/notice.js";
import { stateOf } from "./draft.js";

/** @typedef {import("./draft.js").Draft} Draft */

/** @param {Draft} draft */
function failureWarnings(draft) {
  const failing = draft.filled.filter(entry => stateOf(entry) === "fail").length;
  return failing
    ? [notice("fail", `With ${counted(failing, "failing line")}, the order will be rejected. It can be edited again.`)]
    : [];
}

/**
 * What others have changed since the draft was begun.
 * @param {Draft} draft @param {Api.Order} current @param {AbortSignal} signal
 */
async function overtakenWarnings(draft, current, signal) {
  const warnings = [];
  for (let revision = draft.revision + 1; revision <= current.revision; revision += 1) {
    const by = current.history.find(step => step.revision === revision)?.by;
    const title = h(
      "b",
      {},
      `Revision ${revision} was made by ${by} while you were editing. Saving undoes its changes`,
    );
    warnings.push(notice("review", title, await changesView(current, revision, signal)));
  }
  return warnings;
}

/**
 * @param {Draft} draft @param {string | undefined} id Undefined for a new order. @param {AbortSignal} signal
 * @returns {Promise<Api.Order | null>} Null if the clerk has gone back.
 */
export async function save(draft, id, signal) {
  const path = id ? `/v1/orders/${id}` : "/v1/orders";
  /** @type {Api.Order | null} */
  const current = id ? await api(`${path}?language=en`, { signal }) : null;
  const ofRevising = current
    ? [...(await overtakenWarnings(draft, current, signal)), ...revisionWarnings(current)]
    : [];
  const content = [...ofRevising, ...failureWarnings(draft)];
  const question = {
    title: "Before it is saved",
    isWide: true,
    content,
    submit: "Save anyway",
    isDangerous: true,
    onSubmit() {},
  };
  if (content.length && !(await ask(question))) return null;
  return api(`${path}?wait=10`, { method: id ? "PUT" : "POST", body: draft.request(), revision: current?.revision });
}
