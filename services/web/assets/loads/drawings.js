// A drawing for each kind of load, 320 by 180. What the gear unit turns has the accent colour.
import { svg } from "../core/dom.js";
import { readFields } from "../draft/fields.js";
import { arrow, arrowHead, block, disc, ground, path, repeated, wheel } from "./shapes.js";

/**
 * @typedef {object} Drawing
 * @property {() => Child} shapes
 * @property {Record<string, [string, number, number]>} labels By a field's name: its symbol, and where that stands.
 */

const axes = () => path("thin", "M40 25V145H295");

/** @type {Record<string, Drawing>} */
const drawings = {
  conveyor: {
    shapes: () => [
      path("thin", "M40 156H200"),
      svg(
        "g",
        { transform: "rotate(-9 160 110)" },
        block("frame", [36, 95, 248, 40, 20]),
        [105, 142, 178, 215].map(x => wheel("frame", x, 103, 6)),
        wheel("frame", 56, 115, 16),
        wheel("driven", 264, 115, 16),
        block("load", [78, 62, 46, 32]),
        block("load", [150, 54, 54, 40]),
        arrow(216, 72, 272, 72),
      ),
    ],
    labels: {
      massKg: ["m", 110, 42],
      speedMPerS: ["v", 250, 38],
      diameterMm: ["d", 268, 140],
      inclineDeg: ["α", 170, 171],
    },
  },
  travel: {
    shapes: () => [
      ground(24, 296, 142),
      block("load", [104, 42, 96, 42]),
      block("frame", [68, 84, 168, 34, 6]),
      wheel("frame", 102, 122, 19),
      wheel("driven", 202, 122, 19),
      arrow(248, 100, 300, 100),
    ],
    labels: { massKg: ["m", 152, 32], speedMPerS: ["v", 274, 76], diameterMm: ["d", 202, 168] },
  },
  rack: {
    shapes: () => [
      block("load", [108, 42, 104, 60, 6]),
      path("frame", `M24 146V130${"l4 -8h4l4 8h4".repeat(17)}V146z`),
      svg("circle", { class: "teeth", cx: 160, cy: 98, r: 27 }),
      wheel("driven", 160, 98, 24),
      arrow(224, 72, 280, 72),
      arrow(96, 72, 40, 72),
    ],
    labels: { massKg: ["m", 160, 32], speedMPerS: ["v", 264, 56], diameterMm: ["d", 160, 166] },
  },
  screw: {
    shapes: () => [
      ground(20, 300, 142),
      block("frame", [60, 104, 226, 16]),
      path("thin", repeated([82, 270, 120, 9], "l6 -16")),
      block("frame", [62, 96, 14, 45]),
      block("frame", [280, 96, 14, 45]),
      block("driven", [24, 99, 36, 26, 5]),
      block("frame", [140, 92, 72, 40, 5]),
      block("load", [128, 52, 96, 40]),
      arrow(236, 72, 290, 72),
    ],
    labels: { massKg: ["m", 168, 42], speedMPerS: ["v", 272, 56], leadMm: ["P", 110, 168] },
  },
  hoist: {
    shapes: () => [
      ground(110, 210, 14, -1),
      path("frame", "M144 14L160 50L176 14z"),
      path("line", "M134 50V118"),
      path("thin", "M186 50V96"),
      wheel("driven", 160, 50, 26),
      block("load", [104, 118, 60, 46]),
      block("optional", [175, 96, 22, 36]),
      arrow(86, 132, 86, 80),
    ],
    labels: {
      massKg: ["m", 56, 156],
      speedMPerS: ["v", 70, 68],
      diameterMm: ["d", 240, 54],
      counterweightKg: ["mc", 250, 119],
    },
  },
  rotary: {
    shapes: () => [
      ground(110, 210, 164),
      block("driven", [142, 110, 36, 53]),
      path("frame", "M56 84v13a104 30 0 0 0 208 0V84"),
      disc("frame", [160, 84, 104, 30]),
      block("load", [142, 44, 34, 24]),
      block("load", [82, 60, 36, 28]),
      block("load", [196, 66, 38, 30]),
      path("line", "M204 36q52 5 76 30"),
      arrowHead(282, 68, 48),
    ],
    labels: { inertiaKgm2: ["J", 80, 38], speedRpm: ["n", 266, 26] },
  },
  steady: { shapes: () => [path("trace", "M40 145V70H285V145"), axes()], labels: {} },
  move: { shapes: () => [path("trace", "M40 145L95 50H190L245 145"), axes()], labels: {} },
  phases: { shapes: () => [path("trace", "M40 145V45H85V95H165V70H205V125H260V145"), axes()], labels: {} },
};

/** @param {LoadKind} kind @param {import("../draft/draft.js").Draft} draft */
function labelsOf({ key, groups }, draft) {
  const specs = groups.filter(group => !group.rows).flatMap(group => group.fields);
  const { values } = readFields(draft, specs);
  return Object.entries(drawings[key].labels).map(([name, [symbol, x, y]]) => {
    const unit = specs.find(spec => spec.name === name)?.unit;
    const figure = name in values && ` = ${values[name].toLocaleString()}${unit === "°" ? "" : " "}${unit}`;
    return svg("text", { x, y }, symbol, figure);
  });
}

/**
 * With a draft, it has the figures that are given. They all stand in fields too, so a screen reader needs no picture.
 * @param {LoadKind} kind @param {import("../draft/draft.js").Draft} [draft]
 */
export function drawingOf(kind, draft) {
  const props = { class: "drawing", viewBox: "0 0 320 180", "aria-hidden": "true" };
  return svg("svg", props, drawings[kind.key].shapes(), draft && labelsOf(kind, draft));
}
