// One line in the editor: its columns, what the catalogue says of it, and its details on request.
import { fill, h } from "../core/dom.js";
import { dotted, money, optionsText } from "../core/format.js";
import { faultsView, verdictBadge } from "../orders/line-verdict.js";
import { badge } from "../ui/badge.js";
import { button } from "../ui/button.js";
import { row, stack, tightStack } from "../ui/layout.js";
import { notice } from "../ui/notice.js";
import { numberInput } from "../ui/number-field.js";
import { boundInput, numberBinding } from "./bound-fields.js";
import { stateOf } from "./draft.js";
import { lineDetails } from "./line-details.js";

/** @typedef {import("./draft.js").Entry} Entry */
/** @typedef {{ draft: import("./draft.js").Draft, schemas: Record<string, Api.Schema>, signal: AbortSignal }} Editor */

const quantityRules = { min: 1, max: 1_000_000, whole: true };

/** @param {import("./draft.js").State} state */
function stateBadge(state) {
  if (state === "blank") return null;
  if (state === "unchecked") return badge("", "Checking…");
  return state === "incomplete" ? badge("fail", "Incomplete") : verdictBadge(state);
}

/** @param {Entry} entry */
function summaryOf({ line, trial }) {
  const product = trial?.line.product;
  const said = [line.application && "with a load", line.optional && "optional", line.note && "with a note"];
  return dotted(product && `${product.maker} ${product.name}`, optionsText(line.options), ...said);
}

/**
 * @param {Entry} entry
 * @param {number} number
 * @param {Editor} editor
 * @param {{ remove: () => void, copy: () => void }} actions
 */
export function lineRow(entry, number, editor, actions) {
  const { line } = entry;
  const { draft } = editor;
  const onChange = () => draft.touch([entry]);
  /** @param {string} name */
  const binding = name => ({ owner: line, name, onChange });
  const code = h("input", {
    class: "code",
    value: line.typeCode,
    "aria-label": `Type code of line ${number}`,
    "data-column": "code",
    placeholder: "Type code",
    spellcheck: "false",
    autocomplete: "off",
  });
  const quantityProps = { "data-column": "quantity", placeholder: "Quantity" };
  const quantity = numberInput(`Quantity of line ${number}`, {
    ...numberBinding(binding("quantity")),
    ...quantityRules,
    props: quantityProps,
  });
  const article = boundInput(binding("article"), {
    "aria-label": `Buyer's article of line ${number}`,
    "data-column": "article",
    placeholder: "Article",
  });
  const opener = button("Details", () => showDetails(!details), {
    class: "small",
    "aria-expanded": "false",
    "aria-label": `Details of line ${number}`,
  });
  const remover = button("×", actions.remove, { class: "small quiet", "aria-label": `Remove line ${number}` });
  const state = h("div", { class: "state" });
  const total = h("div", { class: "number total" });
  const summary = h("small");
  const advice = tightStack();
  const opened = stack();
  /** @type {ReturnType<typeof lineDetails> | null} */
  let details = null;
  /** @type {unknown[]} */
  let painted = [];

  /** @param {boolean} isOpen */
  function showDetails(isOpen) {
    details = isOpen ? lineDetails(entry, editor, onChange) : null;
    entry.isOpen = isOpen;
    opener.ariaExpanded = String(isOpen);
    fill(opened, details && [details.element, row(button(`Copy line ${number}`, actions.copy, { class: "small" }))]);
  }

  /** @type {Mend} */
  function mend(_, change) {
    Object.assign(line, structuredClone(change));
    code.value = line.typeCode;
    code.focus();
    showDetails(details !== null);
    onChange();
  }

  /** Shows what is known of the line, and leaves its fields alone. */
  function paint() {
    const { trial, problems } = entry;
    const now = stateOf(entry);
    const content = [now, trial, problems];
    if (content.every((each, at) => each === painted[at])) return;
    painted = content;
    fill(state, stateBadge(now));
    // The last advice stays in sight during a check, so that the rows below do not jump.
    advice.inert = now === "unchecked";
    if (now === "unchecked") return;

    const { currency } = draft.header;
    const isShown = now !== "blank";
    fill(total, isShown && money(trial?.price?.total, currency));
    fill(summary, isShown && summaryOf(entry));
    fill(
      advice,
      isShown && [problems.map(problem => notice("error", problem)), trial && faultsView(trial, currency, mend)],
    );
    details?.follow();
  }

  code.addEventListener("input", () => {
    line.typeCode = code.value;
    onChange();
  });
  if (entry.isOpen) showDetails(true);
  paint();
  const below = h("div", { class: "below stack tight" }, summary, advice, opened);
  const tools = h("div", { class: "tools" }, opener, remover);
  const element = h(
    "li",
    { class: "line" },
    h("span", { class: "place" }, number),
    code,
    quantity,
    article,
    state,
    total,
    tools,
    below,
  );
  return { entry, element, paint };
}
