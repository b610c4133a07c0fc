// One judged line: its code, what is wrong with it, what would do, its load checks and its price.
import { h } from "../core/dom.js";
import { counted, day, dotted, fieldText, money, number, optionsText } from "../core/format.js";
import { assumedOf } from "../loads/assumed.js";
import { badge } from "../ui/badge.js";
import { folded, section } from "../ui/card.js";
import { row, spread, tightStack } from "../ui/layout.js";
import { candidateTable } from "./candidate-table.js";
import { checkBars, verdictWords } from "./check-bars.js";
import { cycleChart } from "./cycle-chart.js";
import { allowedValues, findingsOf, findingView, isFault, suggestedCodes } from "./findings.js";
import { segmentsView } from "./segments.js";

/** @param {Api.Line} line @param {string} label */
function titleOf({ canonicalCode, typeCode, product, validation, sizing }, label) {
  const code = h("code", { class: "code-title" }, canonicalCode ?? (typeCode || "(no code)"));
  const about = dotted(
    label,
    product && `${product.maker} ${product.name}`,
    product?.ratio && `i = ${product.ratio.toLocaleString()}`,
    product?.massKg && `${number(product.massKg)} kg`,
  );
  const verdicts = row(
    validation && badge(validation.verdict, `Code ${verdictWords[validation.verdict]}`),
    sizing && badge(sizing.verdict, `Load ${verdictWords[sizing.verdict]}`),
  );
  return spread(h("div", {}, h("h2", {}, code), h("small", {}, about)), verdicts);
}

/**
 * What the buyer has said beside the product and its load.
 * @param {Api.Line} line @param {string | undefined} currency
 */
function particularsOf({ id, article, gtin, drives, note, deliveryDate, expectedUnitPrice, optional }, currency) {
  const said = dotted(
    optional && "Optional",
    id && `Buyer's line ${id}`,
    article && `Article ${article}`,
    gtin && `GTIN ${gtin}`,
    drives && `Drives line ${drives}`,
    deliveryDate && `Requested for ${day(deliveryDate)}`,
    expectedUnitPrice !== undefined && `Expects ${money(expectedUnitPrice, currency)}`,
  );
  return [said && h("small", {}, said), note && h("p", { class: "written" }, h("b", {}, "The buyer's note: "), note)];
}

/** @param {Api.Line} line */
function optionsOf({ product, options }) {
  const decoded = product?.options.map(
    ({ label, value, meaning }) => `${label}: ${meaning?.startsWith(`${value} `) ? meaning : value}`,
  );
  const text = decoded?.join(" · ") ?? optionsText(options);
  return text && h("p", {}, text);
}

/**
 * The codes and products that would do.
 * @param {Api.Line} line @param {string | undefined} currency @param {Mend | null} mend
 */
export function adviceOf({ validation, sizing }, currency, mend) {
  const codes = validation?.suggestions ?? [];
  const products = sizing?.alternatives ?? [];
  const title = sizing?.verdict === "fail" ? "These carry the load" : "Also carries the load";
  return [
    codes.length > 0 && section("Did you mean", suggestedCodes(codes, mend)),
    products.length > 0 && section(title, candidateTable(products, currency, mend)),
  ];
}

/** @param {Api.Line} line */
function loadChecksOf(line) {
  const { sizing } = line;
  if (!sizing?.checks.length) return null;
  const assumed = assumedOf(sizing.defaults)
    .map(({ field, value }) => fieldText(field, value))
    .join(", ");
  const life = sizing.bearingLifeHours !== undefined && `Bearing life: more than ${number(sizing.bearingLifeHours)} h.`;
  const cycle = cycleChart(line);
  return [
    section(
      "Load checks",
      checkBars(sizing.checks),
      life && h("small", {}, life),
      assumed && h("small", {}, `Assumed: ${assumed}.`),
    ),
    cycle && section("Duty cycle", cycle),
  ];
}

/** @param {Api.Price} price @param {string | undefined} currency */
function priceOf(price, currency) {
  const [first, ...others] = price.adjustments;
  const isGiven = first?.kind === "given-price";
  const start = isGiven ? `${first.description}:` : "List price";
  const amount = isGiven ? price.listPrice + first.amount : price.listPrice;
  const steps = (isGiven ? others : price.adjustments).map(
    step => `${step.description} ${money(step.amount, currency)}`,
  );
  const sum = [`${price.quantity} × ${money(price.unitPrice, currency)} = `, h("b", {}, money(price.total, currency))];
  return spread(h("small", {}, dotted(`${start} ${money(amount, currency)}`, ...steps)), h("span", {}, sum));
}

/**
 * @param {Api.Line} line
 * @param {object} view
 * @param {string} view.label
 * @param {string} [view.currency]
 * @param {Api.Price | null} [view.price]
 * @param {Api.Finding[]} [view.findings] Those of the order or the cart that concern this line.
 * @param {Mend | null} view.mend
 * @param {Child} [view.tools] Further things to do with the line.
 */
export function lineView(line, { label, currency, price, findings = [], mend, tools }) {
  const all = [...findings, ...findingsOf(line)];
  const notes = all.filter(finding => !isFault(finding));
  /** @param {Api.Finding} finding */
  const explained = finding => findingView(finding, allowedValues(line, finding, mend));
  return h(
    "article",
    { class: "card" },
    titleOf(line, label),
    particularsOf(line, currency),
    line.product && segmentsView(line),
    optionsOf(line),
    tightStack(all.filter(isFault).map(explained)),
    adviceOf(line, currency, mend),
    tools,
    loadChecksOf(line),
    notes.length > 0 && folded(`${counted(notes.length, "note")} to read`, notes.map(explained)),
    price && priceOf(price, currency),
  );
}
