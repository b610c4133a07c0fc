// What the motor must do, against what it can.
import { h, svg } from "../core/dom.js";
import { number } from "../core/format.js";
import { motorPrefix } from "../loads/motor.js";
import { button } from "../ui/button.js";
import { card, facts } from "../ui/card.js";
import { roundUp } from "../ui/chart-scale.js";
import { notice } from "../ui/notice.js";

const width = 340;
const left = 36;
const top = 14;
const bottom = 170;

/**
 * Magnitudes at the motor's shaft. A limit is drawn only as far as the data sheet gives it.
 * @param {Api.MotorResult} result
 */
function chartOf({ figures, points, peakTorqueNm, rmsTorqueNm, meanSpeedRpm, maxSpeedRpm }) {
  const { ratedTorqueNm: rated = 0, ratedSpeedRpm: ratedSpeed = 0, stallTorqueNm: stall = rated } = figures;
  const peak = Math.min(
    figures.peakTorqueNm ?? Number.POSITIVE_INFINITY,
    figures.torqueLimitNm ?? Number.POSITIVE_INFINITY,
  );
  const hasPeak = Number.isFinite(peak);
  const mostTorque = roundUp(1.1 * Math.max(peakTorqueNm, stall, hasPeak ? peak : 0));
  const topSpeed = figures.maxSpeedRpm ?? ratedSpeed;
  const mostSpeed = roundUp(Math.max(maxSpeedRpm, topSpeed));
  /** @param {number} speed */
  const x = speed => left + (Math.abs(speed) / mostSpeed) * (width - left - 8);
  /** @param {number} torque */
  const y = torque => bottom - (Math.abs(torque) / mostTorque) * (bottom - top);

  const name = "The motor's working points, by speed and torque";
  return svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${width} 190`, role: "img", "aria-label": name },
    [0, mostTorque / 2, mostTorque].map(torque => [
      svg("line", { class: "rule", x1: left, x2: width, y1: y(torque), y2: y(torque) }),
      svg("text", { x: left - 6, y: y(torque) + 4, "text-anchor": "end" }, number(torque)),
    ]),
    svg("path", {
      class: "area",
      d: `M${x(0)} ${y(0)}V${y(stall)}L${x(ratedSpeed)} ${y(rated)}L${x(topSpeed)} ${y(0)}z`,
    }),
    hasPeak && [
      svg("line", { class: "limit", "data-tone": "review", x1: x(0), x2: x(ratedSpeed), y1: y(peak), y2: y(peak) }),
      svg(
        "text",
        { "data-tone": "review", x: x(ratedSpeed), y: y(peak) - 5, "text-anchor": "end" },
        `Peak ${number(peak)}`,
      ),
    ],
    points.map(point => svg("circle", { class: "point", cx: x(point.speedRpm), cy: y(point.torqueNm), r: 3 })),
    svg("rect", { class: "mean", x: x(meanSpeedRpm) - 4, y: y(rmsTorqueNm) - 4, width: 8, height: 8 }),
    svg("text", { x: left, y: bottom + 16 }, "0"),
    svg("text", { x: x(mostSpeed / 2), y: bottom + 16, "text-anchor": "middle" }, number(mostSpeed / 2)),
    svg("text", { x: x(mostSpeed), y: bottom + 16, "text-anchor": "end" }, `${number(mostSpeed)} rpm`),
  );
}

/** @param {import("../draft/draft.js").Draft} draft @param {Api.MotorResult} result */
function limitAdvice(draft, { torqueLimitNm }) {
  if (torqueLimitNm === undefined) return null;
  const limit = `${torqueLimitNm.toLocaleString()} Nm`;
  const apply = () => draft.set({ [`${motorPrefix}torqueLimitNm`]: torqueLimitNm });
  return notice(
    "review",
    h("p", {}, `The motor could overload the train. Limit its torque to ${limit} in the drive.`),
    h("div", {}, button("Check with that limit", apply, { class: "small" })),
  );
}

/** @param {import("../draft/draft.js").Draft} draft @param {Api.MotorResult} result */
export function motorCard(draft, result) {
  const legend =
    "Torque in Nm. The dots are the phases, the square is their RMS, and the area is safe for continuous duty.";
  return card(
    "At the motor",
    null,
    h("figure", {}, chartOf(result), h("figcaption", {}, h("small", {}, legend))),
    facts([
      ["Highest torque", `${number(result.peakTorqueNm)} Nm`],
      ["RMS torque", `${number(result.rmsTorqueNm)} Nm`],
      ["Highest speed", `${number(result.maxSpeedRpm)} rpm`],
      ["Inertia ratio", number(result.inertiaRatio)],
    ]),
    limitAdvice(draft, result),
  );
}
