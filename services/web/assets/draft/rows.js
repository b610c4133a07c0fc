// Fields that repeat, such as the phases of a cycle. The draft holds their number, and each value as `phases2.seconds`.
import { fill, h } from "../core/dom.js";
import { words } from "../core/format.js";
import { button } from "../ui/button.js";
import { row, tightStack } from "../ui/layout.js";
import { table } from "../ui/table.js";
import { draftControl, labelOf, readFields } from "./fields.js";

/** @typedef {import("./draft.js").Draft} Draft */
/** @typedef {NonNullable<FieldGroup["rows"]>} Rows */

/** From 1. @param {Draft} draft @param {Rows} rows */
function placesOf(draft, { name, least, most }) {
  const length = Math.min(most, Math.max(least, Number(draft.get(name)) || 0));
  return Array.from({ length }, (_, index) => index + 1);
}

/** @param {Draft} draft @param {Rows} rows @param {FieldSpec[]} specs */
export function readRows(draft, rows, specs) {
  const read = placesOf(draft, rows).map(place => readFields(draft, specs, `${rows.name}${place}.`));
  return {
    items: read.map(each => each.values),
    open: read.flatMap((each, index) => each.open.map(label => `${label} of ${rows.noun} ${index + 1}`)),
  };
}

/** @param {Draft} draft @param {Rows} rows @param {FieldSpec[]} specs */
export function rowsEditor(draft, rows, specs) {
  const element = h("div", { class: "stack tight rows" });
  /** @param {number} place @param {FieldSpec} spec */
  const keyOf = (place, spec) => `${rows.name}${place}.${spec.name}`;

  function add() {
    const place = placesOf(draft, rows).length + 1;
    draft.set({ [rows.name]: place });
    draw();
    element.querySelector("tbody tr:last-child")?.querySelector("input")?.focus();
  }

  /** @param {number} removed */
  function remove(removed) {
    const places = placesOf(draft, rows);
    const moved = places
      .filter(place => place >= removed)
      .flatMap(place => specs.map(spec => [keyOf(place, spec), draft.get(keyOf(place + 1, spec))]));
    draft.set({ ...Object.fromEntries(moved), [rows.name]: places.length - 1 || undefined });
    draw();
  }

  /** @param {FieldSpec} spec @returns {import("../ui/table.js").Column<number>} */
  const columnOf = spec => ({
    label: labelOf(spec),
    cell: place => draftControl(draft, spec, keyOf(place, spec), `${labelOf(spec)}, ${rows.noun} ${place}`),
  });

  /** @param {number} place */
  const removeButton = place =>
    button("×", () => remove(place), { class: "small quiet", "aria-label": `Remove ${rows.noun} ${place}` });

  function draw() {
    const places = placesOf(draft, rows);
    const list = table(words(rows.name), places, [
      ...specs.map(columnOf),
      places.length > rows.least && { label: "Remove", kind: "actions", cell: removeButton },
    ]);
    const more = places.length < rows.most && button(`Add a ${rows.noun}`, add, { class: "small" });
    fill(element, places.length > 0 && list, row(more));
  }

  draw();
  return tightStack(element);
}
