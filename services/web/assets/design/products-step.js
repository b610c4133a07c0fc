// The third step: the products of all makers that carry the load, and a few of them side by side.
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { counted, number } from "../core/format.js";
import { groupView } from "../draft/groups.js";
import { liveView } from "../draft/live-view.js";
import { refusalOf } from "../loads/refusals.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { row, stack, tightStack } from "../ui/layout.js";
import { notice } from "../ui/notice.js";
import { candidateList, markCompared } from "./candidate-list.js";
import { comparedIn } from "./compared.js";
import { comparison } from "./comparison.js";
import { lacking, readApplication, select } from "./design.js";
import { readWishes, wishGroups } from "./wishes.js";

/** @typedef {import("./design.js").Design} Design */

const listedAtOnce = 8;

/** @param {Design} design */
function wishesCard({ draft, signal }) {
  const fields = stack(wishGroups([]).map(group => groupView(draft, group)));
  /** @type {Promise<Api.Page<Api.Series>>} */
  const series = api("/v1/catalog/series", { signal });

  /** @param {Api.Page<Api.Series>} list */
  function offerMakers({ items }) {
    const makers = [...new Set(items.map(item => item.maker))].filter(maker => maker !== draft.get("maker"));
    fields.querySelector("[name=maker]")?.append(...makers.map(maker => h("option", {}, maker)));
  }

  // Without the list, the filter just offers any maker.
  series.then(offerMakers, () => {});
  return card("What else must it meet?", null, fields);
}

/** @param {Api.Selection} found */
function titleOf({ total }) {
  if (total === 0) return "No product carries this load";
  return `${counted(total, "product")} ${total === 1 ? "carries" : "carry"} this load`;
}

/** @param {Design} design @param {Api.Selection} found @param {Child} more */
function foundCard(design, found, more) {
  const { ratios, candidates, closest, notes } = found;
  const misses = closest.map(miss => notice("fail", h("p", {}, h("code", {}, miss.typeCode), `: ${miss.message}`)));
  return card(
    titleOf(found),
    ratios && h("small", {}, `This motor suits ratios from ${number(ratios.min)} to ${number(ratios.max)}.`),
    candidates.length > 0 && candidateList(design, found),
    more,
    misses.length > 0 && tightStack(h("p", {}, "These come closest:"), misses),
    tightStack(notes.map(note => h("small", {}, note))),
  );
}

/**
 * The comparison lies below the list, so this stays in sight meanwhile.
 * @param {Design["draft"]} draft @param {Element} target
 */
function wayToComparison(draft, target) {
  const element = h("div", { class: "row floating" });
  function jump() {
    target.scrollIntoView();
    focusOn(target.querySelector("h2"), { preventScroll: true });
  }

  function draw() {
    const count = comparedIn(draft).length;
    fill(element, count > 1 && button(`See ${count} side by side ↓`, jump, { class: "primary" }));
  }

  draft.onChange(draw);
  draw();
  return element;
}

/** @param {Design} design */
export function productsStep(design) {
  const { draft, signal } = design;
  let limit = listedAtOnce;
  /** @param {unknown} error */
  const explain = error => refusalOf(draft, error);
  const list = liveView(signal, search, explain);
  const compared = liveView(signal, call => comparison(design, call), explain);

  function read() {
    const { application, open } = readApplication(draft);
    const wishes = readWishes(draft);
    const question = { application, ...wishes.filters, currency: draft.get("currency") || undefined, limit };
    return { question, open: [...new Set([...open, ...wishes.open])] };
  }

  function showMore() {
    limit += 2 * listedAtOnce;
    list.refresh();
  }

  /** @param {AbortSignal} call */
  async function search(call) {
    const { question, open } = read();
    if (open.length > 0) return lacking(design, open);
    const found = await select(question, call);
    const mayHaveMore = found.candidates.length === limit && found.total > limit;
    return foundCard(design, found, mayHaveMore && row(button("Show more", showMore)));
  }

  // Ticking a product changes the draft, but not the search.
  let asked = JSON.stringify(read());
  draft.onChange(() => {
    const wanted = JSON.stringify(read());
    if (wanted !== asked) list.refresh();
    asked = wanted;
    markCompared(draft, list.element);
    compared.refresh();
  });
  fill(compared.element);
  return [wishesCard(design), stack(list.element, wayToComparison(draft, compared.element)), compared.element];
}
