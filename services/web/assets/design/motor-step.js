// The second step: the motor, by its figures or from the seller's table, or none.
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { number } from "../core/format.js";
import { draftField } from "../draft/fields.js";
import { groupView } from "../draft/groups.js";
import { inKgcm2, motorFigures, motorLimits, motorPrefix } from "../loads/motor.js";
import { card } from "../ui/card.js";
import { stack } from "../ui/layout.js";
import { empty, notice, trouble } from "../ui/notice.js";
import { nextButton } from "./design.js";
import { keyFigure } from "./load-view.js";

/** @typedef {import("./design.js").Design} Design */

const ways = [
  { key: "", name: "No motor yet", about: "Lists gear units and geared motors alike. No motor is checked." },
  { key: "figures", name: "By its figures", about: "Finds the ratios that your motor can drive, and checks it too." },
  { key: "table", name: "From the seller's table", about: "The same, for a motor whose figures are on file." },
  { key: "geared", name: "A geared motor", about: "Lists only products that bring their own motor." },
];

/** @param {Api.MotorFigures} motor */
const figuresOf = motor =>
  h(
    "dl",
    { class: "key-figures" },
    keyFigure("Rated torque", motor.ratedTorqueNm, "Nm"),
    keyFigure("Peak torque", motor.peakTorqueNm, "Nm"),
    keyFigure("Rated speed", motor.ratedSpeedRpm, "rpm"),
    keyFigure("Rotor inertia", inKgcm2(motor.inertiaKgm2), "kg cm²"),
    keyFigure("Shaft", motor.shaftDiameterMm, "mm"),
  );

/** @param {Design["draft"]} draft @param {Api.MotorFigures[]} motors */
function listOf(draft, motors) {
  if (motors.length === 0 && !draft.get("listedMotor")) {
    return notice("info", h("p", {}, "The seller has no table of motors yet. Give yours by its figures."));
  }

  const choices = motors.map(({ name = "", ratedTorqueNm, ratedSpeedRpm }) => [
    name,
    `${name} – ${number(ratedTorqueNm)} Nm at ${number(ratedSpeedRpm)} rpm`,
  ]);
  const list = draftField(draft, { name: "listedMotor", label: "Motor", choices: [["", "Choose…"], ...choices] });
  const figures = stack();
  function draw() {
    const motor = motors.find(each => each.name === draft.get("listedMotor"));
    fill(figures, motor && figuresOf(motor));
  }

  list.addEventListener("change", draw);
  draw();
  return [list, figures, groupView(draft, motorLimits, motorPrefix)];
}

/** @param {Design} design */
function fromTable({ draft, signal }) {
  const element = stack(empty("Loading…"));
  /** @type {Promise<{ motors: Api.MotorFigures[] }>} */
  const table = api("/v1/motors", { signal });
  table.then(({ motors }) => fill(element, listOf(draft, motors))).catch(error => fill(element, trouble(error)));
  return element;
}

/** @param {Design} design */
function detailsOf(design) {
  const { draft } = design;
  if (draft.get("motor") === "table") return fromTable(design);
  const isByFigures = draft.get("motor") === "figures";
  return isByFigures && [motorFigures, motorLimits].map(group => groupView(draft, group, motorPrefix));
}

/** @param {Design} design */
export function motorStep(design) {
  const { draft } = design;
  const details = stack(detailsOf(design));

  /** @param {string} key */
  function choose(key) {
    draft.set({ motor: key });
    fill(details, detailsOf(design));
  }

  const options = ways.map(({ key, name, about }) => {
    const props = { type: "radio", name: "motor", checked: key === draft.get("motor"), onchange: () => choose(key) };
    return h("label", {}, h("input", props), h("span", {}, h("b", {}, name), " ", h("small", {}, about)));
  });
  return card(
    "Which motor drives it?",
    null,
    h("div", { class: "ways", role: "radiogroup", "aria-label": "How the motor is given" }, options),
    details,
    nextButton(design, "products", "Find products"),
  );
}
