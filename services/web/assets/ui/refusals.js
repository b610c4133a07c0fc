// Shows the API's refusals at the fields that they name.
import { ApiError } from "../core/api.js";
import { h, newId } from "../core/dom.js";

/** A refusal that a page makes itself, shown like one of the API's. @param {string} field @param {string} message */
export const refusal = (field, message) => new ApiError(400, { errors: { [field]: [message] } });

/**
 * A list that is typed into one control takes the refusals of its items.
 * @param {Element} within @param {string} path
 */
function controlOf(within, path) {
  const names = [path, path.replace(/\[\d+\]$/, "")];
  return names.map(name => within.querySelector(`[name="${CSS.escape(name)}"]`)).find(Boolean);
}

/** The mark goes with the next change of the control. @param {Element} control @param {string[]} messages */
function mark(control, messages) {
  const note = h("small", { id: newId(), class: "refused refusal" }, messages.join(" "));
  const place = control.closest(".field, fieldset") ?? control.parentElement;
  place?.append(note);
  control.ariaInvalid = "true";
  control.setAttribute("aria-describedby", `${note.id} ${control.getAttribute("aria-describedby") ?? ""}`.trim());

  function unmark() {
    if (!note.isConnected) return;
    note.remove();
    control.ariaInvalid = "false";
    control.setAttribute("aria-describedby", control.getAttribute("aria-describedby")?.replace(note.id, "") ?? "");
  }

  // It captures, so that a number field's own reading has the last word on whether it is valid.
  place?.addEventListener("input", unmark, { once: true, capture: true });
  note.addEventListener("outdated", unmark);
}

/**
 * Marks the controls, and returns the error that is left to show.
 * @param {Element} within @param {ApiError} error @param {(path: string) => string} nameOf
 */
function place(within, error, nameOf) {
  /** @type {Record<string, string[]>} */
  const errors = {};
  for (const [path, messages] of Object.entries(error.errors)) {
    const control = controlOf(within, nameOf(path));
    if (control) mark(control, messages);
    else errors[path] = messages;
  }

  const first = within.querySelector("[aria-invalid=true]");
  if (!(first instanceof HTMLElement)) return error;
  first.closest("details")?.setAttribute("open", "");
  first.focus();

  // The form scrolls to its own notice first, which in a long form is far from the field.
  setTimeout(() => first.closest(".field, fieldset")?.scrollIntoView({ block: "nearest" }));
  return new ApiError(error.status, { errors, detail: "Nothing was done. Correct what is marked, and try again." });
}

/**
 * The options of a form or a question, whose controls are named by the API's paths, such as `address.country`.
 * @template {import("./form.js").FormOptions} T
 * @param {T} options
 * @param {(path: string) => string} [nameOf] The name of a path's control, where it is another.
 * @returns {T}
 */
export function withRefusals(options, nameOf = path => path) {
  const content = h("div", { class: "stack filling" }, options.content);

  /** @param {Record<string, string>} values @param {Record<string, number | undefined>} numbers */
  async function onSubmit(values, numbers) {
    for (const note of content.querySelectorAll(".refusal")) note.dispatchEvent(new Event("outdated"));
    try {
      await options.onSubmit(values, numbers);
    } catch (error) {
      throw error instanceof ApiError ? place(content, error, nameOf) : error;
    }
  }

  return { ...options, content, onSubmit };
}
