// The last step: the train from the motor to the machine, each part with its checks, and the order.
import { sheetLink } from "../catalogue/sheet-link.js";
import { isAbort } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { liveView } from "../draft/live-view.js";
import { readParts, writeParts } from "../draft/parts.js";
import { lineView } from "../lines/line-view.js";
import { refusalOf } from "../loads/refusals.js";
import { checkCart, readTerms, trainLines } from "../ordering/cart.js";
import { orderCard } from "../ordering/order-card.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { row, stack } from "../ui/layout.js";
import { empty } from "../ui/notice.js";
import { askForCoupling } from "./coupling-dialog.js";
import { lacking, readApplication } from "./design.js";
import { motorCard } from "./motor-card.js";
import { askForPart } from "./part-dialog.js";
import { trainDiagram } from "./train-diagram.js";

/** @typedef {import("./design.js").Design} Design */

/** The most lines that the server joins. */
const mostParts = 12;

/** @param {Design} design */
const partsIn = ({ draft }) => readParts(draft.get("train"));

/** @param {Design} design @param {number} at @param {Part[]} others What takes the part's place. */
const replacePart = (design, at, ...others) =>
  design.draft.set({ train: writeParts(partsIn(design).toSpliced(at, 1, ...others)) });

/** @param {Design} design */
function read(design) {
  const { application, open } = readApplication(design.draft);
  const { quantity, customer, currency, open: openTerms } = readTerms(design.draft, design.me);
  const lines = trainLines(partsIn(design), application, quantity);
  const isWhole = application && openTerms.length === 0 && lines.length > 0;
  return { cart: isWhole ? { customer, currency, lines } : null, open: [...open, ...openTerms] };
}

/** @param {Design} design @param {Api.Cart} cart @param {Api.Line} line @param {number} at */
function partView(design, { quote }, line, at) {
  const part = { typeCode: line.typeCode, options: line.options ?? {} };
  const change = () => askForPart(design, part, changed => replacePart(design, at, changed));
  const tools = row(
    button("Change or add details", change, {
      class: "small",
      "aria-label": `Change or add details of part ${at + 1}`,
    }),
    line.canonicalCode && sheetLink(line.canonicalCode, part.options),
    button("Remove", () => replacePart(design, at), { class: "small quiet", "aria-label": `Remove part ${at + 1}` }),
  );
  // The diagram shows what drives what.
  const shown = { ...line, id: undefined, drives: undefined };
  return lineView(shown, {
    label: `Part ${at + 1}`,
    currency: quote.currency,
    price: quote.lines[at],
    findings: quote.findings.filter(finding => (finding.line ?? 1) === at + 1),
    mend: (_, mended) => replacePart(design, at, { ...part, ...mended }),
    tools,
  });
}

/** @param {Design} design */
function trainTools(design) {
  const count = partsIn(design).length;
  const addPart = () => askForPart(design, null, part => replacePart(design, count, part));
  const props = { class: "small", disabled: count >= mostParts };
  return [
    count > 0 && button("Add a coupling", () => askForCoupling(design, partsIn(design)), props),
    button("Add a part", addPart, props),
  ];
}

/** @param {Design} design */
export function driveStep(design) {
  const { draft, signal, me, go } = design;
  const order = orderCard(draft, me, async () => read(design).cart);
  const overview = stack();
  const tools = row();
  const motor = stack();

  /** @param {Api.Cart | null} cart */
  function showAround(cart) {
    const result = cart?.lines.find(line => line.sizing?.motor)?.sizing?.motor;
    order.show(cart);
    fill(tools, trainTools(design));
    fill(overview, trainDiagram(draft, partsIn(design), cart));
    fill(motor, result && motorCard(draft, result));
  }

  /** @param {AbortSignal} call @returns {Promise<Child>} */
  async function check(call) {
    const { cart, open } = read(design);
    const judged = cart && (await checkCart(cart, call));
    call.throwIfAborted();
    showAround(judged);
    if (judged) return judged.lines.map((line, at) => partView(design, judged, line, at));
    if (open.length > 0) return lacking(design, open);
    const find = button("Find products", () => go({ step: "products" }), { class: "primary" });
    return h("div", { class: "card" }, empty("No product is chosen yet. ", find));
  }

  const parts = liveView(signal, check, error => {
    if (!isAbort(error)) showAround(null);
    return refusalOf(draft, error);
  });
  showAround(null);
  draft.onChange(parts.refresh);
  return [
    card("The drive train", tools, overview),
    h("div", { class: "split drive" }, parts.element, stack(order.element, motor)),
  ];
}
