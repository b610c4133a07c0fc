import { h } from "../core/dom.js";
import { number, percent, words } from "../core/format.js";

/** @type {Record<string, string>} */
export const verdictWords = { pass: "passes", fail: "fails", review: "needs review", skipped: "not checked" };

/** @param {Api.Check} check */
function checkBar(check) {
  const meter = h("span", {
    class: "meter",
    role: "meter",
    "aria-label": words(check.rule),
    "aria-valuenow": Math.min(100, Math.round(check.utilization * 100)),
    "aria-valuetext": `${percent(check.utilization)}, ${verdictWords[check.verdict]}`,
    "--share": `${Math.min(100, check.utilization * 80)}%`,
  });
  const limit = check.upperLimit ? `${number(check.limit)}–${number(check.upperLimit)}` : number(check.limit);
  return h(
    "li",
    { "data-tone": check.verdict, title: check.source },
    h("span", {}, words(check.rule)),
    meter,
    h("b", { class: "number" }, check.limit > 0 ? percent(check.utilization) : "?"),
    h("small", { class: "number" }, `${number(check.actual)} of ${limit} ${check.unit}`),
  );
}

/** How much of each limit the load uses. @param {Api.Check[]} checks */
export const checkBars = checks => h("ul", { class: "checks" }, checks.map(checkBar));
