// An order's lines, each with a discount and, for an approval, a price. Each shows what it comes to as it is typed.
import { fill, h } from "../../core/dom.js";
import { money } from "../../core/format.js";
import { row, tightStack } from "../../ui/layout.js";
import { numberField, numberInput, numberOf, setNumber } from "../../ui/number-field.js";
import { table } from "../../ui/table.js";

const longestReason = 300;
const percentRules = { min: 0, max: 100, unit: "%" };

/** @param {HTMLElement} control */
const inputOf = control => /** @type {HTMLInputElement} */ (control.querySelector("input"));

/** @param {Api.Order} order @param {number} at */
function priceRow({ lines, currency, discounts, approval }, at) {
  const number = at + 1;
  const earlier = discounts?.find(({ line }) => line === number);
  const given = approval?.prices.find(({ line }) => line === number)?.unitPrice;
  const price = numberInput(`Unit price of line ${number}`, { value: given, currency, above: 0, onChange: add });
  const discount = numberInput(`Discount on line ${number}`, {
    ...percentRules,
    value: earlier?.percent,
    onChange: add,
  });
  const listed = h("span", {}, "…");
  const total = h("span");
  /** @type {number | undefined} */
  let listedPrice;

  function add() {
    const isRefused = [price, discount].some(control => inputOf(control).validity.customError);
    const unitPrice = numberOf(inputOf(price)) ?? listedPrice;
    const share = 1 - (numberOf(inputOf(discount)) ?? 0) / 100;
    fill(total, unitPrice !== undefined && !isRefused && money(unitPrice * share * lines[at].quantity, currency));
  }

  /** @param {number | undefined} unitPrice Undefined where it is not known. */
  function setListed(unitPrice) {
    listedPrice = unitPrice;
    fill(listed, unitPrice === undefined ? "Not known yet" : money(unitPrice, currency));
    add();
  }

  function demandPrice() {
    inputOf(price).required = true;
    fill(listed, h("b", { class: "refused" }, "Needs a price"));
  }

  return { number, line: lines[at], earlier, price, discount, listed, total, add, setListed, demandPrice };
}

/** @param {Api.Order} order @param {{ takesPrices: boolean }} options */
export function priceSheet(order, { takesPrices }) {
  const rows = order.lines.map((_, at) => priceRow(order, at));

  /** @param {number | undefined} percent */
  function discountAll(percent) {
    for (const each of rows) {
      setNumber(inputOf(each.discount), percent);
      each.add();
    }
  }

  const list = table("Prices", rows, [
    {
      label: "Line",
      cell: ({ number, line }) =>
        h("span", {}, `${number}: ${line.quantity} × `, h("code", {}, line.canonicalCode ?? line.typeCode)),
    },
    { label: "Unit price", kind: "number", cell: each => each.listed },
    takesPrices && { label: `Your price, ${order.currency}`, cell: each => each.price },
    { label: "Discount, %", cell: each => each.discount },
    { label: "Comes to about", kind: "number", cell: each => each.total },
  ]);
  list.classList.add("price-sheet");
  const forAll = rows.length > 1 && numberField("Discount on every line", { ...percentRules, onChange: discountAll });
  return {
    element: tightStack(forAll && row(forAll), list),
    rows,

    prices() {
      const all = rows.map(({ number, price }) => ({ line: number, unitPrice: numberOf(inputOf(price)) }));
      return all.filter(({ unitPrice }) => unitPrice !== undefined);
    },

    /** A discount that stays as it was keeps its reason. @param {string} reason */
    discounts(reason) {
      return rows.flatMap(({ number, discount, earlier }) => {
        const percent = numberOf(inputOf(discount));
        if (!percent) return [];
        return percent === earlier?.percent
          ? earlier
          : { line: number, percent, reason: reason.slice(0, longestReason) };
      });
    },
  };
}
