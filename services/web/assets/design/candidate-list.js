// The products that a selection has found, each to compare or to choose.
import { sheetAddress } from "../catalogue/sheet-link.js";
import { h } from "../core/dom.js";
import { dotted, money, number, optionsText, percent } from "../core/format.js";
import { writeParts } from "../draft/parts.js";
import { button } from "../ui/button.js";
import { table } from "../ui/table.js";
import { comparedIn, mostCompared, setCompared } from "./compared.js";

/** @typedef {import("./design.js").Design} Design */

/** With its coupling, as a draft holds it. @param {Api.Candidate} candidate */
function driveOf(candidate) {
  const products = candidate.coupling ? [candidate, candidate.coupling] : [candidate];
  return writeParts(products.map(({ typeCode, options = {} }) => ({ typeCode, options })));
}

/** @param {Api.Candidate} candidate */
function productOf({ typeCode, options, maker, name, coupling, why }) {
  return h(
    "span",
    { class: "two-lines", title: why },
    h("a", { href: sheetAddress(typeCode, options) }, h("code", {}, typeCode)),
    h("small", {}, dotted(`${maker} ${name}`, optionsText(options))),
    coupling && h("small", {}, "With the coupling ", h("code", {}, coupling.typeCode)),
  );
}

/** That of the coupling counts too. @param {Api.Candidate} candidate */
function priceOf({ unitPrice, coupling }) {
  const ofCoupling = coupling ? coupling.unitPrice : 0;
  return unitPrice === undefined || ofCoupling === undefined ? undefined : unitPrice + ofCoupling;
}

/** Brings the ticks in line with the draft. @param {Design["draft"]} draft @param {Element} list */
export function markCompared(draft, list) {
  const compared = comparedIn(draft);
  for (const box of list.querySelectorAll("input")) {
    box.checked = compared.includes(box.value);
    box.disabled = !box.checked && compared.length >= mostCompared;
  }
}

/** @param {Design} design @param {Api.Selection} found */
export function candidateList({ draft, go }, { candidates, currency }) {
  /** @param {Api.Candidate} candidate */
  function compareBox(candidate) {
    const box = h("input", {
      type: "checkbox",
      value: driveOf(candidate),
      "aria-label": `Compare ${candidate.typeCode}`,
    });
    box.addEventListener("change", () => setCompared(draft, box.value, box.checked));
    return box;
  }

  /** @param {Api.Candidate} candidate */
  function chooseButton(candidate) {
    const props = { class: "small", "aria-label": `Choose ${candidate.typeCode}` };
    return button("Choose", () => go({ train: driveOf(candidate), step: "drive" }), props);
  }

  const list = table("Products", candidates, [
    { label: "Product", cell: productOf },
    { label: "Ratio", kind: "number", cell: ({ ratio }) => number(ratio) },
    { label: "Input", kind: "number", cell: ({ inputSpeedRpm }) => inputSpeedRpm && `${number(inputSpeedRpm)} rpm` },
    { label: "Mass", kind: "number", cell: ({ massKg }) => massKg !== undefined && `${number(massKg)} kg` },
    { label: "Used", kind: "number", cell: ({ utilization }) => percent(utilization) },
    { label: "Price", kind: "number", cell: candidate => money(priceOf(candidate), currency) },
    { label: "Compare", kind: "number", cell: compareBox },
    { label: "Choice", kind: "actions", cell: chooseButton },
  ]);
  markCompared(draft, list);
  return list;
}
