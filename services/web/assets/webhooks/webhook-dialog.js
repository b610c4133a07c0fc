// Adding a webhook, and showing its secret.
import { api } from "../core/api.js";
import { words } from "../core/format.js";
import { ask } from "../ui/dialog.js";
import { checkbox, fieldset, textField } from "../ui/field.js";
import { fieldGrid } from "../ui/layout.js";
import { withRefusals } from "../ui/refusals.js";
import { showSecret } from "../ui/secret-dialog.js";

const statuses = ["quoted", "rejected", "review", "faulted", "accepted", "expired", "cancelled"];
const types = statuses.map(status => `order.${status}`);

/** @param {string} type */
export const eventName = type => words(type.replace("order.", ""));

/** Whether one was added. */
export function addWebhook() {
  const events = fieldset(
    "Events",
    fieldGrid(types.map(type => checkbox(eventName(type), { name: "events", value: type, checked: true }))),
  );

  /** @param {Record<string, string>} values */
  async function onSubmit({ url, customer }) {
    const chosen = [...events.querySelectorAll("input")].filter(box => box.checked).map(box => box.value);
    const body = { url, customer: customer || undefined, events: chosen.length < types.length ? chosen : undefined };
    /** @type {{ secret: string }} */
    const { secret } = await api("/v1/webhooks", { body });
    showSecret("The webhook's secret", secret, "The receiver needs it to check each request's signature.");
  }

  const content = [
    textField("Address", { name: "url", required: true, inputmode: "url" }, "Whoever answers there sees the orders"),
    textField("Customer", { name: "customer" }, "Empty for all customers' orders"),
    events,
  ];
  return ask(withRefusals({ title: "New webhook", content, submit: "Add the webhook", onSubmit }));
}
