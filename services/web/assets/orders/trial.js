// Has some of an order's lines judged and priced, without storing anything.
import { api } from "../core/api.js";

/** @typedef {{ line: Api.Line, price: Api.Price | null, findings: Api.Finding[] }} Trial */

/** A finding counts the lines that were sent, which are not the whole order. @param {Api.Finding} finding */
function aboutThisLine(finding) {
  const numbered = new RegExp(`\\b(L|l)ine ${finding.line}\\b`);
  return {
    ...finding,
    message: finding.message.replace(numbered, (_, first) => (first === "L" ? "This line" : "this line")),
  };
}

/**
 * @param {Omit<Api.OrderRequest, "lines">} order @param {Api.LineRequest[]} lines @param {AbortSignal} signal
 * @returns {Promise<Trial[]>}
 */
export async function tryLines({ customer, currency, deliveryDate }, lines, signal) {
  const body = {
    customer: customer?.trim() || undefined,
    currency: currency || undefined,
    deliveryDate,
    language: "en",
    lines,
  };
  /** @type {Api.Cart} */
  const { lines: judged, quote } = await api("/v1/checks", { body, signal });
  const byLine = Map.groupBy(quote.findings, finding => finding.line);
  return judged.map((line, at) => ({
    line,
    price: quote.lines[at] ?? null,
    findings: (byLine.get(at + 1) ?? []).map(aboutThisLine),
  }));
}
