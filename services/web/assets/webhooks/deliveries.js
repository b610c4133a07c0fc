// Deliveries to webhooks, the failed ones first.
import { address } from "../core/address.js";
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { moment } from "../core/format.js";
import { announce } from "../ui/announce.js";
import { attempt } from "../ui/button.js";
import { card } from "../ui/card.js";
import { stack } from "../ui/layout.js";
import { pagedList } from "../ui/paged-list.js";
import { rowButton } from "../ui/row-button.js";
import { table } from "../ui/table.js";
import { linkTabs } from "../ui/tabs.js";
import { eventName } from "./webhook-dialog.js";

const path = "/v1/webhooks/deliveries";
const states = [
  { key: "failed", text: "Failed", none: "No delivery has failed." },
  { key: "pending", text: "Still trying", none: "No delivery is waiting." },
  { key: "delivered", text: "Delivered", none: "Nothing has been delivered lately." },
];

/** @param {URLSearchParams} query @param {AbortSignal} signal @param {(webhookId: string) => string} receiverOf */
export function deliveriesCard(query, signal, receiverOf) {
  const state = states.find(({ key }) => key === query.get("status")) ?? states[0];
  const errors = stack();

  /** @param {Api.Delivery} delivery */
  async function retry({ id }) {
    await api(`${path}/${encodeURIComponent(id)}/retry`, { method: "POST" });
    announce("It is being sent again.");
    await list.reload();
  }

  /** @param {Api.Delivery} delivery */
  const retryButton = delivery =>
    rowButton("Send again", delivery.eventId, event => attempt(event, errors, () => retry(delivery)));

  /** @param {Api.Delivery[]} items */
  const view = items =>
    table("Deliveries", items, [
      {
        label: "Event",
        cell: each => h("a", { href: `/orders/${each.orderId}` }, `Order ${eventName(each.type).toLowerCase()}`),
      },
      { label: "Receiver", cell: each => h("code", {}, receiverOf(each.webhookId)) },
      { label: "Last try", cell: each => each.lastAttemptAt && moment(each.lastAttemptAt) },
      { label: "Tries", kind: "number", cell: each => each.attempts },
      state.key !== "delivered" && { label: "Error", cell: each => each.lastError },
      state.key === "failed" && { label: "Actions", kind: "actions", cell: retryButton },
    ]);

  const list = pagedList({ path, parameters: { status: state.key }, signal, view, none: state.none });
  const timer = setInterval(() => document.hidden || list.reload(), 5000);
  signal.addEventListener("abort", () => clearInterval(timer));
  const tabs = linkTabs("Deliveries", states, state.key, status => address(location.pathname, { status }));
  return card("Deliveries", tabs, errors, list.element);
}
