// The steps that commit money: approving a held order, and discounting a quoted one.
import { ApiError } from "../../core/api.js";
import { h } from "../../core/dom.js";
import { findingsOf, isFault } from "../../lines/findings.js";
import { announce } from "../../ui/announce.js";
import { ask } from "../../ui/dialog.js";
import { notice } from "../../ui/notice.js";
import { tryLines } from "../trial.js";
import { reasonField } from "./answers.js";
import { priceSheet } from "./price-sheet.js";

/** @typedef {ReturnType<typeof priceSheet>["rows"]} Rows */

/** @param {Api.Finding} finding */
const isAboutPrice = finding => finding.rule.startsWith("no-price");

/** @param {Api.Order} order */
function openPointsOf({ findings, lines }) {
  const ofLines = lines.flatMap((line, at) =>
    findingsOf(line)
      .filter(isFault)
      .map(({ message }) => `Line ${at + 1}: ${message}`),
  );
  const ofOrder = findings.filter(finding => isFault(finding) && !isAboutPrice(finding)).map(({ message }) => message);
  const points = [...ofOrder, ...ofLines].map(point => h("p", {}, point));
  return (
    points.length > 0 &&
    notice("review", h("b", {}, "You vouch for"), h("div", { class: "scrolling stack tight", tabindex: 0 }, points))
  );
}

/**
 * A held order has not been priced, so its products are priced without their loads. One whose code needs review gets
 * no price that way, and only the approval tells whether it has one.
 * @param {OrderDesk} desk @param {Rows} rows
 */
async function lookUpPrices({ order, signal }, rows) {
  const products = order.lines.map(({ typeCode, quantity, options }) => ({ typeCode, quantity, options }));
  const trials = await tryLines(order, products, signal).catch(() => []);
  for (const [at, each] of rows.entries()) {
    if (trials[at]?.findings.some(isAboutPrice)) each.demandPrice();
    else each.setListed(trials[at]?.price?.unitPrice);
  }
}

/** The refusal of an approval names the lines that have no price. @param {unknown} error @param {Rows} rows */
function demandNamedPrices(error, rows) {
  const message = error instanceof ApiError ? error.errors.prices?.[0] : undefined;
  const numbers = /^Lines? ([\d, ]+) ha/.exec(message ?? "")?.[1].split(", ") ?? [];
  const named = numbers.map(number => rows[Number(number) - 1]);
  for (const each of named) each.demandPrice();
  named.at(0)?.price.querySelector("input")?.focus();
}

/** @param {OrderDesk} desk */
export function askToApprove(desk) {
  const sheet = priceSheet(desk.order, { takesPrices: true });
  const hint = h("small", {}, "Your price is net, and takes the place of the price list's.");
  lookUpPrices(desk, sheet.rows);
  ask({
    title: "Approve the order",
    isWide: true,
    content: [reasonField(true), openPointsOf(desk.order), sheet.element, hint],
    submit: "Approve and quote",
    async onSubmit({ reason }) {
      try {
        await desk.take("/review", {
          decision: "approve",
          reason,
          prices: sheet.prices(),
          discounts: sheet.discounts(reason),
        });
        announce("The order is approved.");
      } catch (error) {
        demandNamedPrices(error, sheet.rows);
        throw error;
      }
    },
  });
}

/** @param {OrderDesk} desk */
export function askToDiscount({ order, take }) {
  const sheet = priceSheet(order, { takesPrices: false });
  for (const [at, price] of order.quote?.lines.entries() ?? []) {
    const earlier = price.adjustments.find(({ kind }) => kind === "line-discount");
    sheet.rows[at].setListed(price.unitPrice - (earlier?.amount ?? 0));
  }
  const effect = `A new quote at today's prices takes the place of ${order.quote?.number}. An approval still holds.`;
  ask({
    title: "Give a discount",
    isWide: true,
    content: [h("p", {}, effect), sheet.element, reasonField(true, "The quote does not show it.")],
    submit: "Quote again",
    onSubmit: ({ reason }) => take("/discounts", { discounts: sheet.discounts(reason) }),
  });
}
