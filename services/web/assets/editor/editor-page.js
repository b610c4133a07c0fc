// The editor, for a new order and for the next revision of one.
import { navigate } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { debounced } from "../core/pace.js";
import { schemas } from "../core/schema.js";
import { findingView } from "../lines/findings.js";
import { canRevise, findingsFromFile, requestOf } from "../orders/revising.js";
import { announce } from "../ui/announce.js";
import { actionButton, button } from "../ui/button.js";
import { ask } from "../ui/dialog.js";
import { heading } from "../ui/heading.js";
import { row, spread, stack } from "../ui/layout.js";
import { notice, trouble } from "../ui/notice.js";
import { Draft } from "./draft.js";
import { headerForm } from "./header-form.js";
import { keptDraft } from "./kept-drafts.js";
import { lineGrid } from "./line-grid.js";
import { checkChangedLines, noteProblems } from "./live-checks.js";
import { save } from "./saving.js";
import { tallyOf } from "./tally.js";

/** @param {Api.Order | null} order @param {Api.Identity} me */
async function freshDraft(order, me) {
  if (order) return new Draft(await requestOf(order), order.revision);
  return new Draft({ customer: me.customer ?? "", reference: "", currency: "EUR", lines: [] }, 0);
}

/** @param {Api.Order | null} order */
function titleOf(order) {
  if (!order) return heading("New order", "Each line is checked and priced as you type.");
  const back = h("a", { class: "button", href: `/orders/${order.id}` }, "Back to the order");
  return heading(
    `Edit ${order.reference}`,
    `Saving makes revision ${order.revision + 1}. The earlier ones are kept.`,
    back,
  );
}

/** @param {Api.Order | null} order */
function fileFindingsView(order) {
  const findings = order ? findingsFromFile(order) : [];
  return (
    findings.length > 0 &&
    h(
      "div",
      { class: "scrolling stack tight", tabindex: 0 },
      findings.map(finding => findingView(finding)),
    )
  );
}

/** @param {() => void} discard */
function restoredNotice(discard) {
  async function askToDiscard() {
    const content = h("p", {}, "What you have entered and not saved is lost.");
    const isSure = await ask({
      title: "Discard the changes",
      content,
      submit: "Discard",
      isDangerous: true,
      onSubmit: discard,
    });
    if (isSure) navigate(location.pathname);
  }

  return notice(
    "info",
    spread(
      "These are your changes from before, which are not saved yet.",
      button("Discard them", askToDiscard, { class: "small" }),
    ),
  );
}

/** @param {PageContext} context */
export async function show({ root, params, signal, me }) {
  /** @type {Api.Order | null} */
  const order = params.id ? await api(`/v1/orders/${encodeURIComponent(params.id)}?language=en`, { signal }) : null;
  if (order && !canRevise(order)) throw new Error(`The order is ${order.status}, so it cannot be edited.`);
  const kept = keptDraft(me, order?.id ?? "new");
  /** @type {Draft | null} */
  const restored = kept.read();
  const draft = restored ?? (await freshDraft(order, me));
  const editor = { draft, schemas: await schemas(), signal };
  if (signal.aborted) return;

  const header = headerForm(editor, me);
  const grid = lineGrid(editor);
  const errors = stack();
  const tally = row();
  let isChanged = restored !== null;

  function paint() {
    grid.paint();
    fill(tally, tallyOf(draft));
  }

  /** @param {AbortSignal} call */
  async function check(call) {
    try {
      await checkChangedLines(draft, call, paint);
    } catch (error) {
      const again = button("Check again", () => draft.touch([]), { class: "small" });
      if (!call.aborted) fill(errors, trouble(error), row(again));
    }
  }

  async function store() {
    if (!header.reportValidity()) return;
    // A day that is half typed has no value yet, and would otherwise be left out.
    const halfTyped = [...root.querySelectorAll("input")].find(input => input.validity.badInput);
    if (halfTyped && !halfTyped.reportValidity()) return;

    const sent = draft.filled;
    try {
      const saved = await save(draft, order?.id, signal);
      if (!saved) return;
      kept.discard();
      announce(order ? `Revision ${saved.revision} is saved.` : "The order is placed.");
      if (!signal.aborted) navigate(`/orders/${saved.id}`);
    } catch (error) {
      const [first] = noteProblems(error, sent);
      if (!first) throw error;
      paint();
      grid.goTo(first);
      throw new Error(`Nothing is saved, since line ${draft.entries.indexOf(first) + 1} is incomplete.`);
    }
  }

  const checkSoon = debounced(check, 250, signal);
  const saver = actionButton(order ? "Save the revision" : "Place order", errors, store, { class: "primary" });

  /** @param {KeyboardEvent} event */
  function saveOnControlEnter(event) {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    saver.click();
  }

  draft.addEventListener("changed", () => {
    isChanged = true;
    kept.write(draft);
    fill(errors);
    paint();
    checkSoon();
  });
  root.addEventListener("keydown", saveOnControlEnter, { signal });
  addEventListener("beforeunload", event => isChanged && event.preventDefault(), { signal });
  const bar = h("div", { class: "card save-bar" }, errors, spread(tally, saver));
  fill(
    root,
    titleOf(order),
    restored && restoredNotice(kept.discard),
    fileFindingsView(order),
    header,
    grid.element,
    bar,
  );
  paint();
  checkSoon();
}
