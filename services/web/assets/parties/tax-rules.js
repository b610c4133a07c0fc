// The seller's tax rules, in the order in which they are tried.
import { fill, h } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { button } from "../ui/button.js";
import { card, folded } from "../ui/card.js";
import { field, select, textArea, textField } from "../ui/field.js";
import { fieldGrid, row, stack } from "../ui/layout.js";
import { numberField, numberOf } from "../ui/number-field.js";
import { rowButton } from "../ui/row-button.js";
import { languages, partOf } from "./party-fields.js";

/** @typedef {Record<string, string>} Typed A rule's texts, by the ends of its controls' names. */

const explanation =
  "The first rule that fits applies, by the country that the order is shipped to. Where none fits, the quote says " +
  "that tax is not included.";
const customers = [
  ["", "All"],
  ["true", "With a VAT id"],
  ["false", "Without a VAT id"],
];

/** @param {Api.TaxRule} rule @returns {Typed} */
const typedOf = ({ countries, withVatId, note }) => ({
  countries: countries?.join(", ") ?? "",
  withVatId: String(withVatId ?? ""),
  ...Object.fromEntries(Object.entries(note ?? {}).map(([code, text]) => [`note.${code}`, text])),
});

/** @param {Element} rule @returns {Typed} */
function typedIn(rule) {
  const controls = /** @type {NodeListOf<HTMLInputElement>} */ (rule.querySelectorAll("[name]"));
  return Object.fromEntries([...controls].map(({ name, value }) => [name.replace(/^.*?\./, ""), value.trim()]));
}

/** @param {Element} rule */
function ruleIn(rule) {
  const typed = typedIn(rule);
  const countries = typed.countries.split(/[\s,;]+/).filter(Boolean);
  return {
    // Only an empty field means every country. Marks without a name are for the API to refuse.
    countries: typed.countries ? countries : undefined,
    withVatId: typed.withVatId ? typed.withVatId === "true" : undefined,
    percent: numberOf(/** @type {HTMLInputElement} */ (rule.querySelector("[data-number]"))),
    note: partOf(typed, "note"),
  };
}

/** @param {string} path @param {Typed} typed @param {string | number} percent */
function ruleFields(path, typed, percent) {
  const notes = languages.map(([code, name]) =>
    textArea(`Note in ${name}`, { name: `${path}.note.${code}`, rows: 2, value: typed[`note.${code}`], lang: code }),
  );
  const first = typed["note.en"] || languages.map(([code]) => typed[`note.${code}`]).find(Boolean);
  return [
    fieldGrid(
      textField("Countries", { name: `${path}.countries`, value: typed.countries }, "Such as FR, AT; empty for all"),
      field("Customers", select(`${path}.withVatId`, customers, typed.withVatId)),
      numberField("Tax", { name: `${path}.percent`, unit: "%", value: percent, required: true, min: 0, max: 100 }),
    ),
    folded(first ? `Note on the quote: ${first}` : "Add a note for the quote", notes),
  ];
}

/** @param {Api.TaxRule[]} stored */
export function taxRules(stored) {
  const list = stack();

  /**
   * Draws the rules again as they are typed, also where a number is refused.
   * @param {(rules: Typed[]) => Typed[]} change
   */
  function rearrange(change) {
    const rules = change([...list.children].map(typedIn));
    fill(
      list,
      rules.map((typed, at) => ruleView(typed, typed.percent ?? "", at)),
    );
  }

  /** @param {Typed} typed @param {string | number} percent @param {number} at @returns {HTMLElement} */
  function ruleView(typed, percent, at) {
    const name = `rule ${at + 1}`;
    const moveUp = () => rearrange(rules => rules.toSpliced(at - 1, 2, rules[at], rules[at - 1]));
    const remove = () => rearrange(rules => rules.toSpliced(at, 1));
    const tools = row(at > 0 && rowButton("Move up", name, moveUp), rowButton("Remove", name, remove, "danger"));
    const fields = ruleFields(`taxes[${at}]`, typed, percent);
    return h("fieldset", { class: "tax-rule" }, h("legend", {}, `Rule ${at + 1}`), stack(fields, tools));
  }

  function add() {
    rearrange(rules => [...rules, {}]);
    focusOn(list.lastElementChild?.querySelector("input"));
  }

  fill(
    list,
    stored.map((rule, at) => ruleView(typedOf(rule), rule.percent, at)),
  );
  return {
    element: card("Tax", button("Add a rule", add), h("p", { class: "soft" }, explanation), list),
    read: () => [...list.children].map(ruleIn),
  };
}
