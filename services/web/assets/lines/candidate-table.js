import { h } from "../core/dom.js";
import { dotted, fieldText, money, number, optionsText, percent } from "../core/format.js";
import { button } from "../ui/button.js";
import { table } from "../ui/table.js";

/** @param {Api.Candidate} candidate */
function productOf({ typeCode, maker, options, notKept }) {
  const dropped = notKept?.map(({ name, value }) => fieldText(name, value)).join(", ");
  return h(
    "span",
    { class: "two-lines" },
    h("code", {}, typeCode),
    h("small", {}, dotted(maker, optionsText(options))),
    dropped && h("small", {}, h("b", {}, "Without your choice of "), dropped),
  );
}

/** @param {Api.Candidate} candidate @param {Mend} mend */
function useButton({ typeCode, options = {} }, mend) {
  return button("Use", event => mend(event, { typeCode, options }), {
    class: "small",
    "aria-label": `Use ${typeCode}`,
  });
}

/**
 * Products that carry a load.
 * @param {Api.Candidate[]} candidates @param {string | undefined} currency @param {Mend | null} mend
 */
export function candidateTable(candidates, currency, mend) {
  return table("Products", candidates, [
    { label: "Product", cell: productOf },
    { label: "Ratio", kind: "number", cell: ({ ratio }) => number(ratio) },
    { label: "Mass", kind: "number", cell: ({ massKg }) => massKg !== undefined && `${number(massKg)} kg` },
    { label: "Used", kind: "number", cell: ({ utilization }) => percent(utilization) },
    { label: "Price", kind: "number", cell: ({ unitPrice }) => money(unitPrice, currency) },
    mend !== null && { label: "Choice", kind: "actions", cell: candidate => useButton(candidate, mend) },
  ]);
}
