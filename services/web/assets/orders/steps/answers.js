// The steps that end an order, or its review.
import { h } from "../../core/dom.js";
import { money } from "../../core/format.js";
import { ask } from "../../ui/dialog.js";
import { checkbox, fieldset, textArea } from "../../ui/field.js";
import { notice } from "../../ui/notice.js";

/** @param {boolean} required @param {string} [hint] */
export const reasonField = (required, hint) =>
  textArea("Reason, for the history", { name: "reason", maxlength: 1000, required }, hint);

/** @param {OrderDesk} desk */
export function askToAccept({ order, take }) {
  const { lines, quote, currency } = order;
  const optional = [...lines.keys()].filter(at => lines[at].optional);
  const choices = optional.map(at => {
    const { quantity, typeCode } = lines[at];
    const text = `Line ${at + 1}: ${quantity} × ${typeCode}, ${money(quote?.lines[at].total, currency)}`;
    return checkbox(text, { name: `line${at}` });
  });
  ask({
    title: "Accept the quote for the buyer",
    content: [
      h("p", {}, `Quote ${quote?.number} comes to ${money(quote?.total, currency)} net. An accepted order is final.`),
      choices.length > 0 && fieldset("Optional lines to take as well", choices),
      reasonField(false),
    ],
    submit: "Accept",
    onSubmit(values) {
      const optionalLines = optional.filter(at => values[`line${at}`]).map(at => at + 1);
      return take("/accept", { reason: values.reason || undefined, optionalLines });
    },
  });
}

/** @param {OrderDesk} desk */
export function askToRefuse({ take }) {
  ask({
    title: "Refuse the order",
    content: textArea(
      "Reason, for the buyer",
      { name: "reason", maxlength: 1000, required: true },
      "The buyer gets it as it is written. The order can still be edited.",
    ),
    submit: "Refuse it",
    isDangerous: true,
    onSubmit: ({ reason }) => take("/review", { decision: "refuse", reason }),
  });
}

/** @param {OrderDesk} desk */
export function askToCancel({ order, take }) {
  const instead = h("a", { href: `/orders/${order.id}/edit` }, "edit it");
  const warning = `This is final, and ${order.customer} cannot use the order number ${order.reference} again.`;
  ask({
    title: "Cancel the order",
    content: [
      reasonField(false),
      notice("review", h("p", {}, `${warning} To correct the order, `, instead, " instead.")),
    ],
    submit: "Cancel it for good",
    isDangerous: true,
    onSubmit: ({ reason }) => take("/cancel", { reason: reason || undefined }),
  });
}
