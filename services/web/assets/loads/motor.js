// The motor that a draft holds. `motor` says how it is given, and its figures stand under `motor.`.
import { readGroups } from "../draft/groups.js";

export const motorPrefix = "motor.";

const kgcm2InKgm2 = 10_000;

/** @type {FieldGroup} */
export const motorFigures = {
  title: "From its data sheet",
  hint: "The more you give, the less is left for an engineer to confirm.",
  fields: [
    { name: "name", label: "Name", isText: true },
    { name: "ratedTorqueNm", label: "Rated torque", unit: "Nm", above: 0, required: true },
    { name: "ratedSpeedRpm", label: "Rated speed", unit: "rpm", above: 0, required: true },
    { name: "stallTorqueNm", label: "Stall torque", unit: "Nm", above: 0 },
    { name: "peakTorqueNm", label: "Peak torque", unit: "Nm", above: 0 },
    { name: "maxSpeedRpm", label: "Highest speed", unit: "rpm", above: 0 },
    { name: "inertiaKgcm2", label: "Rotor inertia", unit: "kg cm²", above: 0 },
    { name: "shaftDiameterMm", label: "Shaft diameter", unit: "mm", above: 0 },
    { name: "massKg", label: "Mass", unit: "kg", above: 0 },
    { name: "lengthMm", label: "Length", unit: "mm", above: 0 },
  ],
};

/** @type {FieldGroup} */
export const motorLimits = {
  title: "Set in the drive",
  fields: [
    { name: "torqueLimitNm", label: "Torque limit", unit: "Nm", above: 0 },
    { name: "maxInertiaRatio", label: "Highest inertia ratio", above: 0 },
  ],
};

/** @param {number | undefined} kgm2 */
export const inKgcm2 = kgm2 => kgm2 && kgm2 * kgcm2InKgm2;

/** @param {import("../draft/draft.js").Draft} draft @returns {{ motor?: Api.MotorFigures, open: string[] }} */
export function readMotor(draft) {
  const way = draft.get("motor");
  if (way !== "figures" && way !== "table") return { open: [] };

  const groups = way === "figures" ? [motorFigures, motorLimits] : [motorLimits];
  const read = readGroups(draft, groups, motorPrefix);
  const open = read.open.map(label => `${label} of the motor`);
  const { inertiaKgcm2, ...figures } = read.values;
  if (way === "figures") {
    const inertiaKgm2 = typeof inertiaKgcm2 === "number" ? inertiaKgcm2 / kgcm2InKgm2 : undefined;
    return { motor: { ...figures, inertiaKgm2 }, open };
  }

  const name = draft.get("listedMotor");
  return { motor: { ...figures, name }, open: name ? open : ["The motor", ...open] };
}
