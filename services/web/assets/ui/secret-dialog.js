import { h } from "../core/dom.js";
import { actionButton, button } from "./button.js";
import { openDialog } from "./dialog.js";
import { field } from "./field.js";
import { row, stack } from "./layout.js";

/** Shows a secret that cannot be read again. @param {string} title @param {string} secret @param {string} advice */
export function showSecret(title, secret, advice) {
  const input = h("input", { class: "code", readonly: true, value: secret });
  input.addEventListener("focus", () => input.select());
  const errors = stack();

  async function copy() {
    if (!navigator.clipboard) throw new Error("The browser lets a page copy over HTTPS only. Copy it from the field.");
    await navigator.clipboard.writeText(secret);
    copier.textContent = "Copied";
  }

  const copier = actionButton("Copy", errors, copy, { class: "primary" });
  const done = button("I have kept it", () => dialog.close());
  const content = [h("p", {}, `It is shown only this once. ${advice}`), field("Secret", input), errors];
  const dialog = openDialog(title, [content, row(copier, done)], { isWide: true });
}
