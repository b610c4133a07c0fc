// What the drawings of the machines are made of. The class of a shape says what it is; design.css gives it its look.
import { svg } from "../core/dom.js";

/** @typedef {"frame" | "load" | "driven" | "optional"} Material */

/** @param {Material} kind @param {number[]} box x, y, width, height and the corners' radius. */
export const block = (kind, [x, y, width, height, rx = 3]) => svg("rect", { class: kind, x, y, width, height, rx });

/** @param {Material | "line" | "thin" | "teeth" | "trace"} kind @param {string} d */
export const path = (kind, d) => svg("path", { class: kind, d });

/** @param {Material} kind @param {number} cx @param {number} cy @param {number} r */
export const wheel = (kind, cx, cy, r) => [
  svg("circle", { class: kind, cx, cy, r }),
  r > 9 && svg("circle", { class: "hub", cx, cy, r: 3.5 }),
];

/** @param {Material} kind @param {number[]} place The centre, and both radii. */
export const disc = (kind, [cx, cy, rx, ry]) => svg("ellipse", { class: kind, cx, cy, rx, ry });

/**
 * A stroke that is drawn again and again along a line.
 * @param {number[]} run From x, to x, y and step. @param {string} stroke
 */
export function repeated([from, to, y, step], stroke) {
  const count = Math.floor((to - from) / step) + 1;
  return Array.from({ length: count }, (_, at) => `M${from + at * step} ${y}${stroke}`).join("");
}

/**
 * @param {number} from @param {number} to @param {number} y @param {number} [side] -1 hatches above, as for a ceiling.
 */
export const ground = (from, to, y, side = 1) => [
  path("line", `M${from} ${y}H${to}`),
  path("thin", repeated([from + 7, to, y, 11], `l-7 ${7 * side}`)),
];

/** @param {number} x @param {number} y @param {number} degrees 0 points to the right. */
export const arrowHead = (x, y, degrees) =>
  svg("path", { class: "head", d: "M1 0l-11 -5v10z", transform: `translate(${x} ${y}) rotate(${degrees})` });

/** @param {number} x1 @param {number} y1 @param {number} x2 @param {number} y2 */
export const arrow = (x1, y1, x2, y2) => [
  path("line", `M${x1} ${y1}L${x2} ${y2}`),
  arrowHead(x2, y2, (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI),
];
