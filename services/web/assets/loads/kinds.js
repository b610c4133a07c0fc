// Every way to give a load, and the conditions that hold for all of them.
import { mechanisms } from "./mechanisms.js";

/** @type {FieldSpec} */
const speed = { name: "speedRpm", label: "Speed", unit: "rpm", required: true };

/** @type {FieldSpec} */
const torque = { name: "torqueNm", label: "Torque", unit: "Nm" };

/** @type {FieldSpec[]} */
const forces = [
  { name: "radialForceN", label: "Radial force", unit: "N" },
  { name: "axialForceN", label: "Axial force", unit: "N" },
];

/** @type {LoadKind[]} */
export const outputForms = [
  {
    key: "steady",
    name: "Steady load",
    about: "A speed, and a torque or a power",
    groups: [
      {
        title: "At the output shaft",
        fields: [speed, torque, { name: "powerKw", label: "or power", unit: "kW" }, ...forces],
      },
    ],
    example: { speedRpm: 30, torqueNm: 140 },
  },
  {
    key: "move",
    name: "Move",
    about: "An inertia that starts and stops",
    groups: [
      {
        title: "At the output shaft",
        fields: [
          { name: "inertiaKgm2", label: "Inertia", unit: "kg m²", min: 0, required: true },
          { name: "loadTorqueNm", label: "Load torque", unit: "Nm", required: true },
          { name: "holdingTorqueNm", label: "Holding torque", unit: "Nm" },
          ...forces,
        ],
      },
      {
        title: "Motion",
        fields: [
          speed,
          { name: "accelerationSeconds", label: "Speeding up", unit: "s", above: 0, required: true },
          { name: "runSeconds", label: "At full speed", unit: "s", min: 0 },
          { name: "decelerationSeconds", label: "Slowing down", unit: "s", above: 0, required: true },
          { name: "pauseSeconds", label: "Pause", unit: "s", min: 0 },
          { name: "emergencyStopSeconds", label: "Emergency stop in", unit: "s", above: 0 },
        ],
      },
    ],
    example: {
      inertiaKgm2: 2,
      loadTorqueNm: 40,
      speedRpm: 120,
      accelerationSeconds: 0.3,
      runSeconds: 2,
      decelerationSeconds: 0.3,
      pauseSeconds: 2,
    },
  },
  {
    key: "phases",
    name: "Duty cycle",
    about: "Phases of speed and torque",
    groups: [
      {
        title: "At the output shaft",
        hint: "Signs give the direction. A phase at speed 0 is a pause.",
        rows: { name: "phases", noun: "phase", least: 1, most: 40 },
        fields: [
          { name: "seconds", label: "Time", unit: "s", above: 0, required: true },
          speed,
          { ...torque, required: true },
          ...forces,
        ],
      },
    ],
    example: {
      phases: 2,
      "phases1.seconds": 3,
      "phases1.speedRpm": 30,
      "phases1.torqueNm": 140,
      "phases2.seconds": 2,
      "phases2.speedRpm": 0,
      "phases2.torqueNm": 0,
    },
  },
];

export const loadKinds = [...mechanisms, ...outputForms];

/** @param {import("../draft/draft.js").Draft} draft */
export const loadKindOf = draft => loadKinds.find(kind => kind.key === draft.get("load"));

/** @param {string[]} values */
const orSafeDefault = (...values) => [["", "The safe default"], ...values.map(value => [value.toLowerCase(), value])];

/** @type {FieldGroup} */
export const conditions = {
  title: "Operating conditions",
  hint: "For what you leave out, a safe value is assumed and named.",
  isFolded: true,
  fields: [
    { name: "hoursPerDay", label: "Hours a day", above: 0, max: 24 },
    { name: "ambientC", label: "Ambient", unit: "°C" },
    { name: "altitudeM", label: "Altitude", unit: "m" },
    { name: "startsPerHour", label: "Starts an hour", min: 0 },
    { name: "lifeHours", label: "Life", unit: "h", above: 0 },
    { name: "peakTorqueNm", label: "Further peak torque", unit: "Nm" },
    { name: "emergencyStopTorqueNm", label: "Emergency-stop torque", unit: "Nm" },
    {
      name: "radialForceOffsetMm",
      label: "Radial force acts at",
      unit: "mm",
      min: 0,
      hint: "From the shaft's shoulder",
    },
    { name: "operation", label: "Operation", choices: orSafeDefault("Continuous", "Cyclic", "Reversing") },
    { name: "shock", label: "Shocks", choices: orSafeDefault("Uniform", "Moderate", "Heavy") },
    { name: "motorCooling", label: "Motor cooling", choices: orSafeDefault("Convection", "Forced") },
  ],
};
