// The cards beside an order's lines.
import { address } from "../core/address.js";
import { h } from "../core/dom.js";
import { counted, day, dotted, moment, money, words } from "../core/format.js";
import { card, facts, folded } from "../ui/card.js";

/** @param {Api.Order} order */
export function quoteCard({ quote, acceptance, approval }) {
  if (!quote) return null;
  const figures = facts([
    ["Number", quote.number],
    ["Valid until", day(quote.validUntil)],
    ["With tax", money(quote.gross, quote.currency)],
    ["Approved by", approval?.by],
    ["Accepted, net", money(acceptance?.total, quote.currency)],
    ["Optional lines taken", acceptance?.optionalLines.join(", ")],
  ]);
  const notes = quote.notes.map(note => h("small", {}, note));
  const total = h("p", { class: "figure" }, money(quote.total, quote.currency));
  return card("Quote", null, total, figures, notes.length > 0 && folded(counted(notes.length, "note"), notes));
}

/** @param {Api.Party | undefined} party */
const inLines = party => party && Object.values(party).join("\n");

/** @param {Api.Order} order */
export function buyerCard({ note, deliveryDate, contact, shipTo, billTo, language }) {
  const said = facts([
    ["Requested for", day(deliveryDate)],
    ["Contact", inLines(contact)],
    ["Deliver to", inLines(shipTo)],
    ["Invoice to", inLines(billTo)],
    ["Language", language?.toUpperCase()],
  ]);
  if (!note && !said.hasChildNodes()) return null;
  return card("From the buyer", null, note && h("p", { class: "written" }, note), said.hasChildNodes() && said);
}

/** @param {Api.Order} order */
export function detailsCard({ customer, channel, currency, revision, catalogVersion, traceId }) {
  const details = facts([
    ["Customer", h("a", { href: address("/orders", { customer }) }, customer)],
    ["Channel", channel],
    ["Currency", currency],
    ["Revision", revision],
    ["Edition", catalogVersion && h("code", {}, catalogVersion)],
    ["Trace id", traceId && h("code", {}, traceId)],
  ]);
  return card("Details", null, details);
}

/** @param {Api.Order} order */
export function historyCard({ id, history }) {
  const steps = history.toReversed().map(({ step, status, reason, at, by, revision }) => {
    const link = h("a", { href: address(`/orders/${id}`, { revision }) }, `revision ${revision}`);
    const when = h("small", {}, `${dotted(moment(at), by)} · `, link);
    return h(
      "li",
      { "data-tone": status },
      h("b", {}, words(step)),
      reason && h("span", { class: "written" }, reason),
      when,
    );
  });
  return card("History", null, h("ol", { class: "history" }, steps));
}
