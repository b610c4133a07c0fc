import { h } from "../core/dom.js";
import { folded } from "../ui/card.js";
import { fieldset } from "../ui/field.js";
import { fieldGrid } from "../ui/layout.js";
import { draftField, readFields } from "./fields.js";
import { readRows, rowsEditor } from "./rows.js";

/** @typedef {import("./draft.js").Draft} Draft */

/**
 * A group that holds a value is never folded away.
 * @param {Draft} draft @param {FieldGroup} group @param {string} [prefix]
 */
export function groupView(draft, { title, hint, isFolded, fields, rows }, prefix = "") {
  const content = [
    hint && h("small", {}, hint),
    rows ? rowsEditor(draft, rows, fields) : fieldGrid(fields.map(spec => draftField(draft, spec, prefix))),
  ];
  if (!isFolded) return fieldset(title, content);

  const view = folded(title, content);
  view.open = rows ? draft.get(rows.name) !== "" : fields.some(spec => draft.get(prefix + spec.name));
  return view;
}

/**
 * The values that are given, and the labels of the fields that are missing or refused.
 * @param {Draft} draft @param {FieldGroup[]} groups @param {string} [prefix]
 */
export function readGroups(draft, groups, prefix = "") {
  const plain = groups.filter(group => !group.rows).flatMap(group => group.fields);
  /** @type {{ values: Record<string, unknown>, open: string[] }} */
  const read = readFields(draft, plain, prefix);
  for (const { rows, fields } of groups) {
    if (!rows) continue;
    const { items, open } = readRows(draft, rows, fields);
    if (items.length > 0) read.values[rows.name] = items;
    read.open.push(...open);
  }
  return read;
}
