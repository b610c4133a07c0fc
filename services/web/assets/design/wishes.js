// What a product must meet beside its load.
import { readGroups } from "../draft/groups.js";
import { machineShaft } from "./design.js";

/** @param {string[]} makers @returns {FieldGroup[]} */
export const wishGroups = makers => [
  {
    title: "Form and fit",
    fields: [
      {
        name: "layout",
        label: "Layout",
        choices: [
          ["", "Any"],
          ["inline", "In line"],
          ["right-angle", "Right-angle"],
          ["offset", "Offset"],
          ["component", "Couplings and shafts"],
        ],
      },
      {
        name: "output",
        label: "Output",
        choices: [
          ["", "Any"],
          ["solid", "Solid shaft"],
          ["hollow", "Hollow shaft"],
          ["shrink-disc", "Shrink disc"],
          ["flange", "Flange"],
        ],
      },
      machineShaft,
      { name: "mountingPosition", label: "Mounting position", isText: true, hint: "Such as EL1 or B3" },
      { name: "maker", label: "Maker", choices: [["", "Any"], ...makers.map(maker => [maker, maker])] },
      {
        name: "rankBy",
        label: "Rank by",
        choices: [
          ["", "Best fit"],
          ["price", "Price"],
          ["mass", "Mass"],
          ["utilization", "Most fully used"],
        ],
      },
    ],
  },
  {
    title: "More filters",
    isFolded: true,
    fields: [
      { name: "ratioMin", label: "Ratio from", above: 0 },
      { name: "ratioMax", label: "Ratio to", above: 0 },
      { name: "maxBacklashArcmin", label: "Backlash up to", unit: "arcmin", above: 0 },
      { name: "maxMassKg", label: "Mass up to", unit: "kg", above: 0 },
      {
        name: "everyRatio",
        label: "List",
        choices: [
          ["", "The best of each type"],
          ["true", "Every ratio"],
        ],
      },
    ],
  },
];

/** @param {unknown} value */
const listOf = value => (value === undefined ? [] : [value]);

/** The wishes as a selection takes them. @param {import("../draft/draft.js").Draft} draft */
export function readWishes(draft) {
  const { values, open } = readGroups(draft, wishGroups([]));
  const { ratioMin: min, ratioMax: max, mountingPosition } = values;
  const filters = {
    layouts: listOf(values.layout),
    shafts: listOf(values.output),
    makers: listOf(values.maker),
    ratio: (min ?? max) === undefined ? undefined : { min, max },
    options: mountingPosition === undefined ? undefined : { mountingPosition },
    maxBacklashArcmin: values.maxBacklashArcmin,
    maxMassKg: values.maxMassKg,
    rankBy: values.rankBy,
    bestPerType: values.everyRatio !== true,
    ownMotor: draft.get("motor") === "geared" || undefined,
  };
  return { filters, open };
}
