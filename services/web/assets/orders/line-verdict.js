// A judged line in a word, and what stands in its way.
import { allowedValues, findingsOf, findingView, isFault } from "../lines/findings.js";
import { adviceOf } from "../lines/line-view.js";
import { badge } from "../ui/badge.js";

/**
 * @typedef {{ line: Api.Line, findings: Api.Finding[] }} Judged The findings are those of the order about this line.
 */

const verdictNames = { pass: "Passes", review: "Needs review", fail: "Fails", skipped: "Not judged" };

/** @param {Judged} judged @returns {Api.Verdict} */
export function verdictOf({ line, findings }) {
  const verdicts = [line.validation?.verdict, line.sizing?.verdict];
  const severities = findings.map(finding => finding.severity);
  if (verdicts.includes("fail") || severities.includes("error")) return "fail";
  if (verdicts.includes("review") || severities.includes("review")) return "review";
  return line.validation ? "pass" : "skipped";
}

/** @param {Api.Verdict} verdict */
export const verdictBadge = verdict => badge(verdict, verdictNames[verdict]);

/**
 * The faults with their remedies, and the order's notes on the line.
 * @param {Judged} judged @param {string} currency @param {Mend} mend
 */
export function faultsView(judged, currency, mend) {
  const { line, findings } = judged;
  const shown = [...findings, ...findingsOf(line).filter(isFault)];
  return [
    shown.map(finding => findingView(finding, allowedValues(line, finding, mend))),
    verdictOf(judged) === "fail" && adviceOf(line, currency, mend),
  ];
}
