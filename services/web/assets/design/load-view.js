// The load that a machine comes to, and how.
import { h } from "../core/dom.js";
import { fieldText, number } from "../core/format.js";
import { cycleChart } from "../lines/cycle-chart.js";
import { assumedOf } from "../loads/assumed.js";
import { folded } from "../ui/card.js";
import { table } from "../ui/table.js";

/** @param {string} name @param {number | undefined} value @param {string} unit */
export const keyFigure = (name, value, unit) =>
  value !== undefined && h("div", {}, h("dt", {}, name), h("dd", {}, number(value), h("small", {}, ` ${unit}`)));

/** @param {Api.MechanismResult["steps"]} steps */
const calculation = steps =>
  table("The calculation", steps, [
    { label: "Step", cell: ({ label }) => label },
    { label: "Formula", cell: ({ formula }) => h("code", {}, formula) },
    { label: "Result", kind: "number", cell: ({ value, unit }) => `${figure(value)} ${unit}` },
  ]);

/** @param {number} value */
const figure = value => value.toLocaleString(undefined, { maximumSignificantDigits: 4 });

/** @param {Api.Phase[]} phases */
const chartOf = phases => phases.length > 1 && cycleChart({ typeCode: "", quantity: 1, application: { phases } });

/** @param {Api.Application} application @param {Api.Selection} found */
export function loadView(application, { mechanism, phases = [], defaults = [] }) {
  if (!mechanism) {
    return [
      h("p", {}, "The load is complete. Products will be checked against it as it is."),
      chartOf(application.phases ?? []),
    ];
  }

  /** @param {string} name */
  const step = name => mechanism.steps.find(each => each.name === name)?.value;
  const assumed = assumedOf(defaults).map(({ field, value }) => fieldText(field, value));
  const figures = [
    keyFigure("Highest torque", Math.max(...phases.map(phase => Math.abs(phase.torqueNm))), "Nm"),
    keyFigure("Speed", step("output-speed"), "rpm"),
    keyFigure("Highest power", step("peak-power"), "kW"),
    keyFigure("Inertia", mechanism.inertiaKgm2, "kg m²"),
  ];
  return [
    h("dl", { class: "key-figures" }, figures),
    chartOf(phases),
    assumed.length > 0 && h("small", {}, `Assumed: ${assumed.join(", ")}.`),
    folded("How this was worked out", calculation(mechanism.steps)),
  ];
}
