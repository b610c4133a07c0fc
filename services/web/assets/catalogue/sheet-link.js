import { sheetQuery } from "../choices/sheet-query.js";
import { api } from "../core/api.js";
import { h } from "../core/dom.js";

/** @param {string} code @param {Api.Options} [options] */
export const sheetAddress = (code, options) => `/catalogue/sheet?${sheetQuery(code, options)}`;

/** @param {string} code @param {Api.Options | undefined} options */
export const sheetLink = (code, options) =>
  h(
    "a",
    { class: "button small", href: sheetAddress(code, options), "aria-label": `Data sheet of ${code}` },
    "Data sheet",
  );

/** @param {Part} part @param {AbortSignal} [signal] @returns {Promise<Api.DataSheet>} */
export const fetchSheet = ({ typeCode, options }, signal) =>
  api(`/v1/catalog/datasheet?${sheetQuery(typeCode, options)}`, { signal });

/** A catalogue's figure with all its digits. @param {Api.OptionValue} value @param {string} [unit] */
export function exactly(value, unit = "") {
  const text = typeof value === "number" ? value.toLocaleString(undefined, { maximumFractionDigits: 10 }) : value;
  return `${text} ${unit}`.trim();
}
