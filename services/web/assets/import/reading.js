// How a file was read.
import { h } from "../core/dom.js";
import { counted, dotted, optionsText, words } from "../core/format.js";
import { badge } from "../ui/badge.js";
import { tightStack } from "../ui/layout.js";
import { notice } from "../ui/notice.js";
import { table } from "../ui/table.js";

export const mostRows = 200;

/** @param {Api.Finding} finding */
const isError = finding => finding.severity === "error";

/** @param {Api.Problem[]} problems @param {string[]} notes */
export function remarksView(problems, notes) {
  const shown = problems.slice(0, mostRows);
  return tightStack(
    shown.map(({ severity, location, message }) => notice(severity, h("p", {}, h("b", {}, `${location}: `), message))),
    problems.length > mostRows && h("small", {}, `And ${counted(problems.length - mostRows, "more problem")}.`),
    notes.map(note => notice("warning", note)),
  );
}

/** @param {Api.Preview} order @param {number} number The line's, from 1. */
function readingOf({ findings, action }, number) {
  const errors = findings.filter(isError);
  if (errors.some(({ line }) => line === number)) return badge("fail", "Unreadable");
  if (errors.length) return badge("review", "Its order is rejected");
  if (action) return badge("info", `${words(action)}s an order`);
  return findings.some(({ severity }) => severity === "review")
    ? badge("review", "Its order is held")
    : badge("pass", "Read");
}

/** @param {Api.Preview[]} orders */
function linesView(orders) {
  // A file that only cancels or accepts an order may name none of its lines.
  const lines = orders.flatMap(order =>
    (order.lines.length ? order.lines : [undefined]).map((line, at) => ({ order, line, number: at + 1 })),
  );
  const list = table("The lines as read", lines.slice(0, mostRows), [
    { label: "Customer", cell: ({ order }) => order.customer },
    { label: "Order", cell: ({ order }) => dotted(order.reference, order.currency) },
    { label: "Type code", cell: ({ line }) => h("code", {}, line?.typeCode) },
    { label: "Quantity", kind: "number", cell: ({ line }) => line && (line.quantity || "?") },
    { label: "Options", cell: ({ line }) => optionsText(line?.options) },
    { label: "Load", cell: ({ line }) => (line?.application ? "Given" : "None") },
    { label: "Reading", cell: ({ order, number }) => readingOf(order, number) },
  ]);
  return [
    list,
    lines.length > mostRows && h("small", {}, `The first ${mostRows} of ${counted(lines.length, "line")}.`),
  ];
}

/** @param {Api.Import<Api.Preview>} read */
export function readingView({ format, orders, problems, notes }) {
  const faulty = orders.filter(order => order.findings.some(isError)).length;
  const rejected =
    faulty > 0 && ` ${counted(faulty, "order")} would be stored as rejected, to be mended in the editor.`;
  return [
    h("p", { class: "soft" }, `Read as ${format.toUpperCase()}. Nothing is stored yet.`, rejected),
    remarksView(problems, notes),
    linesView(orders),
  ];
}
