// The result, the quantity, and the button that hands the line to the shop.
import { sheetQuery } from "../choices/sheet-query.js";
import { fill, h } from "../core/dom.js";
import { field } from "../ui/field.js";
import { numberOf } from "./number-input.js";
import { resultView, verdictText } from "./result-view.js";

const mostPieces = 1_000_000;

/**
 * @param {import("./offers.js").Showing} showing
 * @param {object} setup
 * @param {string} setup.quantity
 * @param {import("./client.js").Client} setup.client
 * @param {() => void} setup.onChange
 * @param {() => Promise<void>} setup.onAdd
 */
export function cartPart(showing, { quantity, client, onChange, onAdd }) {
  const { say, numberInput, trouble } = showing.kit;
  const status = h("p", { class: "verdict", part: "verdict", role: "status", tabindex: -1 });
  const details = h("div", { class: "stack tight" });
  const count = numberInput({ name: "quantity", value: quantity, min: 1, max: mostPieces, whole: true, onChange });
  const add = h("button", { class: "primary", part: "button add", disabled: true }, say("Add to cart"));
  const tools = h("div", { class: "row" });
  const order = h("form", { class: "row order" }, field(say("Quantity"), count), add);
  const element = h("div", { class: "stack result", part: "result" }, status, details, order, tools);

  order.addEventListener("submit", async event => {
    event.preventDefault();
    if (add.ariaBusy === "true") return;
    add.ariaBusy = "true";
    await onAdd().finally(() => add.removeAttribute("aria-busy"));
  });

  /** @param {Child} text @param {string} tone */
  function tell(text, tone) {
    status.dataset.tone = tone;
    fill(status, text);
  }

  /** @param {string} typeCode @param {Api.Options | undefined} options */
  async function saveSheet(typeCode, options) {
    try {
      const pdf = URL.createObjectURL(await client.file("v1/catalog/datasheet.pdf", sheetQuery(typeCode, options)));
      h("a", { href: pdf, download: `${typeCode}.pdf` }).click();
      setTimeout(() => URL.revokeObjectURL(pdf), 60_000);
    } catch (error) {
      tell(trouble(error)?.textContent, "error");
    }
  }

  /** @param {string} text @param {() => unknown} onclick */
  const tool = (text, onclick) => h("button", { type: "button", class: "quiet", part: "button", onclick }, text);

  return {
    element,
    quantity: () => numberOf(/** @type {HTMLInputElement} */ (count.querySelector("input"))),
    focus: () => status.focus(),
    confirm: () => tell(say("Added to the cart."), "pass"),

    /** @param {string} advice What the buyer has yet to do. */
    showOpen(advice) {
      add.disabled = true;
      tell(advice, "");
      fill(details);
      fill(tools);
    },

    /** @param {unknown} error */
    showTrouble(error) {
      add.disabled = true;
      tell(trouble(error)?.textContent, "error");
      fill(details);
      fill(tools, tool(say("Try again"), onChange));
    },

    /** @param {Api.Cart} cart */
    show(cart) {
      const [{ canonicalCode, options }] = cart.lines;
      add.disabled = cart.verdict === "fail";
      tell(verdictText(showing.kit, cart), cart.verdict);
      fill(details, resultView(showing, cart));
      fill(tools, canonicalCode && tool(say("Data sheet (PDF)"), () => saveSheet(canonicalCode, options)));
    },
  };
}
