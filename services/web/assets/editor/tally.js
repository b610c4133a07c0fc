// How the lines stand, and what they come to.
import { h } from "../core/dom.js";
import { counted, money } from "../core/format.js";
import { badge } from "../ui/badge.js";
import { stateOf } from "./draft.js";

const states = [
  { state: "incomplete", tone: "fail", text: "incomplete" },
  { state: "fail", tone: "fail", text: "failing" },
  { state: "review", tone: "review", text: "to review" },
  { state: "pass", tone: "pass", text: "passing" },
  { state: "unchecked", tone: "", text: "to check" },
];

/** @param {import("./draft.js").Draft} draft */
export function tallyOf({ filled, header }) {
  const byState = Map.groupBy(filled, entry => String(stateOf(entry)));
  const badges = states.map(
    ({ state, tone, text }) => byState.has(state) && badge(tone, `${byState.get(state)?.length} ${text}`),
  );
  const prices = filled
    .filter(entry => !entry.line.optional)
    .map(entry => (entry.isChecked ? entry.trial?.price : null));
  const total = prices.reduce((sum, price) => sum + (price?.total ?? 0), 0);
  const isPriced = prices.length > 0 && prices.every(Boolean);
  return [
    h("span", {}, counted(filled.length, "line")),
    badges,
    isPriced && h("b", {}, `${money(total, header.currency)} net`),
  ];
}
