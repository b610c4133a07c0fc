// A line's load, in any of its forms, and the conditions that go with it.
import { fill, h } from "../core/dom.js";
import { counted } from "../core/format.js";
import { field, fieldset, select } from "../ui/field.js";
import { fieldGrid, tightStack } from "../ui/layout.js";
import { nested } from "./bound-fields.js";
import { listForm, recordForm } from "./record-form.js";

const forms = [
  ["steady", "A steady load"],
  ["move", "A move"],
  ["phases", "Phases"],
  ["mechanism", "A machine"],
  ["trace", "A recorded cycle"],
];
const formNames = forms.map(([name]) => name);

/** The figures of a pooled recording belong to its phases, and go wherever those go. */
const loadNames = [...formNames, "recorded"];

const usualConditions = ["operation", "hoursPerDay", "ambientC", "shock"];
const usualOfMachine = ["kind", "massKg", "diameterMm", "speedMPerS", "accelerationSeconds"];

/** @param {Api.LineRequest} line @param {Api.Schema} schema That of an application. @param {() => void} onLineChange */
export function loadEditor(line, schema, onLineChange) {
  const application = nested({ owner: line, name: "application", onChange: onLineChange });
  const { owner, onChange } = application;
  const current = () => formNames.find(name => name in owner) ?? "";
  const choice = select("form", [["", "No load"], ...forms], current());
  const fields = tightStack();
  /** What was entered in the other forms, for someone who switches back. @type {Map<string, object>} */
  const setAside = new Map();

  /** @param {string} name */
  function formOf(name) {
    const inner = schema.properties?.[name];
    if (!inner) return h("small", {}, "Without a load, only the code is checked, and the quote says so.");
    if (owner.recorded) {
      const phases = counted(line.application?.phases?.length ?? 0, "phase");
      return h("p", {}, `A recording, pooled into ${phases}. It stays as it is unless you choose another form.`);
    }
    if (inner.items) return listForm({ owner, name, onChange }, inner.items);
    const usual = name === "mechanism" ? usualOfMachine : undefined;
    return recordForm({ owner: /** @type {object} */ (owner[name]), onChange }, inner, { usual });
  }

  function switchForm() {
    setAside.set(current(), Object.fromEntries(Object.entries(owner).filter(([name]) => loadNames.includes(name))));
    for (const name of loadNames) Reflect.deleteProperty(owner, name);
    const chosen = choice.value;
    const blank = schema.properties?.[chosen]?.items ? [{}] : {};
    if (chosen) Object.assign(owner, setAside.get(chosen) ?? { [chosen]: blank });
    onChange();
    fill(fields, formOf(chosen));
  }

  choice.addEventListener("change", switchForm);
  fill(fields, formOf(current()));
  return [
    fieldset("Load at the output", fieldGrid(field("Form of the load", choice)), fields),
    fieldset("Conditions", recordForm(application, schema, { usual: usualConditions, without: loadNames })),
  ];
}
