import { h } from "../core/dom.js";
import { isFault } from "./findings.js";

/** @param {Api.Decoded} segment @param {Api.Finding | undefined} fault */
function meaningOf(segment, fault) {
  if (fault) return fault.severity === "error" ? "At fault" : "To review";
  return segment.meaning !== segment.value && segment.meaning;
}

/** A type code, part by part. @param {Api.Line} line */
export function segmentsView(line) {
  const faults = line.validation?.findings.filter(isFault) ?? [];
  const parts = line.product?.segments.map(segment => {
    const fault = faults.find(finding => finding.segment === segment.name);
    if (!segment.value && !fault) return null;
    const meaning = meaningOf(segment, fault);
    const content = [
      h("small", {}, segment.label),
      h("code", {}, segment.value || "?"),
      meaning && h("small", {}, meaning),
    ];
    return h("li", { "data-tone": fault?.severity, "--weight": Math.max(6, (meaning || "").length) }, content);
  });
  return h("ol", { class: "segments", "aria-label": "The parts of the code" }, parts);
}
