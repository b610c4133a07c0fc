import { h } from "../core/dom.js";
import { notice } from "./notice.js";

const mostShown = 20;

/** What the API says of a file that it has taken. @param {string[] | undefined} remarks */
export function remarksView(remarks = []) {
  const texts = remarks.slice(0, mostShown).map(remark => h("p", {}, remark));
  const more = remarks.length > mostShown && h("p", {}, `And ${remarks.length - mostShown} more.`);
  return remarks.length > 0 && notice("review", texts, more);
}
