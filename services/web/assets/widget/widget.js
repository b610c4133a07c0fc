// The inside of <gearquote-configurator>: a product, a load, and the checked line for the shop's cart.
import { productPicker } from "../choices/product-picker.js";
import { fill, h } from "../core/dom.js";
import { debounced } from "../core/pace.js";
import { cartPart } from "./cart-part.js";
import { clientOf, fetchFromServer } from "./client.js";
import { kitOf } from "./kit.js";
import { loadPart } from "./load-part.js";
import { selectionView } from "./offers.js";
import { voiceOf } from "./voice.js";

/** A sheet that a script adopts needs no entry in the shop's content policy. @param {AbortSignal} signal */
async function styles(signal) {
  const answer = await fetchFromServer("embed/widget/widget.css", { signal });
  return new CSSStyleSheet().replace(await answer.text());
}

/** @param {HTMLElement} host @param {Api.LineRequest} asked @param {Api.Cart} cart */
function handOver(host, asked, { verdict, catalogVersion, lines: [judged], quote }) {
  const line = { ...asked, typeCode: judged.canonicalCode ?? asked.typeCode };
  const price = quote.lines[0] && {
    unitPrice: quote.lines[0].unitPrice,
    total: quote.lines[0].total,
    currency: quote.currency,
  };
  // The shop gets its own copy, in just the form that JSON has.
  const detail = JSON.parse(JSON.stringify({ line, verdict, product: judged.product, price, catalogVersion }));
  host.dispatchEvent(new CustomEvent("gearquote-add", { detail, bubbles: true, composed: true }));
}

/** @param {HTMLElement} host @param {ShadowRoot} root @param {AbortSignal} signal */
export async function show(host, root, signal) {
  const [voice, sheet] = await Promise.all([voiceOf(host, signal), styles(signal)]);
  const { say } = voice;
  const client = clientOf(host.getAttribute("api-key") ?? "", voice.language);
  const kit = kitOf(voice, client);
  const offered = host.getAttribute("series")?.match(/[^\s,]+/g) ?? [];
  const currency = host.getAttribute("currency") ?? undefined;
  const typeCode = host.getAttribute("code") ?? "";

  const recheck = debounced(() => checked === changes || check(), 250, signal);
  const first = { typeCode, offered, series: offered.length === 1 ? offered[0] : "" };
  const picker = productPicker(kit, signal, first, change);
  const offers = h("div", { class: "stack tight", "aria-live": "polite" });
  const load = loadPart(kit, () => {
    searching.abort();
    fill(offers);
    change();
  });
  const showing = { voice, kit, showsPrices: !host.hasAttribute("hide-prices"), take };
  const quantity = host.getAttribute("quantity") ?? "1";
  const cart = cartPart(showing, { quantity, client, onChange: change, onAdd: add });
  let searching = new AbortController();
  let changes = 0;
  /** The number of changes at which the last check began. */
  let checked = 0;

  function change() {
    changes += 1;
    cart.element.ariaBusy = "true";
    recheck();
  }

  /** @param {Partial<Api.LineRequest>} chosen */
  function take(chosen) {
    picker.take(chosen);
    cart.focus();
    fill(offers);
  }

  /** The line as it stands, or else what it lacks. @returns {Promise<Api.LineRequest | string>} */
  async function readLine() {
    const { typeCode, options } = await picker.read();
    const { application, isOpen } = load.read();
    const quantity = cart.quantity();
    if (root.querySelector("input:invalid")) return say("Mend the figures that are marked.");
    if (!typeCode) return say("Choose a product, or give a load and let us find one.");
    if (isOpen) return say("Give both the speed and the torque, or clear the load.");
    return quantity ? { typeCode, quantity, options, application } : say("Give a quantity.");
  }

  /**
   * Shows what the line comes to. Null if it was not judged, or has changed since.
   * @param {() => boolean} isStale
   */
  async function judge(isStale) {
    const line = await readLine();
    if (isStale()) return null;
    if (typeof line === "string") {
      cart.showOpen(line);
      return null;
    }

    /** @type {Api.Cart} */
    const judged = await client.ask("v1/checks", { currency, lines: [line] }, signal);
    if (!isStale()) picker.follow(judged.lines[0]);
    if (isStale()) return null;
    cart.show(judged);
    return { line, judged };
  }

  async function check() {
    checked = changes;
    const seen = changes;
    const isStale = () => seen !== changes;
    try {
      return await judge(isStale);
    } catch (error) {
      if (!isStale()) cart.showTrouble(error);
      return null;
    } finally {
      if (!isStale()) cart.element.ariaBusy = "false";
    }
  }

  /** The line is checked once more, so that the shop never gets one that differs from what was judged. */
  async function add() {
    changes += 1;
    const result = await check();
    if (!result || result.judged.verdict === "fail") return;
    handOver(host, result.line, result.judged);
    cart.confirm();
  }

  /** @param {Event} event */
  async function search(event) {
    event.preventDefault();
    const { application } = load.read();
    if (!application) {
      fill(offers, kit.notice("review", say("Give the speed and the torque to find a product.")));
      return;
    }

    searching.abort();
    searching = new AbortController();
    fill(offers, h("p", { "aria-busy": "true" }, say("Searching…")));
    const call = AbortSignal.any([signal, searching.signal]);
    // How it is mounted and what motor it gets hold for any product, so what the buyer has said of them is kept.
    const chosen = await picker.read();
    const { mountingPosition, motorShaftDiameterMm } = { ...chosen.choices, ...chosen.options };
    const options = { mountingPosition, motorShaftDiameterMm };
    const question = { application, options, currency, series: offered, bestPerType: true, limit: 5 };
    try {
      fill(offers, selectionView(showing, await client.ask("v1/selections", question, call)));
    } catch (error) {
      if (!call.aborted) fill(offers, kit.trouble(error));
    }
  }

  /** @param {string} title @param {Child[]} content */
  const group = (title, ...content) =>
    h("fieldset", { part: "group" }, h("legend", { part: "title" }, title), h("div", { class: "stack" }, content));
  const find = h("button", { part: "button" }, say("Find a product for this load"));
  const loadForm = h("form", { class: "stack", onsubmit: search }, load.element, h("div", {}, find));
  const inputs = h(
    "div",
    { class: "stack wide" },
    group(say("Product"), picker.element),
    group(say("Your load (optional)"), loadForm, offers),
  );

  if (signal.aborted) return;
  root.adoptedStyleSheets = [sheet];
  root.replaceChildren(h("div", { class: "widget", lang: voice.language }, inputs, cart.element));
  change();
}
