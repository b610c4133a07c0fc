// The catalogue: every series by its maker, and the products of one series or of a search.
import { address, navigate } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted, dotted, words } from "../core/format.js";
import { draftOf } from "../draft/draft.js";
import { draftField, readFields } from "../draft/fields.js";
import { badge } from "../ui/badge.js";
import { card } from "../ui/card.js";
import { heading } from "../ui/heading.js";
import { notice } from "../ui/notice.js";
import { pagedList } from "../ui/paged-list.js";
import { productTable } from "./product-table.js";

/** @type {FieldSpec[]} */
const filters = [
  { name: "q", label: "Code or name", isText: true },
  { name: "ratioMin", label: "Ratio from", above: 0 },
  { name: "ratioMax", label: "Ratio to", above: 0 },
];

/** @param {Api.Series} series */
function seriesTile({ id, name, layout, products }) {
  const about = h(
    "span",
    { class: "row apart" },
    h("small", {}, counted(products, "product")),
    badge("", words(layout)),
  );
  const href = address("/catalogue", { series: id });
  return h("li", {}, h("a", { href }, h("b", {}, id), " ", h("span", {}, name), " ", about));
}

/** The maker with the most products comes first. @param {Api.Series[]} all */
function makerCards(all) {
  /** @param {Api.Series[]} some */
  const productsIn = some => some.reduce((sum, series) => sum + series.products, 0);
  const makers = [...new Set(all.map(series => series.maker))].map(maker => all.filter(each => each.maker === maker));
  return makers
    .toSorted((one, other) => productsIn(other) - productsIn(one))
    .map(own => card(own[0].maker, null, h("ul", { class: "series" }, own.map(seriesTile))));
}

/** @param {import("../draft/draft.js").Draft} draft */
function searchForm(draft) {
  const fields = filters.map(spec => draftField(draft, spec));
  const form = h("form", { class: "card catalogue-search" }, fields, h("button", { class: "primary" }, "Search"));
  form.addEventListener("submit", event => {
    event.preventDefault();
    navigate(draft.addressWith({}));
  });
  return form;
}

/** @param {Api.Series | undefined} series */
function headingOf(series) {
  if (!series) return heading("Catalogue", "Every series and product that can be checked and quoted.");
  const { id, name, maker, products, source } = series;
  return heading(`${id} – ${name}`, dotted(maker, counted(products, "product"), source), [
    h("a", { class: "button quiet", href: "/catalogue" }, "All series"),
    h("a", { class: "button", href: address("/configure", { series: id }) }, "Configure one"),
  ]);
}

/** @param {PageContext} context */
export async function show(context) {
  const { root, signal } = context;
  const draft = draftOf(context);
  /** @type {Api.Page<Api.Series>} */
  const { items } = await api("/v1/catalog/series", { signal });
  const wanted = draft.get("series");
  const series = items.find(each => each.id.toLowerCase() === wanted.toLowerCase());
  const { values, open } = readFields(draft, filters);

  function content() {
    if (open.length > 0) return notice("error", h("p", {}, `Mend this to search: ${open.join(", ")}.`));
    if (!wanted && Object.keys(values).length === 0) return makerCards(items);
    const list = pagedList({
      path: "/v1/catalog/products",
      parameters: { ...values, series: wanted, limit: 30 },
      signal,
      view: (/** @type {Api.ListedProduct[]} */ products) => productTable(products, series !== undefined),
      none: "No product fits this search.",
    });
    return card("Products", null, h("div", { class: "products" }, list.element));
  }

  fill(root, headingOf(series), searchForm(draft), content());
}
