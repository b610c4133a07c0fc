import { button } from "./button.js";

/**
 * A small button in a table, whose name tells a screen reader which row it is for.
 * @param {string} verb @param {string} subject @param {(event: Event) => unknown} onclick @param {string} [look]
 */
export const rowButton = (verb, subject, onclick, look = "") =>
  button(verb, onclick, { class: `small ${look}`, "aria-label": `${verb} ${subject}` });
