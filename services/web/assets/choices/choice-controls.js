// The control for one segment or option. It stays in place while the open values change, so that no typing is lost.
import { h } from "../core/dom.js";
import { field } from "../ui/field.js";

/**
 * @typedef {object} ChoiceControl
 * @property {HTMLElement} element
 * @property {boolean} isTyped
 * @property {(entry: Api.Field, labels: Map<string, string>) => void} offer Shows what is open now.
 * @property {(value: Api.OptionValue | undefined) => void} put Shows a value that was not typed here.
 */

/** @typedef {(value: Api.OptionValue | undefined) => void} Choose */

/** The empty text is a value: that of a segment which is left out. */
const unset = "\n";

/** @param {Kit} kit @param {Api.Value} entry */
function textOf({ say }, { value, meaning }) {
  if (!value) return meaning || say("None");
  if (!meaning || meaning === value) return value;
  const speaksForItself =
    value === "true" || value === "false" || meaning.toLowerCase().split(" ").includes(value.toLowerCase());
  return speaksForItself ? meaning : `${value} – ${meaning}`;
}

/** @param {Kit} kit @param {Api.Field} entry */
function promptOf(kit, { kind, required, values }) {
  const isNeeded = required || kind === "segment";
  if (!isNeeded) return kit.say("Not stated");
  return values.length === 1 ? textOf(kit, values[0]) : kit.say("Choose…");
}

/**
 * A value that other choices have closed can still be picked, and then those give way.
 * @param {Kit} kit @param {Api.Field["closed"][number]} closed @param {Map<string, string>} labels
 */
function closedOption(kit, closed, labels) {
  const others = closed.closedBy.map(({ name }) => labels.get(name) ?? name).join(", ");
  const remark = others ? kit.say("changes: {0}", others) : kit.say("only with an engineer");
  const props = { value: closed.value, title: closed.reason, disabled: !others };
  return h("option", props, `${textOf(kit, closed)} (${remark})`);
}

/** @param {Kit} kit @param {Api.Field} first @param {Choose} choose @returns {ChoiceControl} */
function listControl(kit, { name, label }, choose) {
  const list = h("select", { name, part: "control" });
  let offered = "";
  list.addEventListener("change", () => choose(list.value === unset ? undefined : list.value));
  return {
    element: field(label, list),
    isTyped: false,
    put() {},
    offer(entry, labels) {
      const state = JSON.stringify([entry.required, entry.values, entry.closed]);
      if (state !== offered) {
        offered = state;
        const open = entry.values.map(each => h("option", { value: each.value }, textOf(kit, each)));
        const closed = entry.closed.map(each => closedOption(kit, each, labels));
        list.replaceChildren(h("option", { value: unset }, promptOf(kit, entry)), ...open);
        if (closed.length) list.append(h("optgroup", { label: kit.say("Not with the other choices") }, closed));
      }
      list.value = entry.chosen ?? unset;
    },
  };
}

/** @param {Kit} kit @param {Api.Field} first @param {Choose} choose @returns {ChoiceControl} */
function numberControl(kit, { name, label, ranges }, choose) {
  const control = kit.numberInput({ name, min: 0, onChange: choose });
  const input = /** @type {HTMLInputElement} */ (control.querySelector("input"));
  const unit = ranges.at(0)?.unit;
  return {
    element: field(unit ? `${label}, ${unit}` : label, control),
    isTyped: true,
    put(value) {
      input.value = Number.isFinite(Number(value)) ? kit.numberText(Number(value)) : String(value ?? "");
      input.dispatchEvent(new Event("reread"));
    },
    offer(entry) {
      const spans = entry.ranges.map(({ min, max }) => [...new Set([min, max])].map(kit.numberText).join(" – "));
      input.placeholder = spans.join("; ");
    },
  };
}

/** @param {Api.Field} first @param {Choose} choose @returns {ChoiceControl} */
function textControl({ name, label }, choose) {
  const input = h("input", { name, part: "control", maxlength: 300, autocomplete: "off" });
  input.addEventListener("input", () => choose(input.value.trim() || undefined));
  return {
    element: field(label, input),
    isTyped: true,
    put(value) {
      input.value = String(value ?? "");
    },
    offer() {},
  };
}

/** @param {Kit} kit @param {Api.Field} entry @param {Choose} choose */
export function choiceControl(kit, entry, choose) {
  if (entry.takes === "list") return listControl(kit, entry, choose);
  return entry.takes === "number" ? numberControl(kit, entry, choose) : textControl(entry, choose);
}
