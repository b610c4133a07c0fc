// What a buyer has said beside products and loads.
import { card, facts } from "../ui/card.js";

/** @param {Record<string, string> | undefined} party */
const inOneLine = party => party && Object.values(party).join(", ");

/** @param {Api.Order} order */
export function particularsCard({ note, deliveryDate, contact, shipTo, billTo, language }) {
  return (
    (note || deliveryDate || contact || shipTo || billTo || language) &&
    card(
      "From the buyer",
      null,
      facts([
        ["Note", note],
        ["Requested for", deliveryDate],
        ["Contact", inOneLine(contact)],
        ["Deliver to", inOneLine(shipTo)],
        ["Invoice to", inOneLine(billTo)],
        ["Language", language],
      ]),
    )
  );
}

/**
 * The order as it can be sent again. Only results are taken off a line, so nothing that was said is lost.
 * @param {Api.Order} order
 */
export function requestOf({
  customer,
  reference,
  currency,
  language,
  note,
  deliveryDate,
  contact,
  shipTo,
  billTo,
  lines,
}) {
  return {
    customer,
    reference,
    currency,
    language,
    note,
    deliveryDate,
    contact,
    shipTo,
    billTo,
    lines: lines.map(({ canonicalCode, series, product, validation, sizing, ...said }) => said),
  };
}
