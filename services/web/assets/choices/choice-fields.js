// The fields of one series: those that every order needs, and the others folded away.
import { h } from "../core/dom.js";
import { keepingFocus } from "../core/focus.js";
import { choiceControl } from "./choice-controls.js";

/**
 * Moving a control would close its open list, so none is moved without need.
 * @param {Element} grid @param {Element[]} wanted
 */
function arrange(grid, wanted) {
  const isSame = wanted.length === grid.children.length && wanted.every((each, at) => grid.children[at] === each);
  if (!isSame) grid.replaceChildren(...wanted);
}

/** @param {Api.Field} entry */
const isNeeded = entry => entry.kind === "segment" || entry.required;

/** @param {Api.Field} entry */
const canBeChosen = entry => entry.takes !== "list" || entry.values.length > 0;

/** @param {Kit} kit @param {(name: string, value: Api.OptionValue | undefined) => void} choose */
export function choiceFields(kit, choose) {
  /** @type {Map<string, import("./choice-controls.js").ChoiceControl>} */
  const controls = new Map();
  const needed = h("div", { class: "form choices" });
  const optional = h("div", { class: "form choices" });
  const more = h("details", { hidden: true }, h("summary", {}, kit.say("More order details")), optional);
  const element = h("div", { class: "stack" }, needed, more);

  /** @param {Api.Field} entry */
  function controlOf(entry) {
    const control = controls.get(entry.name) ?? choiceControl(kit, entry, value => choose(entry.name, value));
    controls.set(entry.name, control);
    return control;
  }

  return {
    element,

    /** @param {string} name */
    isTyped: name => controls.get(name)?.isTyped ?? false,

    /** @param {Api.Field[]} fields @param {Api.Options | null} given Values that were not typed into these fields. */
    offer(fields, given) {
      const labels = new Map(fields.map(({ name, label }) => [name, label]));
      for (const entry of fields) {
        const isNew = !controls.has(entry.name);
        controlOf(entry).offer(entry, labels);
        if (given || isNew) controlOf(entry).put(given?.[entry.name] ?? entry.chosen);
      }

      const others = fields.filter(entry => !isNeeded(entry) && canBeChosen(entry));
      /** @param {Api.Field[]} some */
      const elementsOf = some => some.map(entry => controlOf(entry).element);
      keepingFocus(element, () => {
        arrange(needed, elementsOf(fields.filter(isNeeded)));
        arrange(optional, elementsOf(others));
      });
      more.hidden = others.length === 0;
    },
  };
}
