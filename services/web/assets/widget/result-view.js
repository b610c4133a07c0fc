// What the catalogue says of the buyer's line, and what it costs.
import { ownNotesOf } from "../choices/quote-notes.js";
import { h } from "../core/dom.js";
import { offerList } from "./offers.js";

/** @typedef {import("./offers.js").Showing} Showing */

/** @param {Kit} kit @param {Api.Cart} cart */
export function verdictText({ say }, { verdict, lines }) {
  if (verdict === "fail") return say("This cannot be ordered as it is.");
  if (verdict === "review") return say("This can be ordered, and an engineer will look at it first.");
  const hasLoad = lines[0].sizing?.verdict === "pass";
  return hasLoad ? say("This product carries your load.") : say("This product can be ordered. No load was checked.");
}

/** @param {Showing} showing @param {string[]} codes */
function suggestions({ kit, take }, codes) {
  const buttons = codes.map(typeCode =>
    h("button", { type: "button", part: "button", onclick: () => take({ typeCode }) }, h("code", {}, typeCode)),
  );
  return h("div", { class: "row" }, kit.say("Did you mean:"), buttons);
}

/** @param {import("./voice.js").Voice} voice @param {Api.Check} check */
function checkView({ say, figure }, { name, rule, verdict, actual, limit, unit, utilization }) {
  const bar = h("span", { class: "meter", "--share": `${Math.min(100, utilization * 100)}%` });
  const most = `${figure(limit)} ${unit === "rpm" ? say("rpm") : unit}`;
  const figures = h("small", {}, say("{0} of {1}", figure(actual), most));
  return h("li", { "data-tone": verdict }, h("span", {}, name ?? rule), figures, bar);
}

/** @param {import("./voice.js").Voice} voice @param {Api.Cart} cart */
function priceView({ say, money }, cart) {
  const { currency } = cart.quote;
  const [price] = cart.quote.lines;
  if (!price) return h("p", { class: "price", part: "price" }, say("Price on request"));
  const sum = say("{0} × {1}, before tax", String(price.quantity), money(price.unitPrice, currency));
  return [
    h("p", { class: "price", part: "price" }, h("b", {}, money(price.total, currency)), h("small", {}, sum)),
    ownNotesOf(cart).map(note => h("small", {}, note)),
  ];
}

/** @param {Showing} showing @param {Api.Cart} cart */
export function resultView(showing, cart) {
  const { verdict, quote } = cart;
  const [line] = cart.lines;
  const { kit, voice, showsPrices } = showing;
  const { product, validation, sizing } = line;
  const findings = [...(validation?.findings ?? []), ...(sizing?.findings ?? [])];
  const faults = findings.filter(finding => finding.severity !== "warning");
  const remarks = findings.filter(finding => finding.severity === "warning");
  const codes = validation?.suggestions ?? [];
  const checks = sizing?.checks.map(check => checkView(voice, check)) ?? [];
  const others = sizing?.verdict === "fail" ? sizing.alternatives : [];
  const about = product && [
    `${product.maker} ${product.name}`,
    product.ratio && `, i = ${voice.figure(product.ratio)}`,
  ];
  return [
    h("p", { class: "product" }, h("code", {}, line.canonicalCode ?? line.typeCode), h("small", {}, about)),
    faults.map(finding => kit.notice(finding.severity, finding.message)),
    codes.length > 0 && suggestions(showing, codes),
    checks.length > 0 && h("ul", { class: "checks" }, checks),
    others.length > 0 && [
      h("p", {}, kit.say("These products carry the load:")),
      offerList(showing, others, quote.currency),
    ],
    remarks.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, kit.say("Notes ({0})", String(remarks.length))),
        remarks.map(finding => h("p", {}, finding.message)),
      ),
    showsPrices && verdict !== "fail" && priceView(voice, cart),
  ];
}
