// From a checked product or train to its calculation report and its order.
import { ownNotesOf } from "../choices/quote-notes.js";
import { navigate } from "../core/address.js";
import { api, download } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { money } from "../core/format.js";
import { draftField } from "../draft/fields.js";
import { actionButton, attempt } from "../ui/button.js";
import { card } from "../ui/card.js";
import { textField } from "../ui/field.js";
import { valuesOf } from "../ui/form.js";
import { fieldGrid, row, stack, tightStack } from "../ui/layout.js";
import { checkCart, quantityField, totalOf, usualCurrency } from "./cart.js";

/** @typedef {import("../draft/draft.js").Draft} Draft */

/** @param {Draft} draft @param {string} label @param {Props & { name: string }} props */
function keptText(draft, label, props) {
  /** @param {Event} event */
  const oninput = event => draft.set({ [props.name]: /** @type {HTMLInputElement} */ (event.target).value.trim() });
  return textField(label, { required: true, oninput, ...props });
}

/** @param {Draft} draft @param {Api.Identity} me */
function termFields(draft, me) {
  const quantity = draftField(draft, quantityField);
  quantity.querySelector("input")?.setAttribute("placeholder", "1");
  const customer = me.customer ?? draft.get("customer");
  const currency = draft.get("currency") || usualCurrency;
  return fieldGrid(
    quantity,
    keptText(draft, "Currency", { name: "currency", value: currency, pattern: "[A-Za-z]{3}", maxlength: 3 }),
    keptText(draft, "Customer", { name: "customer", value: customer, readonly: Boolean(me.customer), maxlength: 100 }),
    textField("Reference", { name: "reference", required: true, maxlength: 100 }),
  );
}

/** @param {Api.Cart} cart */
function totalView(cart) {
  const { verdict, quote } = cart;
  if (verdict === "fail") return h("p", { class: "soft" }, "It cannot be ordered until its faults are mended.");
  const total = totalOf(quote.lines);
  const sum = total === undefined ? "The order desk will price it" : money(total, quote.currency);
  return [
    h("p", { class: "total" }, h("b", {}, sum), total !== undefined && h("small", {}, " net")),
    ownNotesOf(cart).map(note => h("small", {}, note)),
  ];
}

/**
 * @param {Draft} draft
 * @param {Api.Identity} me
 * @param {() => Promise<import("./cart.js").CartRequest | null>} readCart The cart as it stands; null if it is open.
 */
export function orderCard(draft, me, readCart) {
  const errors = stack();
  const total = tightStack();
  const submit = h("button", { class: "primary", disabled: true }, "Place order");
  const report = actionButton("Calculation report", errors, saveReport, { disabled: true });
  const form = h(
    "form",
    { class: "stack", "--least": "125px" },
    termFields(draft, me),
    total,
    errors,
    row(submit, report),
  );

  async function wholeCart() {
    const cart = await readCart();
    if (!cart) throw new Error("Something is still to be filled in or mended.");
    return cart;
  }

  async function saveReport() {
    await download("/v1/checks/report.pdf", "calculation-report.pdf", { body: await wholeCart() });
  }

  /** What was last shown may be older than what was typed, and a rejected order would use up its reference. */
  async function place() {
    const cart = await wholeCart();
    const { verdict } = await checkCart(cart);
    if (verdict === "fail") throw new Error("It no longer passes its checks, and was not ordered.");
    /** @type {Api.Order} */
    const order = await api("/v1/orders?wait=10", { body: { ...cart, reference: valuesOf(form).reference } });
    navigate(`/orders/${order.id}`);
  }

  form.addEventListener("submit", event => attempt(event, errors, place));
  return {
    element: card("Order", null, form),

    /** @param {Api.Cart | null} cart */
    show(cart) {
      submit.disabled = !cart || cart.verdict === "fail";
      submit.textContent = cart?.verdict === "review" ? "Send for review" : "Place order";
      report.disabled = !cart?.lines.some(line => line.sizing?.checks.length);
      fill(total, cart && totalView(cart));
    },
  };
}
