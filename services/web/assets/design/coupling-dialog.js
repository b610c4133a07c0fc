// Finds a coupling between the train's last shaft and the machine's.
import { fetchSheet } from "../catalogue/sheet-link.js";
import { h } from "../core/dom.js";
import { readFields } from "../draft/fields.js";
import { liveView } from "../draft/live-view.js";
import { writeParts } from "../draft/parts.js";
import { candidateTable } from "../lines/candidate-table.js";
import { readLoad } from "../loads/load.js";
import { openNotice, refusalOf } from "../loads/refusals.js";
import { button } from "../ui/button.js";
import { openDialog } from "../ui/dialog.js";
import { fieldGrid, row } from "../ui/layout.js";
import { empty, notice } from "../ui/notice.js";
import { numberField } from "../ui/number-field.js";
import { machineShaft, select } from "./design.js";

/** @param {Part} part @param {AbortSignal} signal */
async function shaftOf(part, signal) {
  const { dimensions } = await fetchSheet(part, signal);
  return dimensions.find(dimension => dimension.role === "shaft")?.value;
}

/** @param {import("./design.js").Design} design @param {Part[]} parts */
export function askForCoupling({ draft, signal: pageSignal }, parts) {
  const closed = new AbortController();
  const signal = AbortSignal.any([pageSignal, closed.signal]);
  const last = parts[parts.length - 1];
  let diameter = /** @type {number | undefined} */ (readFields(draft, [machineShaft]).values[machineShaft.name]);
  const found = liveView(signal, search, error => refusalOf(draft, error));

  /** @type {Mend} */
  function take(_, { typeCode = "", options = {} }) {
    draft.set({ train: writeParts([...parts, { typeCode, options }]), [machineShaft.name]: diameter });
    dialog.close();
  }

  /** @param {AbortSignal} call @returns {Promise<Child>} */
  async function search(call) {
    const shaft = await shaftOf(last, call);
    const { application, open } = readLoad(draft);
    if (shaft === undefined) {
      const advice =
        "ends in no solid shaft whose diameter the catalogue gives. Change its output, or add a part by its code.";
      return notice("review", h("p", {}, h("code", {}, last.typeCode), ` ${advice}`));
    }

    if (!application) return openNotice(open.length > 0 ? open : ["The machine"]);
    const from = `the shaft of ${shaft.toLocaleString()} mm on ${last.typeCode}`;
    if (diameter === undefined) return empty(`Give the machine's shaft, to join it to ${from}.`);

    const options = { bore1: shaft, bore2: diameter };
    const currency = draft.get("currency") || undefined;
    const selection = await select({ application, layouts: ["component"], options, currency, limit: 5 }, call);
    if (selection.total > 0) {
      return [
        h("p", {}, `These fit ${from}, and carry the load.`),
        candidateTable(selection.candidates, selection.currency, take),
      ];
    }

    const reasons =
      selection.closest.length > 0
        ? selection.closest.map(miss => `${miss.typeCode}: ${miss.message}`)
        : selection.notes;
    return notice(
      "fail",
      h("p", {}, `No coupling fits ${from} and carries the load.`),
      reasons.map(reason => h("small", {}, reason)),
    );
  }

  const field = numberField(machineShaft.label, {
    ...machineShaft,
    value: diameter,
    onChange(value) {
      diameter = value;
      found.refresh();
    },
  });
  const back = button("Back", () => dialog.close());
  const dialog = openDialog("Add a coupling", [fieldGrid(field), found.element, row(back)], { isWide: true });
  dialog.addEventListener("close", () => closed.abort());
}
