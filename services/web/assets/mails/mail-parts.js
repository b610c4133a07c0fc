// A mail's state, and the way to try a failed one again.
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { announce } from "../ui/announce.js";
import { badge } from "../ui/badge.js";
import { actionButton } from "../ui/button.js";

const stateNames = { pending: "On its way", delivered: "Sent", failed: "Failed" };

/** @param {Api.Mail} mail */
export const mailBadge = ({ status }) => badge(status, stateNames[status]);

/** @param {Api.Mail} mail */
export const mailError = ({ status, lastError }) => status !== "delivered" && lastError && h("small", {}, lastError);

/** @param {Api.Mail} mail @param {HTMLElement} errors @param {() => unknown} onRetried */
export function retryButton({ id, status, to }, errors, onRetried) {
  async function retry() {
    await api(`/v1/mails/${encodeURIComponent(id)}/retry`, { method: "POST" });
    announce("The mail is tried again.");
    await onRetried();
  }

  return (
    status === "failed" &&
    actionButton("Try again", errors, retry, { class: "small", "aria-label": `Try again to ${to[0]}` })
  );
}
