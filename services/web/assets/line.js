// One judged line: its code, what is wrong with it, what would do, and its load checks.
import { cycleChart } from "./charts.js";
import { h } from "./dom.js";
import { counted, fieldText, money, number, optionsText, percent, words } from "./format.js";
import { lineParticulars } from "./particulars.js";
import { badge, notice, table } from "./ui.js";

/** @typedef {(event: Event, change: Partial<Api.LineRequest>) => void} Mend Applies a change to the line. */

/** @type {Record<string, string>} */
const verdicts = { pass: "passes", fail: "fails", review: "needs review", skipped: "not checked" };

/** @type {Record<string, string>} */
const severities = { error: "Error", review: "To review", warning: "Note" };

/** @param {Api.Finding} finding @param {import("./dom.js").Child} [more] */
export const findingView = (finding, more) =>
  notice(finding.severity, h("p", {}, h("b", {}, `${severities[finding.severity]}: `), finding.message, finding.source && h("small", {}, ` (${finding.source})`)), more);

/** @param {Api.Line} line */
function segmentsOf(line) {
  const faults = line.validation?.findings.filter(finding => finding.severity !== "warning") ?? [];
  return h("ol", { class: "segments", "aria-label": "The parts of the code" }, line.product?.segments.map(segment => {
    const fault = faults.find(finding => finding.segment === segment.name);
    const meaning = fault ? (fault.severity === "error" ? "At fault" : "To review") : segment.meaning !== segment.value && segment.meaning;
    return (segment.value || fault) && h("li", { "data-tone": fault?.severity }, h("small", {}, segment.label), h("code", {}, segment.value || "?"), meaning && h("small", {}, meaning));
  }));
}

/** The values that would do. Those of an option can be applied with a click. @param {Api.Line} line @param {Api.Finding} finding @param {Mend | null} mend */
function allowedOf(line, { segment, allowed = [], rule }, mend) {
  if (!segment || !allowed.length || segment === "series") return null;
  const isOption = !["code", "maker", "phrase"].includes(segment) && rule !== "unknown-option" && !line.product?.segments.some(part => part.name === segment);
  return h("div", { class: "row" }, h("small", {}, "Would do:"), allowed.map(value => (mend && isOption && !value.includes(" to ")
    ? h("button", { class: "small", "aria-label": `Set ${words(segment).toLowerCase()} to ${value}`, onclick: event => mend(event, { options: { ...line.options, [segment]: value } }) }, value)
    : h("code", {}, value || "(left out)"))));
}

/** @param {Api.Check[]} checks */
function barsOf(checks) {
  return h("ul", { class: "checks" }, checks.map(check => h("li", { "data-tone": check.verdict, title: check.source },
    h("span", {}, words(check.rule)),
    h("span", {
      class: "meter", role: "meter", "aria-label": words(check.rule), "aria-valuenow": Math.min(100, Math.round(check.utilization * 100)),
      "aria-valuetext": `${percent(check.utilization)}, ${verdicts[check.verdict]}`, "--share": `${Math.min(100, check.utilization * 80)}%`,
    }),
    h("b", { class: "number" }, check.limit > 0 ? percent(check.utilization) : "?"),
    h("small", { class: "number" }, `${number(check.actual)} of ${number(check.limit)}${check.upperLimit ? `–${number(check.upperLimit)}` : ""} ${check.unit}`))));
}

