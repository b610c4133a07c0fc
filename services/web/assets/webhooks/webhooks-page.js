// The addresses that are told of orders' steps, and the deliveries to them.
import { api, send } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { dotted, moment } from "../core/format.js";
import { isAdministrator } from "../core/roles.js";
import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { confirmStep } from "../ui/confirm.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { empty, trouble } from "../ui/notice.js";
import { rowButton } from "../ui/row-button.js";
import { table } from "../ui/table.js";
import { deliveriesCard } from "./deliveries.js";
import { addWebhook, eventName } from "./webhook-dialog.js";

/** @param {PageContext} context */
export async function show({ root, query, signal, me }) {
  const view = stack();
  /** @type {Api.Webhook[]} */
  let webhooks = [];

  /** @param {Api.Webhook} webhook */
  async function remove({ id, url }) {
    const consequence = `${url} is told of nothing more, and its secret is gone. A new webhook gets another.`;
    const request = () => send(`/v1/webhooks/${id}`, { method: "DELETE" });
    if (!(await confirmStep("Remove this webhook?", consequence, "Remove it", request))) return;
    announce("The webhook is removed.");
    await reload();
  }

  const webhookTable = () =>
    table("Webhooks", webhooks, [
      { label: "Address", cell: each => h("code", {}, each.url) },
      { label: "Customer", cell: each => each.customer ?? "All" },
      { label: "Events", cell: each => each.events?.map(eventName).join(", ") ?? "All" },
      { label: "Added", cell: each => dotted(moment(each.createdAt), each.createdBy) },
      { label: "Actions", kind: "actions", cell: each => rowButton("Remove", each.url, () => remove(each), "danger") },
    ]);

  async function reload() {
    try {
      webhooks = /** @type {Api.Page<Api.Webhook>} */ (await api("/v1/webhooks", { signal })).items;
      fill(view, webhooks.length ? webhookTable() : empty("There is no webhook."));
    } catch (error) {
      fill(view, trouble(error));
    }
  }

  if (isAdministrator(me)) await reload();
  if (signal.aborted) return;
  const adder = button("New webhook", async () => (await addWebhook()) && reload(), { class: "primary" });
  fill(
    root,
    heading(
      "Webhooks",
      "Your systems hear of each step of an order, in a signed request.",
      isAdministrator(me) && adder,
    ),
    isAdministrator(me) && card("Receivers", null, view),
    deliveriesCard(query, signal, id => webhooks.find(each => each.id === id)?.url ?? id),
  );
}
