import { ApiError, isAbort } from "../core/api.js";
import { h } from "../core/dom.js";

const mostReasons = 20;

/** @param {string} tone A status, a verdict or a severity. @param {Child[]} content */
export const notice = (tone, ...content) => h("div", { class: "notice", "data-tone": tone }, content);

/** Stands in for content that there is none of. @param {Child[]} text */
export const empty = (...text) => h("p", { class: "empty" }, text);

/** What went wrong; nothing for a call that was only superseded. @param {unknown} error */
export function trouble(error) {
  if (isAbort(error)) return null;
  const message = error instanceof Error ? error.message : String(error);
  const reasons = error instanceof ApiError ? error.reasons : [message];
  const texts = reasons.slice(0, mostReasons).map(reason => h("p", {}, reason));
  const more = reasons.length > mostReasons && h("p", {}, `And ${reasons.length - mostReasons} more.`);
  return h("div", { class: "notice", "data-tone": "error", role: "alert" }, texts, more);
}
