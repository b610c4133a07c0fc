// A field for numbers, in the buyer's language. It reads both decimal marks, and refuses what is ambiguous.
import { h, newId } from "../core/dom.js";
import { readNumber } from "../core/numbers.js";

/** @typedef {import("./voice.js").Voice} Voice */

/** A number that reads back the same. @param {Voice} voice @param {number} value */
export function numberText({ locale }, value) {
  const text = value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20, numberingSystem: "latn" });
  return readNumber(text).meanings ? `${text}0` : text;
}

/** @param {Voice} voice @param {string} text @param {import("../ui/number-field.js").NumberRules} rules */
function problemOf(voice, text, { min, above, max, whole }) {
  const { say } = voice;
  const { value, problem, meanings } = readNumber(text);
  if (meanings) return say("This can be read in two ways. Write {0} or {1}.", ...meanings);
  if (problem) return say("This is not a number.");
  if (value === undefined) return "";
  if (whole && !Number.isInteger(value)) return say("It must be a whole number.");
  if (min !== undefined && value < min) return say("It must be at least {0}.", numberText(voice, min));
  if (above !== undefined && value <= above) return say("It must be above {0}.", numberText(voice, above));
  if (max !== undefined && value > max) return say("It must be at most {0}.", numberText(voice, max));
  return "";
}

/** @param {Voice} voice @param {import("../ui/number-field.js").NumberOptions} options */
export function numberInput(voice, options) {
  const reading = h("small", { id: newId(), class: "reading" });
  const input = h("input", {
    part: "control",
    name: options.name,
    value: options.value,
    inputmode: (options.min ?? options.above ?? -1) >= 0 && "decimal",
    autocomplete: "off",
    "aria-describedby": reading.id,
  });

  function reread() {
    const problem = problemOf(voice, input.value, options);
    const value = problem ? undefined : readNumber(input.value).value;
    const isPlain = value === undefined || /^\d+$/.test(input.value);
    input.setCustomValidity(problem);
    input.ariaInvalid = String(problem !== "");
    reading.classList.toggle("refused", problem !== "");
    reading.textContent = isPlain ? problem : voice.say("Read as {0}", numberText(voice, value));
    return value;
  }

  input.addEventListener("reread", reread);
  input.addEventListener("input", () => {
    const value = reread();
    options.onChange?.(value, input);
  });
  reread();
  return h("span", { class: "number-input" }, input, reading);
}

/** The number in such a field; undefined if it is empty or refused. @param {HTMLInputElement} input */
export const numberOf = input => (input.validity.customError ? undefined : readNumber(input.value).value);
