// Orders by outcome over time, as stacked bars.
import { h, svg } from "../core/dom.js";
import { moment, number } from "../core/format.js";
import { statusName } from "../ui/badge.js";
import { roundUp } from "../ui/chart-scale.js";

const outcomes = [
  { tone: "quoted", statuses: ["quoted", "accepted", "expired"] },
  { tone: "review", statuses: ["review"] },
  { tone: "rejected", statuses: ["rejected"] },
  { tone: "faulted", statuses: ["faulted"] },
  { tone: "cancelled", statuses: ["cancelled"] },
];
const left = 40;
const top = 8;
const bottom = 196;

/** @param {Record<string, number>} counts @param {string[]} [statuses] */
export const sumOf = (counts, statuses = Object.keys(counts)) =>
  statuses.reduce((total, status) => total + (counts[status] ?? 0), 0);

/** @param {Api.Overview["steps"][number]} step @param {{ x: number, width: number, scale: number }} place */
function stackedBar(step, { x, width, scale }) {
  const bars = [];
  let y = bottom;
  for (const { tone, statuses } of outcomes) {
    const count = sumOf(step.statuses, statuses);
    if (count === 0) continue;
    y -= count * scale;
    const title = svg("title", {}, `${moment(step.start)}: ${count} ${statusName(tone).toLowerCase()}`);
    bars.push(svg("rect", { class: "bar", "data-tone": tone, x, y, width, height: count * scale }, title));
  }
  return bars;
}

/** @param {{ from: number, stepMs: number, slots: number, width: number }} axis */
function timeLabels({ from, stepMs, slots, width }) {
  const slot = (width - left) / slots;
  const every = Math.ceil(slots / Math.max(2, Math.floor(width / 120)));
  /** @type {Intl.DateTimeFormatOptions} */
  const style =
    slots * stepMs > 36 * 3_600_000 ? { day: "numeric", month: "short" } : { hour: "2-digit", minute: "2-digit" };
  const labels = [];
  for (let at = 0; left + at * slot < width - 60; at += every) {
    const time = new Date(from + at * stepMs).toLocaleString(undefined, style);
    labels.push(svg("text", { x: left + at * slot, y: bottom + 17 }, time));
  }
  return labels;
}

/** @param {Api.Overview} overview @param {number} width */
export function outcomeChart(overview, width) {
  const from = Date.parse(overview.from);
  const stepMs = overview.stepMinutes * 60_000;
  const slots = Math.max(1, Math.ceil((Date.parse(overview.to) - from) / stepMs));
  const slot = (width - left) / slots;
  const highest = roundUp(Math.max(2, ...overview.steps.map(step => sumOf(step.statuses))));
  const scale = (bottom - top) / highest;

  const bars = overview.steps.map(step => {
    const x = left + ((Date.parse(step.start) - from) / stepMs + 0.12) * slot;
    return stackedBar(step, { x, width: slot * 0.76, scale });
  });
  const rules = [0, highest / 2, highest].map(count => [
    svg("line", { class: "rule", x1: left, x2: width, y1: bottom - count * scale, y2: bottom - count * scale }),
    svg("text", { x: left - 8, y: bottom - count * scale + 4, "text-anchor": "end" }, number(count)),
  ]);
  const legend = outcomes.map(({ tone, statuses }) => {
    const count = h("b", {}, number(sumOf(overview.statuses, statuses)));
    return h("span", { class: "dot", "data-tone": tone }, `${statusName(tone)} `, count);
  });
  const frame = {
    class: "chart",
    viewBox: `0 0 ${width} 220`,
    role: "img",
    "aria-label": "Orders by outcome over time",
  };
  return [
    svg("svg", frame, rules, bars, timeLabels({ from, stepMs, slots, width })),
    h("div", { class: "row legend" }, legend),
  ];
}
