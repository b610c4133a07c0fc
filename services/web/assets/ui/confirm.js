import { h } from "../core/dom.js";
import { ask } from "./dialog.js";

/**
 * Asks before a step that cannot be undone.
 * @param {string} title @param {string} consequence @param {string} submit @param {() => unknown} onSubmit
 */
export const confirmStep = (title, consequence, submit, onSubmit) =>
  ask({ title, content: h("p", {}, consequence), submit, isDangerous: true, onSubmit });
