// A duty cycle against its limits. Torque and speed are magnitudes, at the output.
import { h, svg } from "../core/dom.js";
import { number, words } from "../core/format.js";
import { roundUp } from "../ui/chart-scale.js";

/** @typedef {{ label: string, value: number, verdict: Api.Verdict }} Limit */

const width = 380;
const left = 44;
const top = 16;
const bottom = 140;
const torqueRules = [
  "acceleration-torque",
  "peak-torque",
  "equivalent-torque",
  "rated-torque",
  "output-torque",
  "corrected-torque",
];

/**
 * Labels alternate between the two ends, so that close limits stay legible.
 * @param {Limit} limit @param {number} y @param {boolean} isRight
 */
function limitLine({ label, verdict }, y, isRight) {
  const place = isRight ? { x: width, y: y + 13, "text-anchor": "end" } : { x: left + 4, y: y - 5 };
  return [
    svg("line", { class: "limit", "data-tone": verdict, x1: left, x2: width, y1: y, y2: y }),
    svg("text", { "data-tone": verdict, ...place }, label),
  ];
}

/**
 * @param {string} title
 * @param {Api.Phase[]} phases
 * @param {(phase: Api.Phase) => number} figureOf
 * @param {Limit[]} limits
 */
function plot(title, phases, figureOf, limits) {
  const seconds = phases.reduce((total, phase) => total + phase.seconds, 0);
  const highest = roundUp(Math.max(1e-6, ...phases.map(figureOf), ...limits.map(limit => limit.value)));
  /** @param {number} value */
  const y = value => bottom - (value / highest) * (bottom - top);

  let outline = `M${left} ${bottom}`;
  let time = 0;
  for (const phase of phases) {
    time += phase.seconds;
    outline += `V${y(figureOf(phase))}H${left + (time / seconds) * (width - left - 2)}`;
  }

  const rules = [0, highest].map(value => [
    svg("line", { class: "rule", x1: left, x2: width, y1: y(value), y2: y(value) }),
    svg("text", { x: left - 6, y: y(value) + 4, "text-anchor": "end" }, number(value)),
  ]);
  const drawing = svg(
    "svg",
    {
      class: "chart",
      viewBox: `0 0 ${width} 160`,
      role: "img",
      "aria-label": `${title} over the cycle, with its limits`,
    },
    rules,
    svg("path", { class: "area", d: `${outline}V${bottom}Z` }),
    limits.map((limit, at) => limitLine(limit, y(limit.value), at % 2 === 1)),
    svg("text", { x: width, y: bottom + 16, "text-anchor": "end" }, `${number(seconds)} s`),
  );
  return h("figure", {}, h("figcaption", {}, h("small", {}, title)), drawing);
}

/** @param {Api.Check} check @returns {Limit} */
const limitOf = ({ rule, limit, verdict }) => ({ label: `${words(rule)} ≤ ${number(limit)}`, value: limit, verdict });

/**
 * A limit of the input, as the output speed that reaches it.
 * @param {Api.Check} check @param {number} ratio @returns {Limit}
 */
function atTheOutput({ limit, verdict }, ratio) {
  const value = limit / ratio;
  return { label: `Output speed ≤ ${number(value)} (${number(limit)} at the input)`, value, verdict };
}

/** @param {Api.Line} line */
export function cycleChart(line) {
  const phases = line.application?.phases ?? line.sizing?.phases;
  if (!phases) return null;
  /** @param {string[]} rules */
  const checksOf = rules => (line.sizing?.checks ?? []).filter(check => rules.includes(check.rule));
  const ratio = line.product?.ratio;
  const torques = checksOf(torqueRules)
    .map(limitOf)
    .sort((one, other) => other.value - one.value);
  const fromInput = ratio ? checksOf(["max-input-speed"]).map(check => atTheOutput(check, ratio)) : [];
  const speeds = [...fromInput, ...checksOf(["output-speed", "max-speed"]).map(limitOf)];
  return h(
    "div",
    { class: "grid", "--least": "260px" },
    plot("Output torque, Nm", phases, phase => Math.abs(phase.torqueNm), torques),
    plot("Output speed, rpm", phases, phase => Math.abs(phase.speedRpm), speeds),
  );
}
