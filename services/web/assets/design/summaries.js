// What each step holds so far, in a few words.
import { counted, dotted } from "../core/format.js";
import { readParts } from "../draft/parts.js";
import { loadKindOf } from "../loads/kinds.js";
import { readLoad } from "../loads/load.js";
import { readMotor } from "../loads/motor.js";
import { comparedIn } from "./compared.js";

/** @typedef {(draft: import("../draft/draft.js").Draft) => string} Summary */

/** @type {Summary} */
export function machineSummary(draft) {
  const kind = loadKindOf(draft);
  return kind ? dotted(kind.name, readLoad(draft).open.length > 0 && "not complete") : "Not chosen";
}

/** @type {Summary} */
export function motorSummary(draft) {
  const { motor, open } = readMotor(draft);
  if (!motor) return draft.get("motor") === "geared" ? "Geared motor" : "Any";
  if (open.length > 0) return "Not complete";
  return motor.name ?? `${motor.ratedTorqueNm?.toLocaleString()} Nm at ${motor.ratedSpeedRpm?.toLocaleString()} rpm`;
}

/** @type {Summary} */
export function productsSummary(draft) {
  const count = comparedIn(draft).length;
  return count > 0 ? `${counted(count, "drive")} to compare` : "Find and compare";
}

/** @type {Summary} */
export function driveSummary(draft) {
  const codes = readParts(draft.get("train")).map(part => part.typeCode);
  return codes.join(" + ") || "Not chosen";
}
