// The other orders that have the same mistake, to be mended along with one.
import { api } from "../../core/api.js";
import { fill, h } from "../../core/dom.js";
import { counted } from "../../core/format.js";
import { button } from "../../ui/button.js";
import { checkbox, fieldset } from "../../ui/field.js";
import { row, stack } from "../../ui/layout.js";
import { notice } from "../../ui/notice.js";

/** @typedef {{ typeCode: string, options?: Api.Options }} Remedy */

/** @param {Api.Order} order @param {string} typeCode The code as it was typed. */
export function sharedMistake(order, typeCode) {
  const element = stack();
  /** @type {Set<string>} */
  const ticked = new Set();
  /** @type {Api.Mended[]} */
  let others = [];
  let hasMore = false;

  /** @param {Api.Mended} other */
  function choiceOf({ id, customer, reference, lines, problem }) {
    const text = `${reference} of ${customer}, ${lines.length === 1 ? "line" : "lines"} ${lines.join(", ")}`;
    const onchange = () => ticked.delete(id) || ticked.add(id);
    return checkbox(problem ? `${text}: ${problem}` : text, {
      name: id,
      checked: ticked.has(id),
      disabled: !!problem,
      onchange,
    });
  }

  function tickAll() {
    for (const { id, problem } of others) if (!problem) ticked.add(id);
    draw();
  }

  function draw() {
    const choices = fieldset(
      `The same mistake is in ${counted(others.length, "other order")}. Mend as well:`,
      h("div", { class: "scrolling" }, others.map(choiceOf)),
      others.length > 1 && row(button("Tick all", tickAll, { class: "small" })),
      hasMore && h("small", {}, "Still more orders have it. Mend these, and then go on from one of the rest."),
    );
    fill(element, others.length > 0 && choices);
  }

  return {
    element,

    /** @param {Remedy} to @param {AbortSignal} signal */
    async find(to, signal) {
      /** @type {Api.Mending} */
      const found = await api("/v1/mendings", { body: { typeCode, to }, signal });
      others = found.items.filter(({ id }) => id !== order.id);
      hasMore = found.more;
      draw();
    },

    /** Mends those that are ticked, and says what became of them. @param {Remedy} to */
    async mend(to) {
      const orders = others.filter(({ id }) => ticked.has(id)).map(({ id, revision }) => ({ id, revision }));
      if (!orders.length) return null;
      /** @type {Api.Mending} */
      const { items } = await api("/v1/mendings", { body: { typeCode, to, orders } });
      const left = items.filter(({ problem }) => problem);
      const reasons = left.map(({ id, reference, problem }) =>
        h("p", {}, h("a", { href: `/orders/${id}` }, reference || id), `: ${problem}`),
      );
      const done = h("p", {}, `Also mended: ${counted(items.length - left.length, "other order")}.`);
      return notice(left.length ? "review" : "pass", done, reasons);
    },
  };
}
