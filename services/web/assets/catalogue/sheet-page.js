// The data sheet of one product.
import { address } from "../core/address.js";
import { api, download } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { writeOptions } from "../draft/parts.js";
import { segmentsView } from "../lines/segments.js";
import { actionButton } from "../ui/button.js";
import { card } from "../ui/card.js";
import { select } from "../ui/field.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { notice } from "../ui/notice.js";
import { exactly } from "./sheet-link.js";

const languages = [
  ["en", "English"],
  ["de", "German"],
  ["fr", "French"],
];

/** @typedef {{ label: string, symbol?: string, text: string, source?: string }} Entry */

/** @param {string} title @param {Entry[]} entries */
function figureCard(title, entries) {
  const rows = entries.map(({ label, symbol, text }) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, label),
      h("td", {}, h("code", {}, symbol)),
      h("td", { class: "value" }, text),
    ),
  );
  return (
    entries.length > 0 && card(title, null, h("table", { class: "figures" }, h("tbody", {}, rows)), sourcesOf(entries))
  );
}

/** @param {{ source?: string }[]} entries */
const sourcesOf = entries => h("small", {}, `From ${[...new Set(entries.map(entry => entry.source))].join("; ")}.`);

/** @param {Api.Figure} figure @returns {Entry} */
const entryOf = figure => ({ ...figure, text: exactly(figure.value, figure.unit) });

/** @param {Api.Dimension} dimension */
const measureOf = ({ shape = "", value, tolerance }) => `${shape}${exactly(value, tolerance)}`;

/** @param {Api.Dimension[]} dimensions */
function dimensionCards(dimensions) {
  const named = dimensions.flatMap(each => (each.label ? [{ ...each, label: each.label, text: measureOf(each) }] : []));
  const others = dimensions.filter(dimension => !dimension.label);
  const cells = others.map(each =>
    h("div", { title: each.group }, h("dt", {}, h("code", {}, each.symbol)), h("dd", {}, measureOf(each))),
  );
  return [
    figureCard("Dimensions, mm", named),
    others.length > 0 &&
      card(
        "Further dimensions, mm",
        null,
        h("small", {}, "The maker's drawing shows what these symbols measure."),
        h("dl", { class: "symbols" }, cells),
        sourcesOf(others),
      ),
  ];
}

/** @param {Api.DataSheet} sheet @param {Record<string, string | null>} asked @param {HTMLElement} errors */
function toolsOf({ typeCode, series, options }, asked, errors) {
  const language = select("language", languages, "en", { class: "fitted", "aria-label": "Language of the PDF" });
  const save = () =>
    download(address("/v1/catalog/datasheet.pdf", { ...asked, language: language.value }), `${typeCode}.pdf`);
  const given = writeOptions(Object.fromEntries(options.map(({ name, value }) => [name, value])));
  return [
    h("a", { class: "button quiet", href: address("/catalogue", { series }) }, `All of ${series}`),
    language,
    actionButton("Save as PDF", errors, save),
    h("a", { class: "button primary", href: address("/configure", { code: typeCode, options: given }) }, "Configure"),
  ];
}

/** @param {PageContext} context */
export async function show({ root, query, signal }) {
  const asked = { code: query.get("code"), options: query.get("options") };
  /** @type {Api.DataSheet} */
  const sheet = await api(address("/v1/catalog/datasheet", asked), { signal });
  const errors = stack();
  const toReview = sheet.notes.filter(note => note.needsReview);
  const notes = sheet.notes.filter(note => !note.needsReview);
  const options = sheet.options.map(({ label, value, meaning }) => `${label}: ${meaning ?? value}`).join(" · ");
  const asLine = { typeCode: sheet.typeCode, quantity: 1, product: sheet };

  fill(
    root,
    heading(sheet.typeCode, `Data sheet · ${sheet.maker} ${sheet.name}`, toolsOf(sheet, asked, errors)),
    errors,
    toReview.map(note => notice("review", h("p", {}, h("b", {}, "To review: "), note.text))),
    card("The code", null, segmentsView(asLine), options && h("p", {}, options)),
    h(
      "div",
      { class: "split halves" },
      stack(figureCard("Ratings", sheet.ratings.map(entryOf)), figureCard("Properties", sheet.properties.map(entryOf))),
      stack(
        dimensionCards(sheet.dimensions),
        notes.length > 0 &&
          card(
            "Notes",
            null,
            notes.map(({ text, source }) => h("p", {}, text, source && h("small", {}, ` (${source})`))),
          ),
      ),
    ),
  );
}
