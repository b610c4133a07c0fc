// The six mechanisms, each with just the fields that the server takes for it.

/** @param {string} label @returns {FieldSpec} */
const mass = label => ({ name: "massKg", label, unit: "kg", above: 0, required: true });

/** @param {string} label @returns {FieldSpec} */
const diameter = label => ({ name: "diameterMm", label, unit: "mm", above: 0, required: true });

/** @param {string} label @param {string} hint @returns {FieldSpec} */
const friction = (label, hint) => ({ name: "friction", label, hint, min: 0, max: 2, required: true });

/** @param {FieldSpec} spec @returns {FieldSpec} */
const optional = spec => ({ ...spec, required: false });

/** @param {string} name @param {string} label @param {string} usual @returns {FieldSpec} */
const yesOrNo = (name, label, usual) => ({
  name,
  label,
  choices: [
    ["", usual],
    ["true", "Yes"],
    ["false", "No"],
  ],
});

/** @type {Record<string, FieldSpec>} */
const { incline, force, counterweight, speed, distance, inertia, loadTorque, preload, adhesion } = {
  incline: { name: "inclineDeg", label: "Incline α", unit: "°", min: -90, max: 90 },
  force: { name: "forceN", label: "Process force", unit: "N", min: 0 },
  counterweight: { name: "counterweightKg", label: "Counterweight mc", unit: "kg", min: 0 },
  speed: { name: "speedMPerS", label: "Speed v", unit: "m/s", required: true },
  distance: { name: "distanceM", label: "or the whole way", unit: "m", above: 0 },
  inertia: { name: "inertiaKgm2", label: "Turning inertia J", unit: "kg m²", min: 0 },
  loadTorque: { name: "loadTorqueNm", label: "Resisting torque", unit: "Nm", min: 0 },
  preload: { name: "preloadN", label: "Radial preload", unit: "N", min: 0, hint: "Such as the belt's tension" },
  adhesion: { name: "adhesion", label: "Adhesion", above: 0, max: 2, hint: "The friction at which it slips" },
};

/** @param {FieldSpec} topSpeed @param {FieldSpec} way @param {boolean} usuallyReturns @returns {FieldGroup} */
const motion = (topSpeed, way, usuallyReturns) => ({
  title: "Motion",
  hint: "Leave out the times if it runs without stopping.",
  fields: [
    topSpeed,
    { name: "accelerationSeconds", label: "Speeding up", unit: "s", above: 0 },
    { name: "runSeconds", label: "At full speed", unit: "s", min: 0 },
    way,
    { name: "decelerationSeconds", label: "Slowing down", unit: "s", above: 0 },
    { name: "pauseSeconds", label: "Pause", unit: "s", min: 0 },
    yesOrNo("returns", "Goes back again", usuallyReturns ? "As usual: yes" : "As usual: no"),
    { name: "emergencyStopSeconds", label: "Emergency stop in", unit: "s", above: 0 },
  ],
});

/** @param {FieldSpec[]} own @returns {FieldGroup} */
const transmission = (...own) => ({
  title: "Between the gear unit and the machine",
  isFolded: true,
  fields: [
    { name: "ratio", label: "Ratio between", above: 0, hint: "1 if left out" },
    { name: "efficiency", label: "Efficiency", min: 0.01, max: 1, hint: "0.9 if left out" },
    yesOrNo("onShaft", "Carried by the output shaft", "As usual"),
    preload,
    ...own,
  ],
});

/** @type {FieldGroup} */
const cylinders = {
  title: "Drums, discs and screws that turn with it",
  hint: "Give each its mass, or its length if it is of steel.",
  isFolded: true,
  rows: { name: "cylinders", noun: "body", least: 0, most: 20 },
  fields: [
    diameter("Diameter"),
    { name: "boreMm", label: "Bore", unit: "mm", min: 0 },
    optional(mass("Mass")),
    { name: "lengthMm", label: "Length", unit: "mm", above: 0 },
    { name: "offsetMm", label: "Off the axis", unit: "mm", min: 0 },
    { name: "count", label: "Pieces", min: 1, whole: true },
  ],
};

/** @param {FieldSpec[]} fields @returns {FieldGroup} */
const machine = (...fields) => ({ title: "Machine", fields });

