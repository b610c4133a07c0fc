// The configurator: a product and a load on one side, and on the other what the catalogue says of them, as you type.

import { navigate } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { lineView } from "../lines/line-view.js";
import { attempt } from "../ui/button.js";
import { card } from "../ui/card.js";
import { field } from "../ui/field.js";
import { valuesOf } from "../ui/form.js";
import { heading } from "../ui/heading.js";
import { empty, notice, trouble } from "../ui/notice.js";
import { choicePanel } from "./choices.js";
import { loadForm } from "./load-form.js";
import { selectionForm } from "./selection.js";

/** @param {PageContext} context */
export function show({ root, query, signal, me }) {
  /** @type {Api.Options} */
  let options = {};
  let fromLoad = query.get("start") === "load";
  /** Whether the code came from elsewhere than the step-by-step choices, which must then follow it. */
  let mustFollow = true;
  /** The series that the options were chosen for. */
  let series = "";
  let [timer, pending] = [0, new AbortController()];

  const code = h("input", {
    class: "code",
    value: query.get("code"),
    placeholder: "K402AG0560ME20",
    maxlength: 300,
    spellcheck: "false",
    autocomplete: "off",
    oninput: () => {
      mustFollow = true;
      change();
    },
  });
  const choices = choicePanel(signal, (chosenCode, chosenOptions) => {
    [code.value, options, series, mustFollow] = [chosenCode, chosenOptions, "", false];
    change();
  });
  const [load, selection] = [loadForm(change), selectionForm(change)];
  const [tabs, left, results, errors] = [
    h("div", { class: "tabs", role: "group", "aria-label": "Start" }),
    h("div", { class: "stack" }),
    h("div", { class: "stack" }),
    h("div", { class: "stack" }),
  ];
  const submit = h("button", { class: "primary", disabled: true }, "Place order");
  const order = h(
    "form",
    { class: "stack" },
    h(
      "div",
      { class: "form" },
      field(
        "Quantity",
        h("input", { name: "quantity", type: "number", value: 1, min: 1, required: true, oninput: change }),
      ),
      field(
        "Currency",
        h("input", { name: "currency", value: "EUR", pattern: "[A-Za-z]{3}", required: true, oninput: change }),
      ),
      field(
        "Customer",
        h("input", {
          name: "customer",
          value: me.customer,
          readonly: !!me.customer,
          maxlength: 100,
          required: true,
          oninput: change,
        }),
      ),
      field("Reference", h("input", { name: "reference", maxlength: 100, required: true })),
    ),
    errors,
    h("div", {}, submit),
  );
  const cards = {
    product: card("Product", null, field("Type code", code), choices.element),
    load: card("Load at the output", null, load.element),
    wishes: card("What else it must meet", null, selection.element),
    order: card("Order", null, order),
  };

  const lineOf = () => ({
    typeCode: code.value,
    quantity: Number(valuesOf(order).quantity) || 1,
    options,
    application: load.read().application,
  });

  /** @param {boolean} startsFromLoad */
  function arrange(startsFromLoad) {
    fromLoad = startsFromLoad;
    if (fromLoad) load.needLoad();
    fill(
      tabs,
      [false, true].map(each =>
        h(
          "button",
          { "aria-pressed": String(each === fromLoad), onclick: () => arrange(each) },
          each ? "Start from a load" : "Start from a code",
        ),
      ),
    );
    fill(left, fromLoad ? [cards.load, cards.wishes] : [cards.product, cards.load]);
    cards.order.hidden = fromLoad;
    change();
  }

  /** @type {Mend} */
  function apply(_, mended) {
    [code.value, options, series, mustFollow] = [mended.typeCode ?? code.value, mended.options ?? options, "", true];
    arrange(false);
  }

  /** Waits for a pause in the typing, and drops the answer to anything older. */
  function change() {
    submit.disabled = true;
    results.ariaBusy = "true";
    pending.abort();
    clearTimeout(timer);
    pending = new AbortController();
    const call = AbortSignal.any([signal, pending.signal]);
    timer = setTimeout(async () => {
      const content = await (fromLoad ? select(call) : check(call)).catch(trouble);
      if (call.aborted) return;
      fill(results, content);
      results.ariaBusy = "false";
    }, 200);
  }

  /** @param {AbortSignal} call */
  async function select(call) {
    const { application } = load.read();
    return application
      ? selection.search(application, valuesOf(order).currency, call, apply)
      : h("div", { class: "card" }, empty("Enter a load, and every product that carries it is listed here."));
  }

  /** @param {AbortSignal} call @returns {Promise<Child>} */
  async function check(call) {
    if (!code.value.trim())
      return h(
        "div",
        { class: "card" },
        empty("Paste a type code or choose one, and its checks and price appear here."),
      );
    const { customer, currency } = valuesOf(order);
    /** @type {Api.Cart} */
    const cart = await api("/v1/checks", {
      body: { customer: customer || undefined, currency: currency || undefined, lines: [lineOf()] },
      signal: call,
    });
    const [line] = cart.lines;

    // The options were chosen for another series' code, which has been typed over.
    const isOtherSeries =
      series !== "" && line.series !== undefined && line.series !== series && Object.keys(options).length > 0;
    series = line.series ?? series;
    if (isOtherSeries) {
      options = {};
      return check(call);
    }

    if (mustFollow) choices.follow(line);
    mustFollow = false;
    const { isComplete } = load.read();
    submit.disabled = cart.verdict === "fail" || !isComplete;
    submit.textContent = cart.verdict === "review" ? "Send for review" : "Place order";
    return [
      !isComplete &&
        notice(
          "review",
          "The load is not complete, and has not been checked. Fill in the fields with a star, and a torque or a power.",
        ),
      lineView(line, {
        label: "",
        currency: cart.quote.currency,
        price: cart.quote.lines[0],
        findings: cart.quote.findings,
        mend: apply,
      }),
    ];
  }

  order.addEventListener("submit", event =>
    attempt(event, errors, async () => {
      const { customer, reference, currency } = valuesOf(order);
      /** @type {Api.Order} */
      const placed = await api("/v1/orders?wait=10", { body: { customer, reference, currency, lines: [lineOf()] } });
      navigate(`/orders/${placed.id}`);
    }),
  );
  fill(
    root,
    heading("Configurator", "Checks, price and alternatives follow what you type.", tabs),
    h("div", { class: "split even" }, left, h("div", { class: "stack" }, results, cards.order)),
  );
  arrange(fromLoad);
}
