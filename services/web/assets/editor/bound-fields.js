// Fields that write straight into a record, chosen by the field's shape in the API's description.
import { h } from "../core/dom.js";
import { nameAndUnit, words } from "../core/format.js";
import { typeOf } from "../core/schema.js";
import { field, select } from "../ui/field.js";
import { numberField } from "../ui/number-field.js";

/** @typedef {Record<string, unknown>} Fields */
/** @typedef {{ owner: object, name: string, onChange: () => void }} Binding */

/** @param {Binding} binding */
export const read = ({ owner, name }) => /** @type {Fields} */ (owner)[name];

/** An empty value takes the field away. @param {Binding} binding @param {unknown} value */
export function write({ owner, name, onChange }, value) {
  if (value === "" || value === undefined) Reflect.deleteProperty(owner, name);
  else Reflect.set(owner, name, value);
  onChange();
}

/**
 * A record within a record, which is there only while it has a field.
 * @param {Binding} binding @returns {{ owner: Fields, onChange: () => void }}
 */
export function nested(binding) {
  const owner = /** @type {Fields} */ (read(binding) ?? {});
  return { owner, onChange: () => write(binding, Object.keys(owner).length ? owner : undefined) };
}

/** What a number field needs to be bound. A text that is refused is kept as it is. @param {Binding} binding */
export function numberBinding(binding) {
  return {
    value: /** @type {number | string | undefined} */ (read(binding)),
    /** @param {number | undefined} value @param {HTMLInputElement} input */
    onChange: (value, input) => write(binding, value ?? input.value.trim()),
  };
}

/** @param {Binding} binding @param {Props} [props] */
export function boundInput(binding, { isLong, ...props } = {}) {
  const value = String(read(binding) ?? "");
  // An input would drop the line breaks of its value.
  const control =
    isLong || value.includes("\n")
      ? h("textarea", { rows: 2, ...props }, value)
      : h("input", { value, autocomplete: "off", ...props });
  control.addEventListener("input", () => write(binding, control.value));
  return control;
}

/** @param {Binding} binding @param {string[][]} choices @param {(text: string) => unknown} [parse] */
export function boundSelect(binding, choices, parse = text => text) {
  const value = String(read(binding) ?? "");
  const isListed = choices.some(([key]) => key === value);
  const list = select(binding.name, isListed ? choices : [...choices, [value, value]], value);
  list.addEventListener("change", () => write(binding, list.value && parse(list.value)));
  return list;
}

/** @param {Binding} binding @param {Api.Schema} schema One of a plain value. @param {string} [title] */
export function boundField(binding, schema, title) {
  const { label, unit } = title ? { label: title, unit: undefined } : nameAndUnit(binding.name);
  const type = typeOf(schema);
  const unstated = ["", "Not stated"];
  if (type === "number" || type === "integer") {
    return numberField(label, { ...numberBinding(binding), name: binding.name, unit, whole: type === "integer" });
  }
  if (type === "boolean") {
    return field(
      label,
      boundSelect(binding, [unstated, ["true", "Yes"], ["false", "No"]], text => text === "true"),
    );
  }
  if (schema.enum) {
    const values = schema.enum.filter(value => value !== null).map(value => [value, words(value)]);
    return field(label, boundSelect(binding, [unstated, ...values]));
  }

  const isLong = binding.name === "note" || binding.name === "street";
  // A date field would hide a pasted text that is no date.
  const isDay = schema.format === "date" && /^(\d{4}-\d\d-\d\d)?$/.test(String(read(binding) ?? ""));
  return field(label, boundInput(binding, { name: binding.name, type: isDay && "date", isLong }));
}
