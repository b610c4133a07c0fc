// The motors that a designer or an order can name.
import { fill, h } from "../core/dom.js";
import { nameAndUnit } from "../core/format.js";
import { plainly } from "../core/numbers.js";
import { isAdministrator } from "../core/roles.js";
import { textField } from "../ui/field.js";
import { heading } from "../ui/heading.js";
import { fieldGrid } from "../ui/layout.js";
import { numberField } from "../ui/number-field.js";
import { wholeList } from "./whole-list.js";

/** @typedef {Record<string, string | number | undefined>} ListedMotor */

const required = ["ratedTorqueNm", "ratedSpeedRpm"];
const listed = [...required, "peakTorqueNm", "maxSpeedRpm", "inertiaKgm2", "shaftDiameterMm"];
const figures = [...listed, "stallTorqueNm", "massKg", "lengthMm", "torqueLimitNm", "maxInertiaRatio"];

/** @param {string} name @returns {import("../ui/table.js").Column<ListedMotor>} */
function columnOf(name) {
  const { label, unit } = nameAndUnit(name);
  return {
    label,
    kind: "number",
    cell: motor => motor[name] !== undefined && `${plainly(Number(motor[name]))} ${unit}`,
  };
}

/** @param {string} name @param {ListedMotor} motor */
function figureField(name, motor) {
  const { label, unit } = nameAndUnit(name);
  return numberField(label, { name, unit, value: motor[name], min: 0, required: required.includes(name) });
}

/** @type {import("./whole-list.js").ListKind<ListedMotor>} */
const motors = {
  path: "/v1/motors",
  field: "motors",
  title: "The seller's table",
  noun: "motor",
  fileHint: "CSV, Excel or JSON, with a row for each motor: name, ratedTorqueNm, ratedSpeedRpm and any other figures",
  nameField: "name",
  columns: [{ label: "Motor", cell: motor => h("b", {}, motor.name) }, ...listed.map(columnOf)],
  fieldsOf: (motor = {}) => [
    textField("Name", { name: "name", value: motor.name, required: true }),
    fieldGrid(figures.map(name => figureField(name, motor))),
  ],
  entryOf: ({ name }, numbers, before) => ({
    ...before,
    ...Object.fromEntries(figures.map(figure => [figure, numbers[figure]])),
    name,
  }),
};

/** @param {PageContext} context */
export async function show({ root, signal, me }) {
  const list = await wholeList(motors, isAdministrator(me), signal);
  fill(root, heading("Motors", "An application that names one of these is checked with its figures."), list);
}
