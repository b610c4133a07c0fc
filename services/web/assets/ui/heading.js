import { h } from "../core/dom.js";
import { row, spread } from "./layout.js";

/**
 * A page's one h1, which also names the browser's tab.
 * @param {string} title @param {Child} [subtitle] @param {Child} [tools]
 */
export function heading(title, subtitle, tools) {
  document.title = `${title} · GearQuote`;
  const text = h("div", {}, h("h1", {}, title), subtitle && h("p", { class: "soft subtitle" }, subtitle));
  return spread(text, tools && row(tools));
}
