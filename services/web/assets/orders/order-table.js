import { h } from "../core/dom.js";
import { moment, money } from "../core/format.js";
import { findingsOf, isFault } from "../lines/findings.js";
import { badge } from "../ui/badge.js";
import { table } from "../ui/table.js";

/** The first reason why an order has not passed. @param {Api.Order} order */
function reasonOf(order) {
  const faults = [...order.findings, ...order.lines.flatMap(findingsOf)].filter(isFault);
  return (faults.find(finding => finding.severity === "error") ?? faults.at(0))?.message;
}

/** The first line at fault, or else the first. @param {Api.Order} order */
function productsOf({ lines }) {
  const line = lines.find(each => findingsOf(each).some(isFault)) ?? lines.at(0);
  const code = h("code", {}, line?.canonicalCode ?? line?.typeCode);
  return h("span", { class: "products" }, code, lines.length > 1 && h("small", {}, ` +${lines.length - 1}`));
}

/** @param {Api.Order} order */
function outcomeOf(order) {
  if (!order.quote) return h("span", { class: "reason" }, reasonOf(order));
  return money(order.acceptance?.total ?? order.quote.total, order.quote.currency);
}

/** @param {Api.Order[]} orders */
export function orderTable(orders) {
  return table("Orders", orders, [
    { label: "Order", cell: order => h("a", { href: `/orders/${order.id}` }, h("b", {}, order.reference)) },
    { label: "Customer", cell: order => order.customer },
    { label: "Status", cell: order => badge(order.status) },
    { label: "Products", cell: productsOf },
    { label: "Quote or reason", cell: outcomeOf },
    { label: "Created", kind: "number", cell: order => h("small", {}, moment(order.createdAt)) },
  ]);
}
