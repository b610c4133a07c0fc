// A customer's own article numbers, and the type codes that they stand for.
import { address } from "../core/address.js";
import { fill, h } from "../core/dom.js";
import { optionsText } from "../core/format.js";
import { numberText, readNumber } from "../core/numbers.js";
import { textArea, textField } from "../ui/field.js";
import { filterForm } from "../ui/filter-form.js";
import { heading } from "../ui/heading.js";
import { fieldGrid } from "../ui/layout.js";
import { empty } from "../ui/notice.js";
import { refusal } from "../ui/refusals.js";
import { wholeList } from "./whole-list.js";

/** @param {unknown} value */
const valueText = value => (typeof value === "number" ? numberText(value) : String(value));

/** A number with a mark is read as in a number field. Anything else, such as 0040, stays text. @param {string} text */
function optionValue(text) {
  if (!/^[-+]?\d*[.,][\d.,]+$/.test(text)) return text;
  const { value, problem } = readNumber(text);
  if (value === undefined) throw refusal("options", `${text}: ${problem}`);
  return value;
}

/** @param {string} typed @param {Api.Options} [before] Its values keep their types while they are not changed. */
function optionsOf(typed, before = {}) {
  /** @type {Map<string, unknown>} */
  const options = new Map();
  for (const line of typed.split(/\s*\n\s*/).filter(Boolean)) {
    const [, name, text] = /^([^=]+?)\s*=\s*(.+)$/.exec(line) ?? [];
    if (!name || options.has(name)) throw refusal("options", `Write each option once, as name = value: ${line}`);
    const isKept = Object.hasOwn(before, name) && valueText(before[name]) === text;
    options.set(name, isKept ? before[name] : optionValue(text));
  }
  return options.size ? /** @type {Api.Options} */ (Object.fromEntries(options)) : undefined;
}

/** @param {Api.CrossReference} [entry] */
function fieldsOf(entry) {
  const options = Object.entries(entry?.options ?? {}).map(([name, value]) => `${name} = ${valueText(value)}`);
  return [
    fieldGrid(
      textField("Article", { name: "article", value: entry?.article, required: true }),
      textField("Type code", { name: "typeCode", class: "code", value: entry?.typeCode, required: true }),
    ),
    textArea("Options", { name: "options", value: options.join("\n") }, "One on each line: mountingPosition = EL1"),
  ];
}

/** @param {string} customer @returns {import("./whole-list.js").ListKind<Api.CrossReference>} */
const articlesOf = customer => ({
  path: address("/v1/cross-references", { customer }),
  field: "articles",
  title: `Articles of ${customer}`,
  noun: "article",
  fileHint: "CSV, Excel or JSON, with the columns article and typeCode, and one for each option",
  nameField: "article",
  columns: [
    { label: "Article", cell: entry => h("b", {}, entry.article) },
    { label: "Type code", cell: entry => h("code", {}, entry.typeCode) },
    { label: "Options", cell: entry => optionsText(entry.options) },
  ],
  fieldsOf,
  entryOf: ({ article, typeCode, options }, _, before) => ({
    ...before,
    article,
    typeCode,
    options: optionsOf(options, before?.options),
  }),
});

/** @param {PageContext} context */
export async function show({ root, query, signal, me }) {
  const customer = me.customer ?? query.get("customer")?.trim();
  const list = customer ? await wholeList(articlesOf(customer), true, signal) : empty("Name a customer first.");
  const chooser = textField("Customer, as its orders spell it", { name: "customer", value: customer, required: true });
  fill(
    root,
    heading(
      "Cross-references",
      "An imported line that has only the customer's article number gets its code from here.",
    ),
    !me.customer && filterForm(query, chooser),
    list,
  );
}
