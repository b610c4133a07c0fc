// What failed validations cost, with the sum that the estimate comes from.
import { address } from "../core/address.js";
import { h } from "../core/dom.js";
import { counted, money, percent } from "../core/format.js";
import { card } from "../ui/card.js";
import { empty } from "../ui/notice.js";

const limits =
  "The first two are estimates, since a rejected order is never priced. They leave out what the rejected lines " +
  "asked for and how many, carts that failed a check and were never ordered, held orders, and the time spent on " +
  "mending. They are too high where a buyer ordered again under a new reference.";

/** @param {string} name @param {string} value @param {string} reckoning */
const figure = (name, value, reckoning) =>
  h("div", {}, h("p", { class: "caption" }, name), h("p", { class: "figure" }, value), h("small", {}, reckoning));

/** @param {Api.CurrencyValues} values */
function figuresOf({ currency, failed, mended, winRate }) {
  /** An estimate has no cents. @type {Intl.NumberFormatOptions} */
  const whole = { style: "currency", currency, maximumFractionDigits: 0 };
  /** @param {number | undefined} amount */
  const about = amount => (amount === undefined ? "–" : `≈ ${amount.toLocaleString([], whole)}`);
  const lines = `${counted(failed.lines, "line")} in ${counted(failed.orders, "rejected order")}`;
  const ofValue =
    failed.meanLineValue === undefined
      ? `${lines}. No quoted line gives a value to go by.`
      : `${lines}, each at the mean quoted line of ${money(failed.meanLineValue, currency)}`;
  const ofCost =
    winRate === undefined
      ? "No quote has been accepted or lost, so there is no win rate yet."
      : `That value at the win rate of ${percent(winRate)}`;
  const ofMended = `${counted(mended.orders, "order")} rejected at first, and quoted once revised`;
  return h(
    "div",
    { class: "grid values" },
    figure("Never quoted", about(failed.estimatedValue), ofValue),
    figure("Sales probably lost", about(failed.estimatedCost), ofCost),
    figure("Saved by mending", money(mended.value, currency), ofMended),
  );
}

/** @param {Api.Values} report @param {Api.CurrencyValues} values */
export function failureCostCard({ from, to }, values) {
  const title = "What failed validations cost";
  if (values.failed.orders + values.mended.orders === 0) {
    return card(title, null, empty("No order of this period stands rejected."));
  }

  const rejected = h("a", { href: address("/orders", { status: "rejected", from, to }) }, "See the rejected orders");
  return card(title, rejected, figuresOf(values), h("p", { class: "soft" }, limits));
}
