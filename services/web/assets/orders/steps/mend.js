// Mending a line: the change is tried first, and the dialog says what the new revision costs.
import { address } from "../../core/address.js";
import { api } from "../../core/api.js";
import { fill, h } from "../../core/dom.js";
import { money, optionsText } from "../../core/format.js";
import { debounced } from "../../core/pace.js";
import { isStaff, isStaffOrErp } from "../../core/roles.js";
import { announce } from "../../ui/announce.js";
import { ask } from "../../ui/dialog.js";
import { checkbox, field } from "../../ui/field.js";
import { row, tightStack } from "../../ui/layout.js";
import { trouble } from "../../ui/notice.js";
import { faultsView, verdictBadge, verdictOf } from "../line-verdict.js";
import { requestOf, revisionWarnings } from "../revising.js";
import { inTrains } from "../trains.js";
import { tryLines } from "../trial.js";
import { sharedMistake } from "./shared-mistake.js";

/** The lines that are wrong in just the same way as one. @param {Api.Order} order @param {number} at */
function twinsOf({ lines }, at) {
  /** @param {Api.Line} line */
  const productOf = line => JSON.stringify([line.typeCode, line.options]);
  return [...lines.keys()].filter(other => other !== at && productOf(lines[other]) === productOf(lines[at]));
}

/** @param {Api.OrderRequest} request @param {number[]} places @param {Partial<Api.LineRequest>} change */
const withChange = (request, places, change) =>
  request.lines.map((line, at) => (places.includes(at) ? { ...line, ...change } : line));

/** @param {Api.Order} order @param {number} at @param {Partial<Api.LineRequest>} change @param {AbortSignal} signal */
async function tryChange(order, at, change, signal) {
  const placed = withChange(await requestOf(order), [at], change).map((line, place) => ({ line, place }));
  const train = inTrains(placed).find(members => members.includes(placed[at])) ?? [];
  const trials = await tryLines(
    order,
    train.map(({ line }) => line),
    signal,
  );
  return trials[train.indexOf(placed[at])];
}

/** An approval makes no revision, so If-Match would not notice one that came meanwhile. @param {OrderDesk} desk */
async function requireUnchanged({ order, path }) {
  /** @type {Api.Order} */
  const now = await api(path);
  if (now.history.length !== order.history.length)
    throw new Error("The order has moved on meanwhile. Go back, and look at it again.");
}

/** @param {OrderDesk} desk @param {number} at @param {Partial<Api.LineRequest>} proposal */
export function askToMend(desk, at, proposal) {
  const { order, me, signal } = desk;
  const line = order.lines[at];
  // An overload is the fault of one load, and says nothing of other lines with this code.
  const isMistake = line.validation?.verdict === "fail" && line.typeCode.trim() !== "";
  const twins = isMistake ? twinsOf(order, at) : [];
  const shared = isMistake && isStaff(me) ? sharedMistake(order, line.typeCode) : null;
  const code = h("input", {
    class: "code",
    value: proposal.typeCode ?? line.typeCode,
    required: true,
    maxlength: 300,
    spellcheck: "false",
  });
  const outcome = h("div", { class: "stack tight", "aria-live": "polite" }, h("p", { class: "soft" }, "Checking…"));
  const remember = checkbox(`Remember "${line.typeCode}" as ${order.customer}'s article for this product`, {
    name: "remember",
  });
  let options = proposal.options ?? line.options;

  const change = () => ({ typeCode: code.value.trim(), options });

  /** What others get: the code, and only the options that were set here. */
  function remedy() {
    const added = Object.entries(options ?? {}).filter(([name, value]) => line.options?.[name] !== value);
    return { typeCode: code.value.trim(), options: Object.fromEntries(added) };
  }

  /** @type {Mend} */
  function refine(_, further) {
    code.value = further.typeCode ?? code.value;
    options = further.options ?? options;
    code.focus();
    changed();
  }

  /** @param {AbortSignal} call */
  async function preview(call) {
    try {
      const [trial] = await Promise.all([tryChange(order, at, change(), call), shared?.find(remedy(), call)]);
      const price = trial.price && `${money(trial.price.unitPrice, order.currency)} a piece`;
      const summary = row(verdictBadge(verdictOf(trial)), price, h("small", {}, optionsText(options)));
      fill(outcome, summary, faultsView(trial, order.currency, refine));
    } catch (error) {
      if (!call.aborted) fill(outcome, trouble(error));
    }
    if (!call.aborted) outcome.ariaBusy = "false";
  }

  const previewSoon = debounced(preview, 200, signal);
  const isOtherCode = () => code.value.trim() !== line.typeCode.trim();

  function changed() {
    outcome.ariaBusy = "true";
    remember.hidden = !isMistake || !isStaffOrErp(me) || !isOtherCode();
    previewSoon();
  }

  /** @param {Record<string, string>} values */
  async function mend(values) {
    const request = await requestOf(order);
    await requireUnchanged(desk);
    const isRemembered = values.remember && isOtherCode();
    if (isRemembered) {
      await api(address("/v1/cross-references", { customer: order.customer }), {
        body: { article: line.typeCode, ...remedy() },
      });
    }

    await desk.take(
      "",
      { ...request, lines: withChange(request, values.twins ? [at, ...twins] : [at], change()) },
      "PUT",
    );
    announce(`Line ${at + 1} is changed${isRemembered ? ", and the article is remembered" : ""}.`);
    fill(desk.errors, await shared?.mend(remedy()).catch(trouble));
  }

  code.addEventListener("input", changed);
  changed();
  const twinNumbers = twins.map(twin => twin + 1).join(", ");
  const alike =
    twins.length > 0 && checkbox(`Also the same lines of this order: ${twinNumbers}`, { name: "twins", checked: true });
  ask({
    title: `Change line ${at + 1}`,
    isWide: true,
    content: [
      field(
        "Type code",
        code,
        `The order says ${[line.typeCode || "nothing", optionsText(line.options)].filter(Boolean).join(", ")}.`,
      ),
      revisionWarnings(order),
      outcome,
      tightStack(alike, remember),
      shared?.element,
    ],
    submit: `Make revision ${order.revision + 1}`,
    onSubmit: mend,
  });
}
