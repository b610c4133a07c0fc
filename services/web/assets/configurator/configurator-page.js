// The configurator: a product and a load on one side, and on the other what the catalogue says of them, as you type.
import { sheetLink } from "../catalogue/sheet-link.js";
import { productPicker } from "../choices/product-picker.js";
import { navigate } from "../core/address.js";
import { isAbort } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { draftOf } from "../draft/draft.js";
import { draftField } from "../draft/fields.js";
import { liveView } from "../draft/live-view.js";
import { readOptions, writeOptions, writeParts } from "../draft/parts.js";
import { shareButton } from "../draft/share-button.js";
import { lineView } from "../lines/line-view.js";
import { loadKindOf, outputForms } from "../loads/kinds.js";
import { loadFields, readLoad } from "../loads/load.js";
import { mechanisms } from "../loads/mechanisms.js";
import { openNotice, refusalOf } from "../loads/refusals.js";
import { checkCart, readTerms, trainLines } from "../ordering/cart.js";
import { orderCard } from "../ordering/order-card.js";
import { pageKit } from "../ordering/page-kit.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { heading } from "../ui/heading.js";
import { row, stack } from "../ui/layout.js";
import { empty } from "../ui/notice.js";

/** @typedef {import("../draft/draft.js").Draft} Draft */

/** @param {Draft} draft */
function loadCard(draft) {
  const choices = [["", "No load"], ...[...outputForms, ...mechanisms].map(({ key, name }) => [key, name])];
  const kindField = draftField(draft, { name: "load", label: "Kind of load", choices });
  const fields = stack();
  function draw() {
    const kind = loadKindOf(draft);
    const none = h("p", { class: "soft" }, "Without a load, only the code is checked, and the quote says so.");
    fill(fields, kind ? loadFields(draft, kind) : none);
  }

  kindField.addEventListener("change", draw);
  draw();
  return card("Load", null, kindField, fields);
}

/** A whole product is kept by its code, and one that is half chosen by its choices. @param {Choice} choice */
function kept({ typeCode, options, series, choices }) {
  const whole = { code: typeCode, options: writeOptions(options), series: "", choices: "" };
  return typeCode ? whole : { code: "", options: "", series, choices: writeOptions(choices) };
}

/** @param {PageContext} context */
export function show(context) {
  const { root, query, signal, me } = context;
  if (query.get("start") === "load") {
    navigate("/design?load=steady", { replace: true });
    return;
  }

  const draft = draftOf(context);
  const first = {
    typeCode: draft.get("code"),
    options: readOptions(draft.get("options")),
    series: draft.get("series"),
    choices: readOptions(draft.get("choices")),
  };
  const picker = productPicker(pageKit, signal, first, () => result.refresh());
  const order = orderCard(draft, me, async () => {
    const { cart, open } = await read();
    return open.length > 0 ? null : cart;
  });
  const result = liveView(signal, check, error => {
    if (!isAbort(error)) order.show(null);
    return refusalOf(draft, error);
  });

  async function read() {
    const choice = await picker.read();
    const load = readLoad(draft);
    const { quantity, customer, currency, open } = readTerms(draft, me);
    draft.keep(kept(choice));
    const lines = trainLines([choice], load.application, quantity);
    return { choice, cart: choice.typeCode ? { customer, currency, lines } : null, open: [...load.open, ...open] };
  }

  /** @param {Api.Line} line @param {Part} part */
  function toolsOf({ canonicalCode }, part) {
    const asDrive = { code: "", options: "", train: writeParts([part]), step: "drive" };
    const toDesigner = () => navigate(draft.addressWith(asDrive, "/design"));
    const more = button("Add a motor or a coupling", toDesigner, { class: "small" });
    return canonicalCode && row(sheetLink(canonicalCode, part.options), more);
  }

  /** @param {AbortSignal} call @returns {Promise<Child>} */
  async function check(call) {
    const { choice, cart, open } = await read();
    const judged = cart && !open.includes("Currency") ? await checkCart(cart, call) : null;
    call.throwIfAborted();
    order.show(open.length > 0 ? null : judged);
    const lacks = open.length > 0 && openNotice(open, h("p", {}, "Until then, this cannot be ordered."));
    if (!judged) {
      const advice = choice.series ? "Complete the choices" : "Paste a type code or choose a series";
      return [
        lacks,
        !cart && h("div", { class: "card" }, empty(`${advice}, and the checks and the price appear here.`)),
      ];
    }

    const [line] = judged.lines;
    const { currency, lines, findings } = judged.quote;
    /** @type {Mend} */
    const mend = (_, change) => picker.take(change);
    picker.follow(line);
    return [
      lacks,
      lineView(line, {
        label: "",
        currency,
        price: lines[0],
        findings,
        mend,
        tools: toolsOf(line, choice),
      }),
    ];
  }

  draft.onChange(result.refresh);
  fill(
    root,
    heading("Configurator", "Checks, price and alternatives follow what you type.", shareButton()),
    h(
      "div",
      { class: "split even" },
      stack(card("Product", null, picker.element), loadCard(draft)),
      stack(result.element, order.element),
    ),
  );
}
