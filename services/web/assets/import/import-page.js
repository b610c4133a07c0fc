// Importing a file: first how it is read, then, once confirmed, what became of each order.
import { address } from "../core/address.js";
import { api, download } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted } from "../core/format.js";
import { debounced } from "../core/pace.js";
import { orderTable } from "../orders/order-table.js";
import { actionButton } from "../ui/button.js";
import { card } from "../ui/card.js";
import { textField } from "../ui/field.js";
import { fileDrop } from "../ui/file-drop.js";
import { valuesOf } from "../ui/form.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { empty, trouble } from "../ui/notice.js";
import { mostRows, readingView, remarksView } from "./reading.js";

const mostBytes = 50 * 1024 * 1024;
const formats = "A spreadsheet, CSV or JSON, or an ERP's order such as UBL, SAP IDoc, EDIFACT or cXML, up to 50 MB";

/** What the file would do, such as "Import 2 orders, cancel 1 order for good". @param {Api.Preview[]} orders */
function effectOf(orders) {
  const actions = orders.map(order => order.action ?? "import");
  const parts = [...new Set(actions)].map(action => {
    const step = `${action} ${counted(actions.filter(other => other === action).length, "order")}`;
    return action === "cancel" || action === "accept" ? `${step} for good` : step;
  });
  const effect = parts.join(", ") || "import 0 orders";
  return effect[0].toUpperCase() + effect.slice(1);
}

/** @param {File} file @param {Record<string, string>} given @param {Api.Import<Api.Order>} done */
function outcomeCard(file, given, { orders, created, problems, notes }) {
  const errors = stack();
  // Sending the file again creates nothing, and answers with the report.
  const reports = ["csv", "xlsx"].map(report => {
    const save = () =>
      download(address("/v1/imports", { ...given, report }), `${file.name}.report.${report}`, { body: file });
    return actionButton(`Report as ${report.toUpperCase()}`, errors, save);
  });
  const known = orders.length - created;
  return card(
    created > 0 ? `${counted(created, "order")} imported from ${file.name}` : `Read ${file.name}`,
    reports,
    errors,
    known > 0 &&
      h("p", { class: "soft" }, `The file names ${counted(known, "order")} from before. This is how each stands now.`),
    remarksView(
      problems.filter(problem => !problem.orderId),
      notes,
    ),
    orderTable(orders.slice(0, mostRows)),
    orders.length > mostRows && h("a", { href: "/orders?channel=import" }, "See all imported orders"),
  );
}

/** @param {PageContext} context */
export function show({ root, signal, me }) {
  const errors = stack();
  const result = stack();
  const reading = stack();
  const defaults = h(
    "form",
    { class: "row fields", onsubmit: event => event.preventDefault() },
    textField("Customer, if the file states none", { name: "customer", value: me.customer, readonly: !!me.customer }),
    textField("Currency, if the file states none", { name: "currency", maxlength: 3 }),
  );
  // The one button stays in its place while the file is read again, so a click on it is never lost.
  const confirm = actionButton("Import", errors, store, { class: "primary" });
  /** The file that waits to be confirmed. @type {File | null} */
  let waiting = null;

  /** @param {AbortSignal} call */
  async function preview(call) {
    if (!waiting) return;
    try {
      if (waiting.size > mostBytes) throw new Error("The file is larger than 50 MB.");
      /** @type {Api.Import<Api.Preview>} */
      const read = await api(address("/v1/imports", { ...valuesOf(defaults), dryRun: "true" }), {
        body: waiting,
        signal: call,
      });
      confirm.textContent = effectOf(read.orders);
      confirm.hidden = false;
      fill(reading, readingView(read));
    } catch (error) {
      if (call.aborted) return;
      confirm.hidden = true;
      fill(reading, trouble(error));
    }
  }

  const previewSoon = debounced(preview, 300, signal);

  /** @param {File} file */
  function choose(file) {
    waiting = file;
    confirm.hidden = true;
    fill(errors);
    fill(reading, empty("Reading…"));
    fill(result, card(file.name, confirm, errors, reading));
    previewSoon();
  }

  async function store() {
    const file = waiting;
    if (!file) return;
    const given = valuesOf(defaults);
    /** @type {Api.Import<Api.Order>} */
    const done = await api(address("/v1/imports", { ...given, wait: 30 }), { body: file });
    if (waiting !== file) return;
    waiting = null;
    fill(result, outcomeCard(file, given, done));
  }

  defaults.addEventListener("input", previewSoon);
  const source = h(
    "section",
    { class: "card" },
    fileDrop("Drop an order file here, or choose one", formats, choose),
    defaults,
  );
  fill(root, heading("Import", "See how a file is read before anything is stored."), source, result);
}
