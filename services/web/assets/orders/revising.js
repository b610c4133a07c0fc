// What it takes to make a new revision of an order, and what that costs.
import { h } from "../core/dom.js";
import { money } from "../core/format.js";
import { namesOf, schemas } from "../core/schema.js";
import { isFault } from "../lines/findings.js";
import { checkbox } from "../ui/field.js";
import { notice } from "../ui/notice.js";

/** The rules of an order that are judged afresh for a revision. Any other comes from the file that it was read from. */
const judgedAfresh = [
  "line-note",
  "no-lines",
  "no-price",
  "no-price-list",
  "refused-in-review",
  "service-fault",
  "unknown-currency",
];

/** @param {Api.Order} order */
export const isDeclined = order => order.history.at(-1)?.step === "declined";

/** @param {Api.Order} order */
export const canRevise = order => !["accepted", "cancelled"].includes(order.status) || isDeclined(order);

/** @param {Api.Order} order */
export const findingsFromFile = order =>
  order.findings.filter(finding => isFault(finding) && !judgedAfresh.includes(finding.rule));

/** @param {object} record @param {Api.Schema} schema */
function fieldsIn(record, schema) {
  const names = namesOf(schema);
  return Object.fromEntries(Object.entries(record).filter(([name]) => names.includes(name)));
}

/** A copy with every field that a request can have, whether the pages know it or not. @param {Api.Order} order */
export async function requestOf(order) {
  const { OrderRequest, LineRequest } = await schemas();
  const lines = order.lines.map(line => fieldsIn(line, LineRequest));
  return /** @type {Api.OrderRequest} */ (structuredClone({ ...fieldsIn(order, OrderRequest), lines }));
}

/** @param {Api.Order} order */
function lossesOf({ status, quote, approval, discounts, findings }) {
  const prices = approval?.prices.length ? ", with the prices that were given" : "";
  return [
    status === "quoted" &&
      quote &&
      `Quote ${quote.number} over ${money(quote.total, quote.currency)} can no longer be accepted.`,
    approval && `The approval by ${approval.by} is lost${prices}.`,
    discounts && "The discounts on its lines are lost.",
    findings.some(({ rule }) => rule === "refused-in-review") && "The engineer's refusal no longer stands.",
  ].filter(loss => typeof loss === "string");
}

/**
 * What must be known before an order is revised; empty if nothing is lost.
 * @param {Api.Order} order @returns {HTMLElement[]}
 */
export function revisionWarnings(order) {
  const losses = lossesOf(order);
  const fromFile = findingsFromFile(order);
  const warnings = [];
  if (losses.length) {
    warnings.push(
      notice(
        "review",
        h("b", {}, "A new revision is judged and priced afresh"),
        losses.map(loss => h("p", {}, loss)),
      ),
    );
  }
  if (fromFile.length) {
    const points = h(
      "div",
      { class: "scrolling stack tight", tabindex: 0 },
      fromFile.map(({ message }) => h("p", {}, message)),
    );
    const settled = checkbox("The order now says what the buyer meant", { required: true });
    warnings.push(
      notice("review", h("b", {}, "These points of the buyer's file are not raised again"), points, settled),
    );
  }
  return warnings;
}
