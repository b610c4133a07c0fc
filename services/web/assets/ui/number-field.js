// The one field for numbers. It reads both decimal marks, refuses what is ambiguous, and shows what it has read.
import { h, newId } from "../core/dom.js";
import { numberText, plainly, readNumber } from "../core/numbers.js";
import { field } from "./field.js";

/**
 * @typedef {object} NumberRules
 * @property {number} [min]
 * @property {number} [above] A lower bound that is itself refused.
 * @property {number} [max]
 * @property {boolean} [whole]
 */

/**
 * @typedef {object} NumberDisplay
 * @property {string} [name]
 * @property {number | string} [value] A text is shown as it is, and read like one that was typed.
 * @property {boolean} [required]
 * @property {string} [unit]
 * @property {string} [currency] Shows what was read as money.
 * @property {Props} [props] Further attributes of the input.
 * @property {(value: number | undefined, input: HTMLInputElement) => void} [onChange] Undefined if empty or refused.
 */

/** @typedef {NumberRules & NumberDisplay} NumberOptions */

/** @param {string} text @param {NumberRules} rules @returns {import("../core/numbers.js").Reading} */
export function readWithin(text, { min, above, max, whole }) {
  const reading = readNumber(text);
  const { value } = reading;
  if (value === undefined) return reading;
  if (whole && !Number.isInteger(value)) return { problem: "It must be a whole number." };
  if (min !== undefined && value < min) return { problem: `It must be at least ${plainly(min)}.` };
  if (above !== undefined && value <= above) return { problem: `It must be above ${plainly(above)}.` };
  if (max !== undefined && value > max) return { problem: `It must be at most ${plainly(max)}.` };
  return reading;
}

/** The number in such a field; undefined if it is empty or refused. @param {HTMLInputElement} input */
export const numberOf = input => (input.validity.customError ? undefined : readNumber(input.value).value);

/**
 * Puts a number into such a field, without telling its listeners.
 * @param {HTMLInputElement} input @param {number | undefined} value
 */
export function setNumber(input, value) {
  input.value = numberText(value);
  input.dispatchEvent(new Event("reread"));
}

/**
 * The input and its reading, without a visible label, as for a table's cell. While its text is refused the input is
 * `:invalid`, so its form cannot be submitted.
 * @param {string | null} label @param {NumberOptions} options
 */
export function numberInput(label, options) {
  const { name, value, required, unit, currency, props, onChange } = options;
  const reading = h("small", { id: newId(), class: "reading" });
  // A phone's keypad for decimals has no minus.
  const isUnsigned = (options.min ?? options.above ?? -1) >= 0;
  const input = h("input", {
    name,
    required,
    value: typeof value === "string" ? value : numberText(value),
    inputmode: isUnsigned && "decimal",
    autocomplete: "off",
    "data-number": true,
    "aria-label": label,
    "aria-describedby": reading.id,
    ...props,
  });

  /** @param {number | undefined} read */
  function readingOf(read) {
    const isPlain = !currency && /^\d+$/.test(input.value);
    return read === undefined || isPlain ? "" : `Read as ${plainly(read, currency)} ${unit ?? ""}`.trim();
  }

  function reread() {
    const { value: read, problem } = readWithin(input.value, options);
    input.setCustomValidity(problem ?? "");
    input.ariaInvalid = String(problem !== undefined);
    reading.classList.toggle("refused", problem !== undefined);
    reading.textContent = problem ?? readingOf(read);
    return read;
  }

  input.addEventListener("reread", reread);
  input.addEventListener("input", () => {
    const read = reread();
    onChange?.(read, input);
  });
  reread();
  return h("span", { class: "number-input" }, input, reading);
}

/**
 * @param {string} label The unit or the currency is added to it. @param {NumberOptions} options @param {Child} [hint]
 */
export function numberField(label, options, hint) {
  const unit = options.unit ?? options.currency;
  return field(unit ? `${label}, ${unit}` : label, numberInput(null, options), hint);
}
