// What the steps of the designer share.
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { readFields } from "../draft/fields.js";
import { loadKindOf } from "../loads/kinds.js";
import { readLoad } from "../loads/load.js";
import { readMotor } from "../loads/motor.js";
import { openNotice } from "../loads/refusals.js";
import { button } from "../ui/button.js";
import { row } from "../ui/layout.js";

/**
 * @typedef {object} Design
 * @property {import("../draft/draft.js").Draft} draft
 * @property {AbortSignal} signal
 * @property {Api.Identity} me
 * @property {(changes: import("../draft/draft.js").Changes) => void} go Shows the page anew, as a step in the history.
 */

/** @type {FieldSpec} */
export const machineShaft = {
  name: "machineShaftDiameterMm",
  label: "Machine's shaft",
  unit: "mm",
  above: 0,
  hint: "Finds bores and couplings for it",
};

/**
 * The load with the motor and the machine's shaft.
 * @param {Design["draft"]} draft @returns {import("../loads/load.js").Reading}
 */
export function readApplication(draft) {
  const load = readLoad(draft);
  const { motor, open: openOfMotor } = readMotor(draft);
  const shaft = readFields(draft, [machineShaft]);
  const open = [...(loadKindOf(draft) ? load.open : ["The machine"]), ...openOfMotor, ...shaft.open];
  return open.length > 0 ? { open } : { open, application: { ...load.application, motor, ...shaft.values } };
}

/** What is still open, and the way to it. @param {Design} design @param {string[]} open */
export function lacking({ draft, go }, open) {
  const lacksLoad = !readLoad(draft).application;
  const lacksMotor = readMotor(draft).open.length > 0;
  const ways = row(
    lacksLoad && button("Go to the machine", () => go({ step: "machine" }), { class: "small" }),
    lacksMotor && button("Go to the motor", () => go({ step: "motor" }), { class: "small" }),
  );
  return openNotice(open, ways);
}

/** @param {Design} design @param {string} step @param {string} text */
export const nextButton = ({ go }, step, text) =>
  h(
    "div",
    {},
    button(text, () => go({ step }), { class: "primary" }),
  );

/** @param {object} question @param {AbortSignal} [signal] @returns {Promise<Api.Selection>} */
export const select = (question, signal) => api("/v1/selections", { body: { ...question, language: "en" }, signal });
