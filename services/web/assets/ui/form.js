import { h } from "../core/dom.js";
import { attempt } from "./button.js";
import { row, stack } from "./layout.js";
import { numberOf } from "./number-field.js";

/** The trimmed text of each named control. @param {HTMLFormElement} element */
export const valuesOf = element =>
  Object.fromEntries([...new FormData(element)].map(([name, value]) => [name, String(value).trim()]));

/**
 * The number in each number field that has one.
 * @param {Element} element @returns {Record<string, number | undefined>}
 */
export function numbersOf(element) {
  const inputs = [...element.querySelectorAll("input")].filter(input => input.hasAttribute("data-number"));
  const numbers = inputs.map(input => [input.name, numberOf(input)]);
  return Object.fromEntries(numbers.filter(([, value]) => value !== undefined));
}

/**
 * @typedef {object} FormOptions
 * @property {Child} content
 * @property {string} submit The text of its button, which says what will happen.
 * @property {boolean} [isDangerous]
 * @property {Child} [tools] Further buttons.
 * @property {(values: Record<string, string>, numbers: Record<string, number | undefined>) => unknown} onSubmit
 */

/** A form that is sent once at a time, and shows a refusal above its button. @param {FormOptions} options */
export function form({ content, submit, isDangerous, tools, onSubmit }) {
  const errors = stack();
  const confirm = h("button", { class: isDangerous ? "primary danger" : "primary" }, submit);
  const element = h("form", { class: "stack" }, content, errors, row(confirm, tools));
  element.addEventListener("submit", event =>
    attempt(event, errors, () => onSubmit(valuesOf(element), numbersOf(element))),
  );
  return element;
}
