import { address, navigate } from "../core/address.js";
import { h } from "../core/dom.js";
import { valuesOf } from "./form.js";

/**
 * Fields whose values become parameters of the page's address, beside those that it has.
 * @param {URLSearchParams} query @param {Child} fields
 */
export function filterForm(query, fields) {
  const element = h("form", { class: "row fields" }, fields, h("button", {}, "Filter"));
  element.addEventListener("submit", event => {
    event.preventDefault();
    navigate(address(location.pathname, { ...Object.fromEntries(query), ...valuesOf(element) }));
  });
  return element;
}
