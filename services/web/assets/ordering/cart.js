// From parts and their load to the lines of a cart or an order.
import { api } from "../core/api.js";
import { readFields } from "../draft/fields.js";

/** @typedef {import("../draft/draft.js").Draft} Draft */

/** @type {FieldSpec} */
export const quantityField = { name: "quantity", label: "Quantity", min: 1, max: 1_000_000, whole: true };

export const usualCurrency = "EUR";

/** @param {Draft} draft @param {Api.Identity} me */
export function readTerms(draft, me) {
  const { values, open } = readFields(draft, [quantityField]);
  const currency = (draft.get("currency") || usualCurrency).toUpperCase();
  return {
    quantity: Number(values.quantity ?? 1),
    customer: me.customer ?? (draft.get("customer") || undefined),
    currency,
    open: /^[A-Z]{3}$/.test(currency) ? open : [...open, "Currency"],
  };
}

/**
 * Each part drives the next, and the last has the load. The ids count up from `firstId` in tens.
 * @param {Part[]} parts @param {Api.Application | undefined} application @param {number} quantity
 * @returns {Api.LineRequest[]}
 */
export function trainLines(parts, application, quantity, firstId = 10) {
  return parts.map(({ typeCode, options }, at) => {
    const id = firstId + 10 * at;
    const end = at === parts.length - 1 ? { application } : { drives: String(id + 10) };
    return { id: parts.length > 1 ? String(id) : undefined, typeCode, quantity, options, ...end };
  });
}

/** @typedef {{ customer?: string, currency: string, lines: Api.LineRequest[] }} CartRequest */

/** @param {CartRequest} cart @param {AbortSignal} [signal] @returns {Promise<Api.Cart>} */
export const checkCart = (cart, signal) => api("/v1/checks", { body: { ...cart, language: "en" }, signal });

/** Undefined unless every line has a price. @param {(Api.Price | null)[]} prices */
export const totalOf = prices =>
  prices.includes(null) ? undefined : prices.reduce((sum, price) => sum + (price?.total ?? 0), 0);
