import { h } from "../core/dom.js";
import { row, spread } from "./layout.js";

/** @param {Child} title @param {Child} tools @param {Child[]} content */
export const card = (title, tools, ...content) =>
  h("section", { class: "card" }, spread(h("h2", {}, title), tools && row(tools)), content);

/** A titled part of a card. @param {string} title @param {Child[]} content */
export const section = (title, ...content) => h("div", { class: "stack tight" }, h("h3", {}, title), content);

/** One figure, large. @param {string} name @param {Child} value @param {Child} [note] */
export function tile(name, value, note) {
  return h(
    "div",
    { class: "card tile" },
    h("p", { class: "caption" }, name),
    h("p", { class: "figure" }, value),
    h("small", {}, note),
  );
}

/** Names and values. A pair without a value is left out. @param {[string, Child][]} pairs */
export function facts(pairs) {
  const given = pairs.filter(([, value]) => value);
  return h(
    "dl",
    { class: "facts" },
    given.map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]),
  );
}

/** Content that is folded away. @param {Child} title @param {Child[]} content */
export const folded = (title, ...content) =>
  h("details", {}, h("summary", {}, title), h("div", { class: "stack tight" }, content));