/** @type {LoadKind[]} */
const kinds = [
  {
    key: "conveyor",
    name: "Conveyor",
    about: "A belt or a chain over a drum",
    groups: [
      machine(
        mass("Moved mass m"),
        diameter("Drum diameter d"),
        friction("Friction μ", "Of the belt on its bed"),
        incline,
        force,
      ),
      motion(speed, distance, false),
      transmission(inertia, loadTorque, adhesion),
      cylinders,
    ],
    example: {
      massKg: 400,
      diameterMm: 200,
      friction: 0.3,
      inclineDeg: 10,
      speedMPerS: 0.5,
      accelerationSeconds: 1,
      runSeconds: 20,
      pauseSeconds: 8,
    },
  },
  {
    key: "travel",
    name: "Travel drive",
    about: "A carriage on its own wheels",
    groups: [
      machine(
        mass("Moved mass m"),
        diameter("Wheel diameter d"),
        friction("Rolling resistance μ", "As a share of the weight"),
        incline,
        force,
      ),
      motion(speed, distance, false),
      transmission(
        inertia,
        loadTorque,
        { name: "wheels", label: "Wheels", min: 1, whole: true },
        { name: "drivenWheels", label: "Driven wheels", min: 1, whole: true },
        adhesion,
      ),
      cylinders,
    ],
    example: {
      massKg: 1500,
      diameterMm: 250,
      friction: 0.02,
      speedMPerS: 1,
      accelerationSeconds: 2,
      distanceM: 20,
      pauseSeconds: 15,
    },
  },
  {
    key: "rack",
    name: "Rack and pinion",
    about: "A slide or a gantry's axis",
    groups: [
      machine(
        mass("Moved mass m"),
        diameter("Pinion diameter d"),
        friction("Friction μ", "Of the guides"),
        incline,
        force,
        counterweight,
      ),
      motion(speed, distance, true),
      transmission(
        inertia,
        loadTorque,
        { name: "pressureAngleDeg", label: "Pressure angle", unit: "°", min: 0, max: 45, hint: "20 if left out" },
        { name: "helixAngleDeg", label: "Helix angle", unit: "°", min: 0, max: 45 },
      ),
      cylinders,
    ],
    example: {
      massKg: 250,
      diameterMm: 64,
      friction: 0.02,
      speedMPerS: 1.5,
      accelerationSeconds: 0.4,
      distanceM: 2.5,
      pauseSeconds: 2,
    },
  },
  {
    key: "screw",
    name: "Screw",
    about: "A nut on a ball or lead screw",
    groups: [
      machine(
        mass("Moved mass m"),
        { name: "leadMm", label: "Lead P", unit: "mm", above: 0, required: true },
        friction("Friction μ", "Of the guides"),
        incline,
        force,
        counterweight,
      ),
      motion(speed, distance, true),
      transmission(inertia, loadTorque),
      cylinders,
    ],
    example: {
      massKg: 600,
      leadMm: 20,
      friction: 0.05,
      forceN: 5000,
      speedMPerS: 0.15,
      accelerationSeconds: 0.2,
      distanceM: 0.6,
      pauseSeconds: 3,
    },
  },
  {
    key: "hoist",
    name: "Hoist",
    about: "A load on a rope or a belt",
    groups: [
      machine(mass("Lifted mass m"), diameter("Drum diameter d"), counterweight, force),
      motion(speed, distance, true),
      transmission(inertia, loadTorque),
      cylinders,
    ],
    example: {
      massKg: 150,
      diameterMm: 200,
      speedMPerS: 0.5,
      accelerationSeconds: 0.5,
      distanceM: 2,
      pauseSeconds: 10,
    },
  },
  {
    key: "rotary",
    name: "Rotary table",
    about: "A turntable or a swivel axis",
    groups: [
      {
        ...machine(
          inertia,
          optional(mass("Mass at the rim m")),
          optional(diameter("Rim diameter d")),
          loadTorque,
          incline,
        ),
        hint: "Give the inertia, or a mass at the rim, or the table as a disc further down.",
      },
      motion(
        { name: "speedRpm", label: "Speed n", unit: "rpm", required: true },
        { name: "angleDeg", label: "or the whole angle", unit: "°", above: 0 },
        false,
      ),
      transmission(optional(friction("Friction μ", "Of the mass at the rim")), force),
      cylinders,
    ],
    example: {
      inertiaKgm2: 12,
      loadTorqueNm: 15,
      speedRpm: 30,
      accelerationSeconds: 0.3,
      angleDeg: 90,
      pauseSeconds: 2,
    },
  },
];

export const mechanisms = kinds.map(kind => ({ ...kind, isMechanism: true }));
