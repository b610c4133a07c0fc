// Loading a price list: first a dry run, whose report is the preview, and then the same bytes for good.
import { address } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { counted } from "../core/format.js";
import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { confirmStep } from "../ui/confirm.js";
import { fieldset, textField } from "../ui/field.js";
import { fileField } from "../ui/file-field.js";
import { form } from "../ui/form.js";
import { fieldGrid, stack } from "../ui/layout.js";
import { numberField } from "../ui/number-field.js";
import { withRefusals } from "../ui/refusals.js";
import { previewView, summaryOf } from "./price-preview.js";

/** @typedef {{ id: string, body: Blob, terms: Record<string, string | number | undefined> }} Upload */

/** @param {string} id */
export const listPath = id => `/v1/price-lists/${encodeURIComponent(id)}`;

/** @param {Upload} upload @param {boolean} isDryRun @returns {Promise<Api.PriceReport>} */
const put = ({ id, body, terms }, isDryRun) =>
  api(address(listPath(id), { ...terms, dryRun: String(isDryRun) }), { method: "PUT", body });

const termFields = () =>
  fieldGrid(
    textField("Currency", { name: "currency", maxlength: 3 }),
    textField("Valid from", { name: "validFrom", type: "date" }),
    textField("Valid to", { name: "validTo", type: "date" }),
    numberField("Quotes are valid", { name: "quoteValidDays", unit: "days", whole: true, min: 0 }),
  );

/** @param {() => unknown} onLoaded */
export function priceLoader(onLoaded) {
  const file = fileField("File", "JSON, CSV, XLSX or XLS");
  const preview = stack();
  let edits = 0;

  /** @param {Upload} upload @param {Api.PriceReport} report */
  async function load(upload, report) {
    async function store() {
      const { changes } = await put(upload, true);
      if (changes?.against?.version !== report.changes?.against?.version) {
        throw new Error("The lists have changed since the preview. Go back, and preview this one again.");
      }
      await put(upload, false);
    }

    const consequence = `${summaryOf(report)} It replaces any list of this id. Quotes keep their prices.`;
    if (!(await confirmStep(`Load the list ${upload.id}?`, consequence, "Load it", store))) return;
    announce(`The list ${upload.id} is loaded.`);
    fields.reset();
    fill(preview);
    onLoaded();
  }

  /** @param {Record<string, string>} values @param {Record<string, number | undefined>} numbers */
  async function showPreview({ id, currency, validFrom, validTo }, { quoteValidDays }) {
    const editsBefore = edits;
    fill(preview);
    const upload = { id, body: await file.read(), terms: { currency, validFrom, validTo, quoteValidDays } };
    const report = await put(upload, true);
    if (edits !== editsBefore) return;
    const text = `Load ${counted(report.priceCount, "price")}`;
    const loader = button(text, () => load(upload, report), { class: "primary" });
    fill(preview, card(`What the list ${id} would change`, loader, previewView(report)));
    focusOn(preview.querySelector("h2"));
  }

  const id = textField(
    "Id",
    { name: "id", required: true, pattern: ".*[^\\s.].*" },
    "Such as 2027, or an id to replace",
  );
  const content = [
    h("div", { class: "roomy" }, fieldGrid(file.element, id)),
    fieldset("If a table does not state them", termFields()),
  ];
  const fields = form(withRefusals({ content, submit: "Preview", onSubmit: showPreview }));

  // A preview of other input must not be loadable.
  fields.addEventListener("input", () => {
    edits += 1;
    fill(preview);
  });
  return [card("Load a list", null, fields), preview];
}
