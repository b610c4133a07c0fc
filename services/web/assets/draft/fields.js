// Fields whose values live in a draft. A number is kept with a decimal point, whatever the locale. One that was refused
// is kept as it was typed, behind a question mark, so that no reload turns it into no value or into another.
import { h } from "../core/dom.js";
import { numberText } from "../core/numbers.js";
import { field, select } from "../ui/field.js";
import { numberInput, readWithin } from "../ui/number-field.js";

/** @typedef {import("./draft.js").Draft} Draft */

/** @param {string} kept */
const typedFormOf = kept =>
  /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(kept) ? numberText(Number(kept)) : kept.replace(/^\?/, "");

/** @param {FieldSpec} spec */
export const labelOf = ({ label, unit }) => (unit ? `${label}, ${unit}` : label);

/**
 * @param {Draft} draft @param {FieldSpec} spec @param {string} key
 * @param {string | null} label For a control that has no visible one.
 */
export function draftControl(draft, spec, key, label) {
  const kept = draft.get(key);
  if (spec.choices) {
    const unknown = spec.choices.some(([value]) => value === kept) ? [] : [[kept, kept]];
    const list = select(key, [...spec.choices, ...unknown], kept);
    list.addEventListener("change", () => draft.set({ [key]: list.value }));
    return list;
  }

  if (spec.isText) {
    const input = h("input", { name: key, value: kept, maxlength: 100, autocomplete: "off" });
    input.addEventListener("input", () => draft.set({ [key]: input.value.trim() }));
    return input;
  }

  return numberInput(label, {
    ...spec,
    name: key,
    value: typedFormOf(kept),
    onChange(value, input) {
      const refused = input.value.trim() && `?${input.value.trim()}`;
      draft.set({ [key]: value ?? refused });
    },
  });
}

/** @param {Draft} draft @param {FieldSpec} spec @param {string} [prefix] */
export function draftField(draft, spec, prefix = "") {
  const element = field(labelOf(spec), draftControl(draft, spec, prefix + spec.name, null), spec.hint);
  element.classList.toggle("needed", spec.required === true);
  return element;
}

/** Undefined if it is refused. @param {FieldSpec} spec @param {string} kept */
function valueIn(spec, kept) {
  if (spec.isText) return kept;
  if (!spec.choices) return readWithin(typedFormOf(kept), spec).value;
  return kept === "true" || kept === "false" ? kept === "true" : kept;
}

/**
 * The values that are given, and the labels of the fields that are missing or refused.
 * @param {Draft} draft @param {FieldSpec[]} specs @param {string} [prefix]
 */
export function readFields(draft, specs, prefix = "") {
  /** @type {Record<string, Api.OptionValue>} */
  const values = {};
  /** @type {string[]} */
  const open = [];
  for (const spec of specs) {
    const kept = draft.get(prefix + spec.name);
    const value = kept ? valueIn(spec, kept) : undefined;
    if (value !== undefined) values[spec.name] = value;
    else if (kept || spec.required) open.push(spec.label);
  }
  return { values, open };
}
