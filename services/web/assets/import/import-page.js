// Importing a file: first how it is read, then, once confirmed, what became of each order.

import { address } from "../core/address.js";
import { api, download } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted, optionsText } from "../core/format.js";
import { orderTable } from "../orders/order-table.js";
import { badge } from "../ui/badge.js";
import { attempt } from "../ui/button.js";
import { card } from "../ui/card.js";
import { field } from "../ui/field.js";
import { valuesOf } from "../ui/form.js";
import { heading } from "../ui/heading.js";
import { empty, notice, trouble } from "../ui/notice.js";
import { table } from "../ui/table.js";

const mostRows = 200;
const mostBytes = 50 * 1024 * 1024;

/** @param {Api.Import<unknown>} result */
const remarksOf = ({ problems, notes }) =>
  h(
    "div",
    { class: "stack tight" },
    problems
      .slice(0, mostRows)
      .map(problem => notice(problem.severity, h("p", {}, h("b", {}, `${problem.location}: `), problem.message))),
    problems.length > mostRows && h("small", {}, `And ${counted(problems.length - mostRows, "more problem")}.`),
    notes.map(note => notice("warning", note)),
  );

/** @param {Api.Preview[]} orders */
function previewOf(orders) {
  const lines = orders.flatMap(order =>
    order.lines.map((line, at) => ({ order, line, isFaulty: order.findings.some(finding => finding.line === at + 1) })),
  );
  return [
    table("Lines", lines.slice(0, mostRows), [
      { label: "Customer", cell: ({ order }) => order.customer },
      { label: "Order", cell: ({ order }) => `${order.reference} · ${order.currency}` },
      { label: "Type code", cell: ({ line }) => h("code", {}, line.typeCode) },
      { label: "Quantity", kind: "number", cell: ({ line }) => line.quantity || "?" },
      { label: "Options", cell: ({ line }) => optionsText(line.options) },
      { label: "Load", cell: ({ line }) => (line.application ? "Given" : "None") },
      { label: "Reading", cell: ({ isFaulty }) => (isFaulty ? badge("fail", "Unreadable") : badge("pass", "Read")) },
    ]),
    lines.length > mostRows && h("small", {}, `The first ${mostRows} of ${counted(lines.length, "line")}.`),
  ];
}

/** @param {PageContext} context */
export function show({ root, signal, me }) {
  /** @type {File | undefined} */
  let file;
  let latest = 0;
  const [errors, result] = [h("div", { class: "stack" }), h("div", { class: "stack", "aria-live": "polite" })];
  /** @type {HTMLInputElement} */
  const picker = h("input", {
    type: "file",
    onchange: () => preview(picker.files?.[0]),
    onclick: () => {
      picker.value = "";
    },
  });
  const defaults = h(
    "form",
    { class: "row fields", onchange: () => preview(file), onsubmit: event => event.preventDefault() },
    field(
      "Customer, if the file states none",
      h("input", { name: "customer", value: me.customer, readonly: !!me.customer }),
    ),
    field("Currency, if the file states none", h("input", { name: "currency", maxlength: 3, placeholder: "EUR" })),
  );
  const drop = h(
    "label",
    { class: "drop" },
    h("b", {}, "Drop an order file here, or choose one"),
    h("small", {}, "CSV, TSV, XLSX, XLS, JSON, UBL, Peppol, SAP IDoc, EDIFACT, cXML or openTRANS, up to 50 MB"),
    picker,
  );
  for (const name of ["dragover", "dragleave", "drop"]) {
    drop.addEventListener(name, event => {
      event.preventDefault();
      drop.classList.toggle("over", name === "dragover");
      if (name === "drop" && event instanceof DragEvent) preview(event.dataTransfer?.files[0]);
    });
  }
  fill(
    root,
    heading("Import", "See how a file is read before anything is stored."),
    h("section", { class: "card" }, drop, defaults),
    errors,
    result,
  );

  /** @param {File | undefined} chosen */
  async function preview(chosen) {
    if (!chosen) return;
    const [turn, given] = [++latest, valuesOf(defaults)];
    file = chosen;
    fill(errors);
    fill(
      result,
      card(
        chosen.name,
        null,
        chosen.size > mostBytes ? notice("error", "The file is larger than 50 MB.") : empty("Reading…"),
      ),
    );
    if (chosen.size > mostBytes) return;
    try {
      /** @type {Api.Import<Api.Preview>} */
      const read = await api(address("/v1/imports", { ...given, dryRun: "true" }), { body: chosen, signal });
      const faulty = read.orders.filter(order => order.findings.length).length;
      const confirm = h(
        "button",
        { class: "primary", onclick: event => attempt(event, errors, () => store(chosen, given)) },
        `Import ${counted(read.orders.length, "order")}`,
      );
      if (turn === latest) {
        fill(
          result,
          card(
            chosen.name,
            confirm,
            h(
              "p",
              { class: "soft" },
              `Read as ${read.format.toUpperCase()}. Nothing is stored yet.${faulty ? ` ${counted(faulty, "order")} would be stored as rejected.` : ""}`,
            ),
            remarksOf(read),
            previewOf(read.orders),
          ),
        );
      }
    } catch (error) {
      if (turn === latest) fill(result, card(chosen.name, null, trouble(error)));
    }
  }

  /** @param {File} chosen @param {Record<string, string>} given */
  async function store(chosen, given) {
    /** @type {Api.Import<Api.Order>} */
    const done = await api(address("/v1/imports", { ...given, wait: 30 }), { body: chosen });
    // Sending the file again creates nothing, and answers with the report.
    const reports = ["csv", "xlsx"].map(report =>
      h(
        "button",
        {
          onclick: event =>
            attempt(event, errors, () =>
              download(address("/v1/imports", { ...given, report }), `${chosen.name}.report.${report}`, {
                body: chosen,
              }),
            ),
        },
        `Report as ${report.toUpperCase()}`,
      ),
    );
    const known = done.orders.length - done.created;
    fill(
      result,
      card(
        `${counted(done.created, "order")} imported from ${chosen.name}`,
        h("div", { class: "row" }, reports),
        known > 0 && h("p", { class: "soft" }, `${counted(known, "order")} had been imported before.`),
        remarksOf({ ...done, problems: done.problems.filter(problem => !problem.orderId) }),
        orderTable(done.orders.slice(0, mostRows)),
        done.orders.length > mostRows && h("a", { href: "/orders?channel=import" }, "See all imported orders"),
      ),
    );
  }
}