/** @param {Api.Candidate[]} candidates @param {string | undefined} currency @param {Mend | null} mend */
export const candidateTable = (candidates, currency, mend) => table(["Product", "#Ratio", "#Mass", "#Used", "#Price", "#"], candidates.map(candidate => [
  h("span", {}, h("code", {}, candidate.typeCode), h("br"), h("small", {}, [candidate.maker, optionsText(candidate.options)].filter(Boolean).join(" · ")),
    candidate.notKept && [h("br"), h("small", {}, h("b", {}, "Without your choice of "), candidate.notKept.map(({ name, value }) => fieldText(name, value)).join(", "))]),
  number(candidate.ratio),
  candidate.massKg === undefined ? "" : `${number(candidate.massKg)} kg`,
  percent(candidate.utilization),
  money(candidate.unitPrice, currency),
  mend && h("button", { class: "small", "aria-label": `Use ${candidate.typeCode}`, onclick: event => mend(event, { typeCode: candidate.typeCode, options: candidate.options ?? {} }) }, "Use"),
]));

/** @param {string} title @param {import("./dom.js").Child[]} content */
const part = (title, ...content) => h("div", { class: "stack tight" }, h("h3", {}, title), ...content);

/**
 * @param {Api.Line} line
 * @param {{ label: string, currency?: string, price?: Api.Price | null, findings?: Api.Finding[], mend: Mend | null }} view
 */
export function lineView(line, { label, currency, price, findings = [], mend }) {
  const { validation, sizing, product } = line;
  const all = [...findings, ...(validation?.findings ?? []), ...(sizing?.findings ?? [])];
  const [faults, notes] = [all.filter(finding => finding.severity !== "warning"), all.filter(finding => finding.severity === "warning")];
  const about = [label, product && `${product.maker} ${product.name}`, product?.ratio && `i = ${product.ratio}`, product?.massKg && `${number(product.massKg)} kg`];
  const options = product?.options.map(option => `${option.label}: ${option.meaning?.startsWith(`${option.value} `) ? option.meaning : option.value}`).join(" · ") ?? optionsText(line.options);
  const assumed = sizing?.defaults.map(({ field, value }) => fieldText(field, value)).join(", ");
  return h("article", { class: "card" },
    h("div", { class: "row apart" },
      h("div", {}, h("h2", {}, h("code", { class: "code-title" }, line.canonicalCode ?? (line.typeCode || "(no code)"))), h("small", {}, about.filter(Boolean).join(" · "))),
      h("div", { class: "row" }, validation && badge(validation.verdict, `Code ${verdicts[validation.verdict]}`), sizing && badge(sizing.verdict, `Load ${verdicts[sizing.verdict]}`))),
    lineParticulars(line, currency),
    product && segmentsOf(line),
    options && h("p", {}, options),
    h("div", { class: "stack tight" }, faults.map(finding => findingView(finding, allowedOf(line, finding, mend)))),
    !!validation?.suggestions.length && part("Did you mean", h("div", { class: "row" }, validation.suggestions.map((typeCode, at) => (mend
      ? h("button", { class: at === 0 && "primary", "aria-label": `Use ${typeCode}`, onclick: event => mend(event, { typeCode }) }, h("code", {}, typeCode))
      : h("code", {}, typeCode))))),
    !!sizing?.alternatives.length && part(sizing.verdict === "fail" ? "These carry the load" : "Also carries the load", candidateTable(sizing.alternatives, currency, mend)),
    !!sizing?.checks.length && [
      part("Load checks", barsOf(sizing.checks), sizing.bearingLifeHours && h("small", {}, `Bearing life: more than ${number(sizing.bearingLifeHours)} h.`), assumed && h("small", {}, `Assumed: ${assumed}.`)),
      part("Duty cycle", cycleChart(line)),
    ],
    notes.length > 0 && h("details", {}, h("summary", {}, `${counted(notes.length, "note")} to read`), h("div", { class: "stack tight" }, notes.map(note => findingView(note, allowedOf(line, note, mend))))),
    price && h("div", { class: "row apart" },
      h("small", {}, [`List price ${money(price.listPrice, currency)}`, ...price.adjustments.map(step => `${step.description} ${money(step.amount, currency)}`)].join(" · ")),
      h("span", {}, `${price.quantity} × ${money(price.unitPrice, currency)} = `, h("b", {}, money(price.total, currency)))));
}
