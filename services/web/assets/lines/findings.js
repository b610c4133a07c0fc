// What is wrong with a line, and the values that would do.
import { h } from "../core/dom.js";
import { words } from "../core/format.js";
import { button } from "../ui/button.js";
import { row } from "../ui/layout.js";
import { notice } from "../ui/notice.js";

/** @type {Record<string, string>} */
const severities = { error: "Error", review: "To review", warning: "Note" };

/** @param {Api.Line} line */
export const findingsOf = line => [...(line.validation?.findings ?? []), ...(line.sizing?.findings ?? [])];

/** Whether it rejects or holds an order. @param {Api.Finding} finding */
export const isFault = finding => finding.severity !== "warning";

/** @param {Api.Finding} finding @param {Child} [more] */
export function findingView(finding, more) {
  const source = finding.source && h("small", {}, ` (${finding.source})`);
  return notice(
    finding.severity,
    h("p", {}, h("b", {}, `${severities[finding.severity]}: `), finding.message, source),
    more,
  );
}

/**
 * The values that would do. Those of an option can be applied with a click.
 * @param {Api.Line} line @param {Api.Finding} finding @param {Mend | null} mend
 */
export function allowedValues(line, { segment, allowed = [], rule }, mend) {
  if (!segment || !allowed.length || segment === "series") return null;
  const isInCode =
    ["code", "maker", "phrase"].includes(segment) || line.product?.segments.some(part => part.name === segment);
  const isOption = !isInCode && rule !== "unknown-option";
  const values = allowed.map(value => {
    const isRange = value.includes(" to ");
    if (!mend || !isOption || isRange) return h("code", {}, value || "(left out)");
    const label = `Set ${words(segment).toLowerCase()} to ${value}`;
    const change = { options: { ...line.options, [segment]: value } };
    return button(value, event => mend(event, change), { class: "small", "aria-label": label });
  });
  return row(h("small", {}, "Would do:"), values);
}

/** The codes that may have been meant. @param {string[]} codes @param {Mend | null} mend */
export function suggestedCodes(codes, mend) {
  return row(
    codes.map((typeCode, at) => {
      const code = h("code", {}, typeCode);
      const props = { class: at === 0 && "primary", "aria-label": `Use ${typeCode}` };
      return mend ? button(code, event => mend(event, { typeCode }), props) : code;
    }),
  );
}
