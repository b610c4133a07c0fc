// A form for any record of a request. It shows the usual fields and those that have a value, and offers the rest.
import { fill, h } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { nameAndUnit, words } from "../core/format.js";
import { namesOf, typeOf } from "../core/schema.js";
import { button } from "../ui/button.js";
import { field, fieldset, select } from "../ui/field.js";
import { fieldGrid, row, tightStack } from "../ui/layout.js";
import { boundField, nested, read, write } from "./bound-fields.js";

/** @typedef {import("./bound-fields.js").Binding} Binding */

/**
 * @typedef {object} Layout
 * @property {string[]} [usual] The fields to show while they are empty; all of a small record, if absent.
 * @property {string[]} [without] Those that are edited elsewhere.
 * @property {Record<string, string>} [labels]
 */

const mostShownEmpty = 11;
const mostItemsUnfolded = 20;

/** @param {Api.Schema} schema */
const isPlain = schema => !schema.properties && typeOf(schema) !== "array";

/**
 * A list of records, such as the phases of a cycle.
 * @param {Binding} binding @param {Api.Schema} schema That of an item.
 */
export function listForm(binding, schema) {
  const items = /** @type {object[]} */ (read(binding) ?? []);
  const element = tightStack();
  const noun = words(binding.name).replace(/s$/, "");
  const onChange = () => write(binding, items);

  /** @param {object} item @param {number} at */
  function itemForm(item, at) {
    const title = `${noun} ${at + 1}`;
    function remove() {
      items.splice(at, 1);
      onChange();
      draw();
    }

    const remover = button("Remove", remove, { class: "small quiet", "aria-label": `Remove ${title.toLowerCase()}` });
    return h("div", { class: "list-item" }, fieldset(title, recordForm({ owner: item, onChange }, schema)), remover);
  }

  function add() {
    items.push({});
    onChange();
    draw();
    focusOn([...element.querySelectorAll(".list-item")].at(-1)?.querySelector("input"));
  }

  function draw() {
    fill(element, items.map(itemForm), row(button(`Add a ${noun.toLowerCase()}`, add, { class: "small" })));
  }

  if (items.length > mostItemsUnfolded)
    fill(element, row(button(`Show all ${items.length}`, draw, { class: "small" })));
  else draw();
  return element;
}

/** @param {Binding} binding @param {Api.Schema} schema @returns {HTMLElement} */
function partForm(binding, schema) {
  return fieldset(
    words(binding.name),
    schema.items ? listForm(binding, schema.items) : recordForm(nested(binding), schema),
  );
}

/** @param {string} name */
function labelOf(name) {
  const { label, unit } = nameAndUnit(name);
  return unit ? `${label}, ${unit}` : label;
}

/** @param {{ owner: object, onChange: () => void }} record @param {Api.Schema} schema @param {Layout} [layout] */
export function recordForm({ owner, onChange }, schema, { usual, without = [], labels = {} } = {}) {
  const properties = schema.properties ?? {};
  const names = namesOf(schema).filter(name => !without.includes(name));
  const shownEmpty = usual ?? (names.length <= mostShownEmpty ? names : (schema.required ?? []));
  const shown = names.filter(name => shownEmpty.includes(name) || name in owner);
  const values = fieldGrid();
  const parts = tightStack();

  /** @param {string} name */
  function add(name) {
    const binding = { owner, name, onChange };
    const inner = properties[name];
    const element = isPlain(inner) ? boundField(binding, inner, labels[name]) : partForm(binding, inner);
    (isPlain(inner) ? values : parts).append(element);
    return element;
  }

  const offered = names.filter(name => !shown.includes(name)).map(name => [name, labels[name] ?? labelOf(name)]);
  const more = select(
    "more",
    offered.toSorted(([, one], [, other]) => one.localeCompare(other)),
  );

  function addChosen() {
    const [chosen] = more.selectedOptions;
    chosen.remove();
    adder.hidden = more.length === 0;
    focusOn(add(chosen.value).querySelector("input, select, textarea, button"));
  }

  const adder = h(
    "div",
    { class: "row fields" },
    field("Further detail", more),
    button("Add", addChosen, { "aria-label": "Add the detail" }),
  );
  for (const name of shown) add(name);
  return tightStack(values, parts, offered.length > 0 && adder);
}
