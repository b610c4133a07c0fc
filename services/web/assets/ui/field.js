// Labelled controls. Numbers have their own, in number-field.js.
import { h, newId } from "../core/dom.js";

/** @typedef {string[][]} Choices Pairs of a value and its text. */

/** @param {string} label @param {HTMLElement} control A control, or an element around one. @param {Child} [hint] */
export function field(label, control, hint) {
  const input = control.querySelector("input, select, textarea") ?? control;
  input.id ||= newId();
  const help = hint ? h("small", { id: newId() }, hint) : null;
  if (help) input.setAttribute("aria-describedby", `${input.getAttribute("aria-describedby") ?? ""} ${help.id}`.trim());
  return h("div", { class: "field" }, h("label", { for: input.id }, label), control, help);
}

/** @param {string} label @param {Props} props Those of the input. @param {Child} [hint] */
export const textField = (label, props, hint) => field(label, h("input", { autocomplete: "off", ...props }), hint);

/** @param {string} label @param {Props & { value?: string }} props @param {Child} [hint] */
export const textArea = (label, { value, ...props }, hint) =>
  field(label, h("textarea", { rows: 3, ...props }, value), hint);

/** @param {string} name @param {Choices} choices @param {string | null} [chosen] @param {Props} [props] */
export function select(name, choices, chosen, props = {}) {
  const options = choices.map(([value, text]) => h("option", { value, selected: value === chosen }, text));
  return h("select", { name, ...props }, options);
}

/** @param {Child} label @param {Props} props */
export const checkbox = (label, props) =>
  h("label", { class: "check" }, h("input", { type: "checkbox", ...props }), h("span", {}, label));

/** @param {string} title @param {Child[]} content */
export const fieldset = (title, ...content) =>
  h("fieldset", {}, h("legend", {}, title), h("div", { class: "stack tight" }, content));
