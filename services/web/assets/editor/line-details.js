// All of a line that has no column: its options, its load, and what else the buyer says of it.
import { h } from "../core/dom.js";
import { fieldset } from "../ui/field.js";
import { loadEditor } from "./load-editor.js";
import { optionsEditor } from "./options-editor.js";
import { recordForm } from "./record-form.js";

const layout = {
  without: ["typeCode", "quantity", "article", "options", "application"],
  labels: {
    id: "Buyer's line id",
    gtin: "GTIN",
    deliveryDate: "Requested for",
    drives: "Drives the line with the id",
    note: "Buyer's note",
  },
};

/**
 * @param {import("./draft.js").Entry} entry
 * @param {{ schemas: Record<string, Api.Schema>, signal: AbortSignal }} editor
 * @param {() => void} onChange
 */
export function lineDetails(entry, { schemas, signal }, onChange) {
  const options = optionsEditor(entry, onChange, signal);
  const element = h(
    "div",
    { class: "stack line-details" },
    options.element,
    loadEditor(entry.line, schemas.Application, onChange),
    fieldset("From the buyer", recordForm({ owner: entry.line, onChange }, schemas.LineRequest, layout)),
  );
  options.follow();
  return { element, follow: options.follow };
}
