// The report of a dry run: what a list would change, and what is amiss in it.
import { fill, h } from "../core/dom.js";
import { counted, dotted, words } from "../core/format.js";
import { badge } from "../ui/badge.js";
import { folded } from "../ui/card.js";
import { stack } from "../ui/layout.js";
import { empty } from "../ui/notice.js";
import { remarksView } from "../ui/remarks.js";
import { table } from "../ui/table.js";
import { buttonTabs } from "../ui/tabs.js";

const mostNames = 300;

/** @type {Record<Api.PriceChangeKind, string>} */
const tones = { dearer: "review", cheaper: "pass", removed: "fail", added: "info", changed: "" };
const kinds = /** @type {Api.PriceChangeKind[]} */ (Object.keys(tones));

/** @param {Api.PriceReport} report */
export function summaryOf({ changes }) {
  if (!changes?.against) return "It takes the place of no other list's prices.";
  const counts = kinds.filter(kind => changes[kind] > 0).map(kind => `${changes[kind].toLocaleString()} ${kind}`);
  const against = changes.against.demo ? "the made-up prices" : `the list ${changes.against.id}`;
  return `Against ${against}: ${[...counts, `${changes.unchanged.toLocaleString()} unchanged`].join(", ")}.`;
}

/** A list's figures can have six decimals, and none is hidden. @param {number} value @param {number} least */
const exact = (value, least) => value.toLocaleString([], { minimumFractionDigits: least, maximumFractionDigits: 6 });

/** @param {Api.EntryFigures | undefined} figures */
function figuresText(figures) {
  if (!figures) return "–";
  const { amount, pricePerMetre, per, percent, days } = figures;
  return dotted(
    amount !== undefined && exact(amount, 2),
    pricePerMetre !== undefined && `${exact(pricePerMetre, 2)} a metre`,
    per !== undefined && per > 1 && `for ${per.toLocaleString()}`,
    percent !== undefined && `${exact(percent, 0)} %`,
    days !== undefined && counted(days, "day"),
  );
}

/** @param {Api.PriceChange} change */
function entryView({ entry, subject, from, customer }) {
  const name = entry === "price" ? h("code", {}, subject) : dotted(words(entry), subject);
  const scope = dotted(from !== undefined && `from ${counted(from, "piece")}`, customer && `for ${customer}`);
  return h("span", {}, name, " ", h("small", {}, scope));
}

/** @param {number | undefined} percent */
const moveText = percent => (percent === undefined ? "" : `${percent > 0 ? "+" : ""}${exact(percent, 2)} %`);

/** @param {Api.PriceChanges} changes @param {Api.PriceChangeKind[]} shown */
function entryTable(changes, shown) {
  const entries = changes.entries.filter(entry => shown.includes(entry.change));
  const total = shown.reduce((sum, kind) => sum + changes[kind], 0);
  const list = table("Changes", entries, [
    { label: "Entry", cell: entryView },
    { label: "Change", cell: entry => badge(tones[entry.change], words(entry.change)) },
    { label: "Now", kind: "number", cell: entry => figuresText(entry.before) },
    { label: "New", kind: "number", cell: entry => figuresText(entry.after) },
    { label: "Change in %", kind: "number", cell: entry => moveText(entry.percent) },
  ]);
  list.classList.add("bounded");
  return [list, total > entries.length && h("small", {}, `${entries.length} of ${total.toLocaleString()} are shown.`)];
}

/** @param {Api.PriceChanges} changes */
function changesView(changes) {
  const present = kinds.filter(kind => changes[kind] > 0);
  if (present.length === 0) return empty("No price and no term differs.");
  const entries = stack(entryTable(changes, present));
  const tabs = present.map(kind => ({ key: kind, text: `${words(kind)} ${changes[kind].toLocaleString()}` }));
  /** @param {string} key */
  function choose(key) {
    const shown = present.filter(kind => key === "all" || kind === key);
    fill(entries, entryTable(changes, shown));
  }

  return [buttonTabs("Kind of change", [{ key: "all", text: "All" }, ...tabs], "all", choose), entries];
}

/** @param {string[]} names @param {string} noun @param {string} fault */
function namesView(names, noun, fault) {
  const shown = names.slice(0, mostNames).join(", ") + (names.length > mostNames ? ", …" : "");
  return names.length > 0 && folded(`${counted(names.length, noun)} ${fault}`, h("code", {}, shown));
}

/** @param {Api.PriceReport} report */
export const previewView = report => [
  h("p", {}, summaryOf(report), " Nothing is stored yet."),
  remarksView(report.warnings),
  report.changes && changesView(report.changes),
  namesView(report.unknownProducts, "product", "that the catalogue does not know"),
  namesView(report.unpricedProducts, "type", "without a price"),
];
