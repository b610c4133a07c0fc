// The steady load that a buyer may give, to have the product checked against it.
import { h } from "../core/dom.js";
import { field } from "../ui/field.js";
import { numberOf } from "./number-input.js";

/** @param {Kit} kit @param {() => void} onChange */
export function loadPart({ say, numberInput }, onChange) {
  /** @param {string} label @param {import("../ui/number-field.js").NumberOptions} options */
  const figure = (label, options) => field(label, numberInput({ ...options, onChange }));
  const element = h(
    "div",
    { class: "form" },
    figure(say("Output speed, rpm"), { name: "speedRpm", above: 0 }),
    figure(say("Output torque, Nm"), { name: "torqueNm", above: 0 }),
    figure(say("Radial force, N"), { name: "radialForceN", min: 0 }),
    figure(say("Axial force, N"), { name: "axialForceN", min: 0 }),
    figure(say("Operating hours a day"), { name: "hoursPerDay", above: 0, max: 24 }),
    figure(say("Ambient temperature, °C"), { name: "ambientC" }),
  );

  return {
    element,

    /**
     * A load that is only half given is never taken for no load.
     * @returns {{ application?: Api.Application, isOpen: boolean }}
     */
    read() {
      const given = [...element.querySelectorAll("input")].filter(input => input.value.trim());
      if (given.length === 0) return { isOpen: false };
      const figures = Object.fromEntries(given.map(input => [input.name, numberOf(input)]));
      const { hoursPerDay, ambientC, ...steady } = figures;
      const isOpen = Object.values(figures).includes(undefined) || !steady.speedRpm || !steady.torqueNm;
      return isOpen ? { isOpen } : { isOpen, application: { steady, hoursPerDay, ambientC } };
    },
  };
}
