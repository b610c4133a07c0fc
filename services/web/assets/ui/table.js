// A table of items. On a narrow screen, each row becomes a list of labelled values.
import { h } from "../core/dom.js";
import { unseen } from "./layout.js";

/**
 * @template T
 * @typedef {object} Column
 * @property {string} label
 * @property {(item: T, index: number) => Child} cell
 * @property {"number" | "actions"} [kind] Both are set to the right, and the label of actions is not shown.
 */

/**
 * @template T
 * @param {string} name What it lists, for a screen reader. @param {T[]} items @param {(Column<T> | false)[]} columns
 */
export function table(name, items, columns) {
  const shown = columns.filter(column => column !== false);
  const headings = shown.map(({ label, kind }) =>
    h("th", { scope: "col", class: kind }, kind === "actions" ? unseen(label) : label),
  );
  const rows = items.map((item, index) => {
    const cells = shown.map(({ label, kind, cell }) =>
      h("td", { class: kind, "data-label": label }, cell(item, index)),
    );
    return h("tr", {}, cells);
  });
  const list = h("table", { class: "list" }, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, rows));
  return h("div", { class: "scroll", role: "group", "aria-label": name, tabindex: 0 }, list);
}
