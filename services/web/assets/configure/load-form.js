// The load at the output shaft, in the form that the engineer has it.
import { fill, h } from "../core/dom.js";
import { field, select } from "../ui/field.js";
import { numberInput, numberOf } from "../ui/number-field.js";

/** Names and labels. A label with a star is required. @typedef {[string, string][]} Inputs */

/** @type {Inputs} */
const forces = [
  ["radialForceN", "Radial force, N"],
  ["axialForceN", "Axial force, N"],
];

/** @type {Record<string, Inputs>} */
const forms = {
  steady: [["speedRpm", "Speed, rpm *"], ["torqueNm", "Torque, Nm"], ["powerKw", "or power, kW"], ...forces],
  move: [
    ["inertiaKgm2", "Inertia, kg m² *"],
    ["loadTorqueNm", "Load torque, Nm *"],
    ["speedRpm", "Speed, rpm *"],
    ["accelerationSeconds", "Speeding up, s *"],
    ["runSeconds", "Running, s"],
    ["decelerationSeconds", "Slowing down, s *"],
    ["pauseSeconds", "Pause, s"],
    ...forces,
  ],
  phases: [["seconds", "Time, s *"], ["speedRpm", "Speed, rpm *"], ["torqueNm", "Torque, Nm *"], ...forces],
};

/** @type {Inputs} */
const conditions = [
  ["hoursPerDay", "Hours a day"],
  ["ambientC", "Ambient, °C"],
  ["peakTorqueNm", "Peak torque, Nm"],
  ["emergencyStopTorqueNm", "Emergency stop, Nm"],
  ["radialForceOffsetMm", "Radial force at, mm"],
  ["startsPerHour", "Starts an hour"],
  ["lifeHours", "Life, h"],
];

/** @param {string} name @param {string} label */
const inputOf = (name, label) => numberInput(label.replace(" *", ""), { name, required: label.endsWith("*") });

/** @param {Inputs} inputs */
const fieldsOf = inputs => inputs.map(([name, label]) => field(label, inputOf(name, label)));

/** The values of the filled controls. @param {Element} part */
export function filledIn(part) {
  const controls = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([
    ...part.querySelectorAll("input, select"),
  ]);
  return Object.fromEntries(
    controls
      .filter(control => control.value !== "")
      .map(control => [control.name, control instanceof HTMLInputElement ? numberOf(control) : control.value]),
  );
}

/** @param {() => void} onChange */
export function loadForm(onChange) {
  const rows = h("tbody");
  const addPhase = () => {
    const row = h(
      "tr",
      {},
      forms.phases.map(([name, label]) => h("td", {}, inputOf(name, label))),
      h(
        "td",
        {},
        h(
          "button",
          {
            type: "button",
            class: "small",
            "aria-label": "Remove this phase",
            onclick: () => {
              row.remove();
              onChange();
            },
          },
          "×",
        ),
      ),
    );
    rows.append(row);
    return row;
  };
  addPhase();

  /** @type {Record<string, HTMLElement>} */
  const parts = {
    none: h("p", { class: "soft" }, "Without a load, only the code is checked, and the quote says so."),
    steady: h("div", { class: "form" }, fieldsOf(forms.steady)),
    move: h("div", { class: "form" }, fieldsOf(forms.move)),
    phases: h(
      "div",
      { class: "stack tight" },
      h(
        "div",
        { class: "scroll" },
        h(
          "table",
          { class: "phases" },
          h(
            "thead",
            {},
            h(
              "tr",
              {},
              forms.phases.map(([, label]) => h("th", {}, label)),
            ),
          ),
          rows,
        ),
      ),
      h(
        "div",
        {},
        h(
          "button",
          {
            type: "button",
            class: "small",
            onclick: () => {
              addPhase().querySelector("input")?.focus();
              onChange();
            },
          },
          "Add a phase",
        ),
      ),
    ),
  };
  /** @param {string} name @param {string} label @param {string[]} values */
  const choice = (name, label, values) =>
    field(label, select(name, [["", "Safe default"], ...values.map(value => [value, value])]));
  const extra = h(
    "details",
    {},
    h("summary", {}, "Conditions"),
    h(
      "div",
      { class: "form" },
      fieldsOf(conditions),
      choice("operation", "Operation", ["continuous", "cyclic", "reversing"]),
      choice("shock", "Shocks", ["uniform", "moderate", "heavy"]),
      choice("motorCooling", "Motor cooling", ["convection", "forced"]),
    ),
  );
  const element = h("div", { class: "stack", oninput: onChange });
  let kind = "none";

  /** @param {string} chosen */
  function show(chosen) {
    kind = chosen;
    const tabs = [
      ["none", "No load"],
      ["steady", "Steady"],
      ["move", "Move"],
      ["phases", "Phases"],
    ].map(([key, name]) =>
      h(
        "button",
        {
          type: "button",
          "aria-pressed": String(key === kind),
          onclick: () => {
            show(key);
            onChange();
          },
        },
        name,
      ),
    );
    fill(
      element,
      h("div", { class: "tabs", role: "group", "aria-label": "Form of the load" }, tabs),
      parts[kind],
      kind !== "none" && extra,
    );
  }
  show(kind);

  return {
    element,
    needLoad: () => kind === "none" && show("steady"),

    /**
     * A load that is only half entered is never taken for no load.
     * @returns {{ application?: Api.Application, isComplete: boolean }}
     */
    read() {
      if (kind === "none") return { isComplete: true };
      const load = kind === "phases" ? [...rows.children].map(filledIn) : filledIn(parts[kind]);
      const isComplete =
        !element.querySelector(":invalid") && (kind !== "steady" || "torqueNm" in load || "powerKw" in load);
      return isComplete ? { isComplete, application: { [kind]: load, ...filledIn(extra) } } : { isComplete };
    },
  };
}
