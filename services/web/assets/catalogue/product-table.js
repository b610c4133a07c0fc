import { address } from "../core/address.js";
import { h } from "../core/dom.js";
import { badge } from "../ui/badge.js";
import { table } from "../ui/table.js";
import { exactly, sheetAddress } from "./sheet-link.js";

/** @typedef {import("../ui/table.js").Column<Api.ListedProduct>} Column */

/** A series lists its main ratings first. */
const ratingsShown = 3;

/** @param {Api.ListedProduct} product */
const codeOf = ({ typeCode, needsReview }) =>
  h(
    "span",
    { class: "two-lines" },
    h("a", { href: sheetAddress(typeCode) }, h("code", {}, typeCode)),
    needsReview && badge("review", "Needs review"),
  );

/** @param {Api.Figure} rating @returns {Column} */
const ratingColumn = ({ name, label }) => ({
  label,
  kind: "number",
  cell: ({ ratings }) => exactly(ratings.find(rating => rating.name === name)?.value ?? ""),
});

/** Makers rate differently, so a list across series names each rating. @type {Column[]} */
const mixedColumns = [
  { label: "Maker", cell: ({ maker }) => maker },
  { label: "Main rating", cell: ({ ratings: [first] }) => first && `${first.label}: ${exactly(first.value)}` },
];

/** @param {Api.ListedProduct} product */
function configureLink({ typeCode }) {
  const href = address("/configure", { code: typeCode });
  return h("a", { class: "button small", href, "aria-label": `Configure ${typeCode}` }, "Configure");
}

/** @param {Api.ListedProduct[]} products @param {boolean} areOfOneSeries */
export function productTable(products, areOfOneSeries) {
  return table("Products", products, [
    { label: "Type code", cell: codeOf },
    ...(areOfOneSeries ? products[0].ratings.slice(0, ratingsShown).map(ratingColumn) : mixedColumns),
    products.some(product => product.ratio) && {
      label: "Ratio",
      kind: "number",
      cell: ({ ratio }) => exactly(ratio ?? ""),
    },
    { label: "Mass, kg", kind: "number", cell: ({ massKg }) => exactly(massKg ?? "") },
    { label: "Configure", kind: "actions", cell: configureLink },
  ]);
}
