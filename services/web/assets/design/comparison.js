// A few drives side by side. Each is judged anew against the load as it stands, so one that no longer passes says so.
import { exactly, fetchSheet, sheetAddress } from "../catalogue/sheet-link.js";
import { h } from "../core/dom.js";
import { money, number, percent, words } from "../core/format.js";
import { readParts } from "../draft/parts.js";
import { verdictWords } from "../lines/check-bars.js";
import { findingsOf, isFault } from "../lines/findings.js";
import { checkCart, readTerms, totalOf, trainLines } from "../ordering/cart.js";
import { badge } from "../ui/badge.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { row } from "../ui/layout.js";
import { comparedIn, setCompared } from "./compared.js";
import { readApplication } from "./design.js";

/** @typedef {import("./design.js").Design} Design */

/**
 * @typedef {object} Entry
 * @property {string} drive
 * @property {Api.Cart} cart
 * @property {Api.Line} unit The first of its lines.
 * @property {Api.Figure[]} figures Of that line's data sheet.
 */

/** @typedef {[string, (entry: Entry) => Child]} Aspect */

/** The figures that tell gear units apart, where their data sheets have them. */
const sheetFigures = ["M2N", "M2acc", "M2NOT", "M2", "fs", "efficiency", "dphi2", "C2", "J1"];

/** @param {Api.Check | undefined} check */
function usageOf(check) {
  if (!check) return null;
  const meter = h("span", { class: "meter", "--share": `${Math.min(100, check.utilization * 80)}%` });
  const title = `${number(check.actual)} of ${number(check.limit)} ${check.unit}`;
  return h("span", { class: "usage", "data-tone": check.verdict, title }, meter, percent(check.utilization));
}

/** @param {Entry} entry */
function verdictOf({ cart }) {
  const fault = cart.lines.flatMap(findingsOf).find(isFault);
  return [badge(cart.verdict, words(verdictWords[cart.verdict])), fault && h("small", {}, fault.message)];
}

/** @type {Aspect[]} */
const overview = [
  ["Product", ({ unit }) => unit.product && `${unit.product.maker} ${unit.product.name}`],
  ["Verdict", verdictOf],
  ["Coupling", ({ cart }) => cart.lines[1] && h("code", {}, cart.lines[1].typeCode)],
  ["Price", ({ cart }) => money(totalOf(cart.quote.lines), cart.quote.currency)],
  ["Ratio", ({ unit }) => unit.product?.ratio?.toLocaleString()],
  ["Mass", ({ unit }) => unit.product?.massKg && `${number(unit.product.massKg)} kg`],
  ["Inertia ratio", ({ unit }) => number(unit.sizing?.motor?.inertiaRatio)],
];

/** @param {Entry[]} entries @returns {Aspect[]} */
function checkAspects(entries) {
  const checks = entries.flatMap(({ unit }) => unit.sizing?.checks ?? []);
  const names = new Map(checks.map(({ rule, name }) => [rule, name ?? words(rule)]));
  return [...names].map(([rule, name]) => [
    name,
    ({ unit }) => usageOf(unit.sizing?.checks.find(check => check.rule === rule)),
  ]);
}

/** @param {Entry[]} entries @returns {Aspect[]} */
function sheetAspects(entries) {
  const figures = entries.flatMap(entry => entry.figures).filter(figure => sheetFigures.includes(figure.name));
  const labels = new Map(figures.map(({ name, label }) => [name, label]));
  /** @param {Api.Figure | undefined} figure */
  const textOf = figure => figure && exactly(figure.value, figure.unit);
  return [...labels].map(([name, label]) => [label, entry => textOf(entry.figures.find(each => each.name === name))]);
}

/**
 * Rows that no drive has a value for are left out.
 * @param {Entry[]} entries @param {string} title @param {Aspect[]} aspects
 */
function rowsOf(entries, title, aspects) {
  const filled = aspects.filter(([, cell]) => entries.some(cell));
  const rows = filled.map(([name, cell]) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, name),
      entries.map(entry => h("td", {}, cell(entry) || "–")),
    ),
  );
  const caption = h("th", { scope: "rowgroup", colspan: entries.length + 1, class: "caption" }, title);
  return rows.length > 0 && h("tbody", {}, title && h("tr", {}, caption), rows);
}

/** @param {Design} design @param {Entry} entry */
function headingOf({ draft, go }, { drive, unit: { typeCode, options } }) {
  const choose = { class: "small primary", "aria-label": `Choose ${typeCode} from the comparison` };
  const remove = { class: "small quiet", "aria-label": `Remove ${typeCode} from the comparison` };
  return h(
    "th",
    { scope: "col" },
    h("a", { href: sheetAddress(typeCode, options) }, h("code", {}, typeCode)),
    row(
      button("Choose", () => go({ train: drive, step: "drive" }), choose),
      button("Remove", () => setCompared(draft, drive, false), remove),
    ),
  );
}

/** @param {Design} design @param {Api.Application} application @param {string} drive @param {AbortSignal} signal */
async function entryOf({ draft, me }, application, drive, signal) {
  const parts = readParts(drive);
  const { currency, customer } = readTerms(draft, me);
  // A code that the catalogue no longer has gets no sheet, and its verdict says why.
  const sheet = fetchSheet(parts[0], signal).catch(() => null);
  const cart = await checkCart({ currency, customer, lines: trainLines(parts, application, 1) }, signal);
  const { ratings = [], properties = [] } = (await sheet) ?? {};
  return { drive, cart, unit: cart.lines[0], figures: [...ratings, ...properties] };
}

/** @param {Design} design @param {AbortSignal} signal @returns {Promise<Child>} */
export async function comparison(design, signal) {
  const drives = comparedIn(design.draft);
  const { application } = readApplication(design.draft);
  if (drives.length === 0 || !application) return null;

  const entries = await Promise.all(drives.map(drive => entryOf(design, application, drive, signal)));
  const headings = entries.map(entry => headingOf(design, entry));
  const grid = h(
    "table",
    { class: "comparison", "--columns": entries.length },
    h("thead", {}, h("tr", {}, h("th", { scope: "col" }, "Drive"), headings)),
    rowsOf(entries, "", overview),
    rowsOf(entries, "Share of each limit that is used", checkAspects(entries)),
    rowsOf(entries, "From the data sheet", sheetAspects(entries)),
  );
  return card(
    "Side by side",
    null,
    h("div", { class: "scroll", role: "group", "aria-label": "Comparison", tabindex: 0 }, grid),
  );
}
