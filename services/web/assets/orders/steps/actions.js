// The buttons above an order: what its status and the user's role allow.
import { download } from "../../core/api.js";
import { h } from "../../core/dom.js";
import { isStaff } from "../../core/roles.js";
import { actionButton } from "../../ui/button.js";
import { canRevise, isDeclined } from "../revising.js";
import { askToAccept, askToCancel, askToRefuse } from "./answers.js";
import { askToApprove, askToDiscount } from "./pricing.js";
import { askToSend, showLink } from "./sending.js";

/** @param {OrderDesk} desk */
export function actionsOf(desk) {
  const { order, me, path, errors } = desk;
  const { status, quote } = order;
  /** @param {string} text @param {(desk: OrderDesk) => unknown} work @param {string} [style] */
  const action = (text, work, style) => actionButton(text, errors, () => work(desk), { class: style });
  const hasLapsed = status === "expired" || isDeclined(order);
  const hasLoadChecks = order.lines.some(line => line.sizing?.checks.length);
  const editStyle = status === "rejected" || hasLapsed ? "button primary" : "button";
  return [
    status === "review" && isStaff(me) && [action("Approve", askToApprove, "primary"), action("Refuse", askToRefuse)],
    status === "faulted" && isStaff(me) && action("Retry", () => desk.take("/retry", {}), "primary"),
    status === "quoted" && !me.customer && action("Send quote", askToSend, "primary"),
    canRevise(order) && h("a", { class: editStyle, href: `/orders/${order.id}/edit` }, "Edit"),
    status === "rejected" && !me.customer && action("Send reasons", askToSend),
    status === "accepted" && !me.customer && action("Send confirmation", askToSend),
    quote && action("Quote PDF", () => download(`${path}/quote.pdf`, `${quote.number}.pdf`)),
    hasLoadChecks && action("Calculation", () => download(`${path}/report.pdf`, `${order.reference} calculation.pdf`)),
    status === "quoted" && action("Buyer's link", showLink),
    (status === "quoted" || hasLapsed) && isStaff(me) && action("Discount", askToDiscount),
    status === "quoted" && action("Accept quote", askToAccept),
    !["accepted", "cancelled"].includes(status) && action("Cancel order", askToCancel, "danger"),
  ];
}
