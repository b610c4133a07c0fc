// The train at a glance: what turns what, and how hard each part works.
import { h, svg } from "../core/dom.js";
import { dotted, number, percent, words } from "../core/format.js";
import { verdictWords } from "../lines/check-bars.js";
import { drawingOf } from "../loads/drawings.js";
import { loadKindOf } from "../loads/kinds.js";
import { readMotor } from "../loads/motor.js";
import { block, path, wheel } from "../loads/shapes.js";
import { badge } from "../ui/badge.js";
import { machineShaft } from "./design.js";
import { motorSummary } from "./summaries.js";

/** @typedef {import("../draft/draft.js").Draft} Draft */

/** @param {Child[]} shapes */
const icon = (...shapes) => svg("svg", { class: "drawing", viewBox: "0 0 320 180", "aria-hidden": "true" }, shapes);

/** @param {number} cx @param {number} cy @param {number} r */
const gear = (cx, cy, r) => [svg("circle", { class: "teeth", cx, cy, r: r + 3 }), wheel("driven", cx, cy, r)];

const motorIcon = () =>
  icon(
    block("frame", [220, 82, 56, 16]),
    block("frame", [92, 30, 46, 20]),
    block("frame", [56, 48, 156, 84, 10]),
    path("thin", [66, 82, 98, 114].map(y => `M76 ${y}H192`).join("")),
    block("frame", [208, 36, 16, 108]),
  );

const gearUnitIcon = () =>
  icon(
    block("frame", [40, 82, 50, 16]),
    block("frame", [230, 78, 56, 24]),
    block("frame", [84, 26, 152, 128, 12]),
    gear(120, 90, 17),
    gear(181, 90, 37),
  );

const couplingIcon = () =>
  icon(
    block("frame", [40, 78, 240, 24]),
    block("driven", [100, 44, 120, 92, 8]),
    path("line", "M148 44V67H172V90H148V113H172V136"),
  );

/** @param {Child} picture @param {Child} name @param {Child} about @param {Child} [state] */
const station = (picture, name, about, state) => h("li", {}, picture, h("b", {}, name), h("small", {}, about), state);

/** @param {Api.Check[]} checks @param {(Api.Verdict | undefined)[]} verdicts */
function stateOf(checks, verdicts) {
  const worst = /** @type {const} */ (["fail", "review", "pass"]).find(verdict => verdicts.includes(verdict));
  const used = checks.length > 0 && `${percent(Math.max(...checks.map(check => check.utilization)))} used`;
  return worst && badge(worst, dotted(words(verdictWords[worst]), used));
}

/** @param {Api.Check} check */
const isOfMotor = ({ rule }) => /^motor-(.*torque|speed)$|^inertia-ratio$/.test(rule);

/** @param {Draft} draft @param {Api.Line | undefined} first */
function motorStation(draft, first) {
  const sizing = first?.sizing;
  const checks = sizing?.checks.filter(isOfMotor) ?? [];
  const isUnsure = sizing?.findings.some(({ rule, severity }) => rule.startsWith("motor-") && severity === "review");
  const isRefused = sizing?.findings.some(({ rule, severity }) => rule.startsWith("motor-") && severity === "error");
  const verdicts = checks.map(check => check.verdict);
  if (isUnsure) verdicts.push("review");
  if (isRefused) verdicts.push("fail");
  return station(motorIcon(), "Motor", motorSummary(draft), stateOf(checks, verdicts));
}

/** @param {Part} part @param {Api.Line | undefined} line */
function partStation({ typeCode }, line) {
  const product = line?.product;
  const isCoupling = product && (product.ratio ?? 1) === 1 && /coupling|shaft/i.test(product.name);
  const checks = line?.sizing?.checks.filter(check => !isOfMotor(check)) ?? [];
  const about = dotted(product?.name, !isCoupling && product?.ratio && `i = ${number(product.ratio)}`);
  const state = stateOf(checks, [line?.validation?.verdict, line?.sizing?.verdict]);
  return station(isCoupling ? couplingIcon() : gearUnitIcon(), h("code", {}, typeCode), about, state);
}

/** @param {Draft} draft @param {Part[]} parts @param {Api.Cart | null} cart */
export function trainDiagram(draft, parts, cart) {
  const kind = loadKindOf(draft);
  const shaft = Number(draft.get(machineShaft.name));
  return h(
    "ol",
    { class: "train", "aria-label": "From the motor to the machine" },
    readMotor(draft).motor && motorStation(draft, cart?.lines[0]),
    parts.map((part, at) => partStation(part, cart?.lines[at])),
    kind && station(drawingOf(kind), kind.name, shaft > 0 && `Shaft of ${shaft.toLocaleString()} mm`),
  );
}
