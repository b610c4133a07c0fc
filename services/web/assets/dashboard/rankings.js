// What fails most often. Each entry leads to its orders.
import { address } from "../core/address.js";
import { h } from "../core/dom.js";
import { counted, number, words } from "../core/format.js";
import { empty } from "../ui/notice.js";

/** @typedef {Record<string, string | null>} Filter */

/** @param {string} name The list's parameter. @param {Api.Counted[]} entries @param {Filter} filter */
function ranking(name, entries, filter) {
  const isCause = name !== "customer" && name !== "channel";
  const items = entries.map(({ key, count }) => {
    const href = address("/orders", { ...filter, rule: isCause ? null : "*", [name]: key });
    const text = h(name === "code" ? "code" : "span", {}, name === "rule" ? words(key) : key);
    return h(
      "li",
      {},
      h("a", { href, "--share": `${(100 * count) / entries[0].count}%` }, text, h("b", {}, number(count))),
    );
  });
  return h("div", {}, h("h3", {}, `By ${name}`), h("ol", {}, items));
}

/** @param {Api.Failures} failures @param {Filter} filter */
export function rankings(failures, filter) {
  if (!failures.total) return empty("Nothing has failed in this period.");
  const orders = `${failures.partial ? "The newest " : ""}${counted(failures.total, "order")}`;
  return [
    h("p", { class: "soft" }, `${orders} with a rule that fails or needs review.`),
    h(
      "div",
      { class: "grid ranking" },
      ranking("rule", failures.byRule, filter),
      ranking("code", failures.byCode, filter),
      ranking("series", failures.bySeries, filter),
      ranking("customer", failures.byCustomer, filter),
      ranking("channel", failures.byChannel, filter),
    ),
  ];
}
