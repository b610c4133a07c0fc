// A line's options: those that it has, and those that its product can have.
import { api } from "../core/api.js";
import { h, newId } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { nameAndUnit } from "../core/format.js";
import { button } from "../ui/button.js";
import { field, fieldset } from "../ui/field.js";
import { fieldGrid, stack } from "../ui/layout.js";
import { numberField } from "../ui/number-field.js";
import { boundInput, nested, numberBinding, read } from "./bound-fields.js";

/** @param {import("./bound-fields.js").Binding} binding @param {Api.Field} [known] */
function optionField(binding, known) {
  const { label, unit } = nameAndUnit(binding.name);
  const isNumber = known ? known.takes === "number" : unit !== undefined && typeof read(binding) !== "boolean";
  if (isNumber) return numberField(label, { ...numberBinding(binding), unit });

  const values = h(
    "datalist",
    { id: newId() },
    known?.values.map(({ value, meaning }) => h("option", { value }, meaning)),
  );
  return field(unit ? `${label}, ${unit}` : label, h("div", {}, boundInput(binding, { list: values.id }), values));
}

/** @param {Api.Line | undefined} judged @param {AbortSignal} signal */
async function optionsFor(judged, signal) {
  if (!judged?.series) return [];
  const sound = judged.product?.segments.filter(segment => segment.meaning !== undefined) ?? [];
  const body = { series: judged.series, choices: Object.fromEntries(sound.map(({ name, value }) => [name, value])) };
  /** @type {Api.Configuration} */
  const { fields } = await api("/v1/configure", { body, signal });
  return fields.filter(each => each.kind === "option" && (each.takes !== "list" || each.values.length > 0));
}

/** @param {import("./draft.js").Entry} entry @param {() => void} onChange @param {AbortSignal} signal */
export function optionsEditor(entry, onChange, signal) {
  const options = nested({ owner: entry.line, name: "options", onChange });
  const shown = new Set(Object.keys(options.owner));
  const fields = fieldGrid([...shown].map(name => optionField({ ...options, name })));
  const offered = h("select");
  const adder = h(
    "div",
    { class: "row fields", hidden: true },
    field("Further option", offered),
    button("Add", addChosen, { "aria-label": "Add the option" }),
  );
  const hint = stack(h("small", {}, "Once the code names a series, its options are offered here."));
  /** @type {Api.Field[]} */
  let known = [];
  let knownFor = "";

  function offer() {
    const rest = known.filter(({ name }) => !shown.has(name));
    offered.replaceChildren(...rest.map(({ name, label }) => h("option", { value: name }, label)));
    adder.hidden = rest.length === 0;
    hint.hidden = known.length > 0;
  }

  function addChosen() {
    const name = offered.value;
    const added = optionField(
      { ...options, name },
      known.find(each => each.name === name),
    );
    shown.add(name);
    fields.append(added);
    offer();
    focusOn(added.querySelector("input"));
  }

  return {
    element: fieldset("Options", fields, adder, hint),

    /** Offers the options of the product that the line now names. */
    async follow() {
      const judged = entry.trial?.line;
      if (!judged || judged.typeCode === knownFor) return;
      knownFor = judged.typeCode;
      // Without the list, the line's findings still offer the options that it must have.
      const found = await optionsFor(judged, signal).catch(() => []);
      if (knownFor !== judged.typeCode) return;
      known = found;
      offer();
    },
  };
}
