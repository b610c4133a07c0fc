// What the staff tell each other about an order.
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { dotted, moment } from "../core/format.js";
import { attempt } from "../ui/button.js";
import { card } from "../ui/card.js";
import { textArea } from "../ui/field.js";
import { valuesOf } from "../ui/form.js";
import { row, stack, tightStack } from "../ui/layout.js";
import { trouble } from "../ui/notice.js";

/** @param {Api.Comment} comment */
function commentView({ at, by, revision, text }) {
  const about = h("small", {}, dotted(by, moment(at), `revision ${revision}`));
  return h("div", { class: "comment" }, h("p", { class: "written" }, text), about);
}

/** @param {string} path The order's address in the API. @param {AbortSignal} signal */
export function commentsCard(path, signal) {
  const list = tightStack();
  const errors = stack();

  async function load() {
    /** @type {{ items: Api.Comment[] }} */
    const { items } = await api(`${path}/comments`, { signal });
    fill(list, items.map(commentView));
  }

  async function add() {
    await api(`${path}/comments`, { body: valuesOf(writer) });
    writer.reset();
    await load();
  }

  const text = textArea(
    "Comment",
    { name: "text", rows: 2, maxlength: 4000, required: true },
    "The buyer never sees it.",
  );
  const writer = h("form", { class: "stack tight" }, text, errors, row(h("button", { class: "small" }, "Add comment")));
  writer.addEventListener("submit", event => attempt(event, errors, add));
  load().catch(error => fill(list, trouble(error)));
  return card("Comments", null, list, writer);
}
