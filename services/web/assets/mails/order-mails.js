// The mails about one order, on its page.
import { address } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { dotted, moment } from "../core/format.js";
import { coalesced } from "../core/pace.js";
import { card } from "../ui/card.js";
import { spread, stack } from "../ui/layout.js";
import { trouble } from "../ui/notice.js";
import { mailBadge, mailError, retryButton } from "./mail-parts.js";

/**
 * It reads them again for as long as one is on its way.
 * @param {string} order The order's id. @param {AbortSignal} signal
 */
export function orderMails(order, signal) {
  const element = stack();
  const errors = stack();

  /** @param {Api.Mail} mail */
  function mailView(mail) {
    const about = h("small", {}, dotted(mail.to.join(", "), moment(mail.createdAt)));
    return h(
      "div",
      { class: "mail" },
      spread(mailBadge(mail), retryButton(mail, errors, reload)),
      mail.subject,
      about,
      mailError(mail),
    );
  }

  async function load() {
    try {
      /** @type {Api.Page<Api.Mail>} */
      const { items } = await api(address("/v1/mails", { order }), { signal });
      fill(element, items.length > 0 && card("Mails", null, errors, items.map(mailView)));
      if (items.some(mail => mail.status === "pending")) reload();
    } catch (error) {
      fill(element, trouble(error));
    }
  }

  const reload = coalesced(load, 1500);
  reload();
  return { element, reload };
}
