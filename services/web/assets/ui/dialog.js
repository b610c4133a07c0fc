// Dialogs. Escape closes one, and the focus goes back to where it was.
import { h, newId, part } from "../core/dom.js";
import { refocus } from "../core/focus.js";
import { button } from "./button.js";
import { form } from "./form.js";

/** Its `close()` removes it. @param {string} title @param {Child} content @param {{ isWide?: boolean }} [options] */
export function openDialog(title, content, { isWide } = {}) {
  const opener = document.activeElement;
  const id = newId();
  const dialog = h(
    "dialog",
    { class: isWide && "wide", "aria-labelledby": id },
    h("div", { class: "stack" }, h("h2", { id }, title), content),
  );
  dialog.addEventListener("close", () => {
    dialog.remove();
    const isLost = document.activeElement === document.body;
    if (opener && isLost) refocus(opener, part("main"));
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Asks before a step. The dialog stays open, with the reason, if the step fails.
 * @param {import("./form.js").FormOptions & { title: string, isWide?: boolean }} options
 * @returns {Promise<boolean>} Whether the step was taken.
 */
export function ask({ title, isWide, onSubmit, tools, ...options }) {
  let isDone = false;
  const back = button("Back", () => dialog.close());
  const question = form({
    ...options,
    tools: [tools, back],
    async onSubmit(values, numbers) {
      await onSubmit(values, numbers);
      isDone = true;
      dialog.close();
    },
  });
  const dialog = openDialog(title, question, { isWide });

  // A second Enter must not confirm what cannot be undone.
  if (options.isDangerous && !question.querySelector("input, select, textarea")) back.focus();
  return new Promise(resolve => dialog.addEventListener("close", () => resolve(isDone)));
}

export function closeDialogs() {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
}
