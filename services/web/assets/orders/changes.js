// What one revision says otherwise than the one before.
import { address } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted, money, nameAndUnit } from "../core/format.js";
import { plainly } from "../core/numbers.js";
import { card, folded } from "../ui/card.js";
import { stack } from "../ui/layout.js";
import { trouble } from "../ui/notice.js";
import { table } from "../ui/table.js";

const mostUnfolded = 8;

/** @type {Record<string, string>} */
const names = {
  application: "Load",
  options: "Option",
  shipTo: "Deliver to",
  billTo: "Invoice to",
  catalogVersion: "Edition",
  discount: "Discount, %",
};

/** A path such as `application.phases[0].torqueNm`, in words. @param {string} path */
export function pathInWords(path) {
  const parts = path.split(".").map(part => {
    const [name, index] = part.split(/[[\]]/);
    const { label, unit } = nameAndUnit(name);
    const text = names[name] ?? (unit ? `${label}, ${unit}` : label);
    return index ? `${text} ${Number(index) + 1}` : text;
  });
  return parts.join(" › ");
}

/** Figures come as text with a decimal point. @param {string} field @param {string} value @param {string} currency */
function valueText(field, value, currency) {
  if (!/^-?\d+(\.\d+)?$/.test(value)) return value;
  if (field === "unitPrice" || field === "quote.total") return money(Number(value), currency);
  if (field === "expectedUnitPrice") return plainly(Number(value), currency);
  const isFigure = field === "discount" || field.startsWith("application.");
  return isFigure ? plainly(Number(value)) : value;
}

/** @param {Api.Change} change */
function subjectOf({ field, after }) {
  if (field !== "line") return pathInWords(field);
  return after === undefined ? "Removed" : "Added";
}

/** @param {Api.Change[]} changes @param {string} currency */
function changesTable(changes, currency) {
  /** @param {"del" | "ins"} tag @param {string} field @param {string | undefined} value */
  const marked = (tag, field, value) => (value === undefined ? "–" : h(tag, {}, valueText(field, value, currency)));
  return table("Changes", changes, [
    { label: "Line", cell: ({ line }) => line ?? "Order" },
    { label: "What", cell: subjectOf },
    { label: "Before", cell: ({ field, before }) => marked("del", field, before) },
    { label: "After", cell: ({ field, after }) => marked("ins", field, after) },
  ]);
}

/** @param {Api.Order} order @param {number} revision @param {AbortSignal} signal */
export async function changesView({ id, currency }, revision, signal) {
  /** @type {{ items: Api.Change[] }} */
  const { items } = await api(address(`/v1/orders/${id}/changes`, { revision }), { signal });
  if (!items.length) return h("p", { class: "soft" }, "Nothing: the same content was judged afresh.");
  const list = changesTable(items, currency);
  return items.length > mostUnfolded ? folded(counted(items.length, "change"), list) : list;
}

/** @param {Api.Order} order @param {AbortSignal} signal */
export function changesCard(order, signal) {
  if (order.revision === 1) return null;
  const content = stack();
  changesView(order, order.revision, signal)
    .catch(trouble)
    .then(view => fill(content, view));
  const before = order.revision - 1;
  const link = h("a", { href: address(`/orders/${order.id}`, { revision: before }) }, `Show revision ${before}`);
  return card(`Changed in revision ${order.revision}`, link, content);
}
