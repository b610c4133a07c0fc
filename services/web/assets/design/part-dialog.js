// Changes a part of the train or adds one, by its code or step by step.
import { productPicker } from "../choices/product-picker.js";
import { liveView } from "../draft/live-view.js";
import { findingsOf, findingView, isFault, suggestedCodes } from "../lines/findings.js";
import { checkCart, usualCurrency } from "../ordering/cart.js";
import { pageKit } from "../ordering/page-kit.js";
import { ask } from "../ui/dialog.js";
import { trouble } from "../ui/notice.js";

/** @param {import("./design.js").Design} design @param {Part | null} part @param {(part: Part) => void} onChosen */
export async function askForPart({ signal: pageSignal }, part, onChosen) {
  const closed = new AbortController();
  const signal = AbortSignal.any([pageSignal, closed.signal]);
  const picker = productPicker(pageKit, signal, part ?? {}, () => faults.refresh());
  const faults = liveView(signal, check, trouble);

  /** @param {AbortSignal} call @returns {Promise<Child>} */
  async function check(call) {
    const { typeCode, options } = await picker.read();
    if (!typeCode) return null;
    const { lines } = await checkCart({ currency: usualCurrency, lines: [{ typeCode, options, quantity: 1 }] }, call);
    const codes = lines[0].validation?.suggestions ?? [];
    const findings = findingsOf(lines[0]).filter(isFault);
    picker.follow(lines[0]);
    return [findings.map(finding => findingView(finding)), suggestedCodes(codes, (_, change) => picker.take(change))];
  }

  await ask({
    title: part ? "Change the part" : "Add a part at the machine's end",
    isWide: true,
    content: [picker.element, faults.element],
    submit: "Use this part",
    async onSubmit() {
      const { typeCode, options } = await picker.read();
      if (!typeCode) throw new Error("Paste a type code, or complete the choices.");
      onChosen({ typeCode, options });
    },
  });
  closed.abort();
}
