// The mails to buyers, and what became of them.
import { address } from "../core/address.js";
import { fill, h } from "../core/dom.js";
import { moment } from "../core/format.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { pagedList } from "../ui/paged-list.js";
import { table } from "../ui/table.js";
import { linkTabs } from "../ui/tabs.js";
import { mailBadge, mailError, retryButton } from "./mail-parts.js";

const views = [
  { key: "", text: "All", none: "No mail has gone through a mail server yet. Send one from an order's page." },
  { key: "failed", text: "Failed", none: "No mail has failed." },
  { key: "pending", text: "On their way", none: "No mail is waiting." },
];

/** @param {PageContext} context */
export function show({ root, query, signal }) {
  const current = views.find(({ key }) => key === query.get("status")) ?? views[0];
  const errors = stack();

  /** @param {Api.Mail[]} mails @returns {HTMLElement} */
  function view(mails) {
    return table("Mails", mails, [
      { label: "Subject", cell: mail => h("a", { href: `/orders/${mail.orderId}` }, mail.subject) },
      { label: "To", cell: mail => mail.to.join(", ") },
      { label: "State", cell: mail => h("span", { class: "two-lines" }, mailBadge(mail), mailError(mail)) },
      { label: "Written", kind: "number", cell: mail => h("small", {}, moment(mail.createdAt)) },
      { label: "Actions", kind: "actions", cell: mail => retryButton(mail, errors, list.reload) },
    ]);
  }

  const list = pagedList({ path: "/v1/mails", parameters: { status: current.key }, signal, view, none: current.none });
  const timer = setInterval(() => document.hidden || list.reload(), 5000);
  signal.addEventListener("abort", () => clearInterval(timer));
  const tabs = linkTabs("State", views, current.key, status => address("/mails", { status }));
  const title = heading("Mails", "A mail counts as sent once the mail server has taken it.");
  fill(root, title, errors, h("section", { class: "card" }, tabs, list.element));
}
