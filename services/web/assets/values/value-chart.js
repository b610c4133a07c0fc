// Quoted value over time, as stacked bars of what became of it.
import { fill, h, svg } from "../core/dom.js";
import { day, money } from "../core/format.js";
import { folded } from "../ui/card.js";
import { roundUp } from "../ui/chart-scale.js";
import { empty } from "../ui/notice.js";
import { table } from "../ui/table.js";
import { addDays } from "./period.js";

/** @type {{ key: "accepted" | "open" | "lost", name: string, tone: string }[]} */
const fates = [
  { key: "accepted", name: "Accepted", tone: "accepted" },
  { key: "open", name: "Open", tone: "info" },
  { key: "lost", name: "Lost", tone: "rejected" },
];
const left = 56;
const top = 8;
const bottom = 196;

/** The first day of each step of the period, also of those without a quote. @param {Api.Values} report */
function startsOf({ from, to, step }) {
  const sinceMonday = (new Date(from).getUTCDay() + 6) % 7;
  const firsts = { day: from, week: addDays(from, -sinceMonday), month: `${from.slice(0, 8)}01` };
  const starts = [];
  for (let start = firsts[step]; start < to; ) {
    starts.push(start);
    start = step === "month" ? `${addDays(start, 31).slice(0, 8)}01` : addDays(start, step === "week" ? 7 : 1);
  }
  return starts;
}

/** @param {Api.ValueStep} step @param {string} currency @param {{ x: number, width: number, scale: number }} place */
function stackedBar(step, currency, { x, width, scale }) {
  const bars = [];
  let y = bottom;
  for (const { key, name, tone } of fates) {
    const height = step[key] * scale;
    y -= height;
    const title = svg("title", {}, `${day(step.start)}: ${money(step[key], currency)} ${name.toLowerCase()}`);
    if (height > 0) bars.push(svg("rect", { class: "bar", "data-tone": tone, x, y, width, height }, title));
  }
  return bars;
}

/** @param {string[]} starts @param {Api.Values["step"]} step @param {number} width */
function timeLabels(starts, step, width) {
  const slot = (width - left) / starts.length;
  const every = Math.ceil(90 / slot);
  /** @type {Intl.DateTimeFormatOptions} */
  const style = step === "month" ? { month: "short", year: "numeric" } : { day: "numeric", month: "short" };
  return starts.map((start, at) => {
    const x = left + at * slot;
    if (at % every > 0 || x > width - 50) return null;
    return svg("text", { x, y: bottom + 17 }, new Date(start).toLocaleDateString([], { ...style, timeZone: "UTC" }));
  });
}

/** @param {Api.Values} report @param {Api.CurrencyValues} values @param {number} width */
function drawing(report, { steps, currency }, width) {
  const starts = startsOf(report);
  const slot = (width - left) / starts.length;
  const highest = roundUp(Math.max(2, ...steps.map(step => step.accepted + step.open + step.lost)));
  const scale = (bottom - top) / highest;
  const bars = steps.map(step => {
    const x = left + (starts.indexOf(step.start) + 0.12) * slot;
    return stackedBar(step, currency, { x, width: slot * 0.76, scale });
  });
  const rules = [0, highest / 2, highest].map(value => {
    const y = bottom - value * scale;
    return [
      svg("line", { class: "rule", x1: left, x2: width, y1: y, y2: y }),
      svg("text", { x: left - 8, y: y + 4, "text-anchor": "end" }, value.toLocaleString([], { notation: "compact" })),
    ];
  });
  const frame = { class: "chart", viewBox: `0 0 ${width} 220`, role: "img", "aria-label": "Quoted value over time" };
  return svg("svg", frame, rules, bars, timeLabels(starts, report.step, width));
}

/** @param {Api.CurrencyValues} values */
function stepTable({ steps, currency }) {
  /** @type {import("../ui/table.js").Column<Api.ValueStep>[]} */
  const amounts = fates.map(({ key, name }) => ({
    label: name,
    kind: "number",
    cell: step => money(step[key], currency),
  }));
  return table("Quoted value", steps, [{ label: "From", cell: step => day(step.start) }, ...amounts]);
}

/** @param {Api.Values} report @param {Api.CurrencyValues} values @param {AbortSignal} signal */
export function valueChart(report, values, signal) {
  if (values.steps.length === 0) return empty("Nothing was quoted in this currency.");
  const frame = h("div", { class: "value-chart" });
  const sizes = new ResizeObserver(() => frame.clientWidth && fill(frame, drawing(report, values, frame.clientWidth)));
  sizes.observe(frame);
  signal.addEventListener("abort", () => sizes.disconnect());
  const legend = fates.map(({ name, tone }) => h("span", { class: "dot", "data-tone": tone }, name));
  return [frame, h("div", { class: "row legend" }, legend), folded("As a table", stepTable(values))];
}
