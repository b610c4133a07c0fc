import { fill, h } from "../core/dom.js";
import { trouble } from "./notice.js";

/**
 * Runs what a button does. It cannot be pressed twice meanwhile, and a failure is shown in `errors`.
 * @param {Event} event @param {HTMLElement} errors @param {() => unknown} work
 */
export async function attempt(event, errors, work) {
  event.preventDefault();
  const pressed = (event instanceof SubmitEvent && event.submitter) || event.currentTarget;
  if (!(pressed instanceof HTMLElement) || pressed.ariaBusy === "true") return;
  pressed.ariaBusy = "true";
  fill(errors);
  try {
    await work();
  } catch (error) {
    fill(errors, trouble(error));
    errors.scrollIntoView({ block: "nearest" });
  } finally {
    pressed.ariaBusy = "false";
  }
}

/**
 * Its classes are `primary`, `danger`, `quiet` and `small`.
 * @param {Child} text @param {(event: Event) => unknown} onclick @param {Props} [props]
 */
export const button = (text, onclick, props = {}) => h("button", { type: "button", onclick, ...props }, text);

/**
 * A button whose work can fail.
 * @param {Child} text @param {HTMLElement} errors @param {() => unknown} work @param {Props} [props]
 */
export const actionButton = (text, errors, work, props) => button(text, event => attempt(event, errors, work), props);
