import { h } from "../core/dom.js";
import { words } from "../core/format.js";

/** @type {Record<string, string>} */
const names = { review: "Held for review", received: "Waiting", skipped: "Not checked" };

/** @param {string} status */
export const statusName = status => names[status] ?? words(status);

/** @param {string} tone A status, a verdict or a severity, which sets the colour. @param {string} [text] */
export const badge = (tone, text = statusName(tone)) => h("span", { class: "badge", "data-tone": tone }, text);
