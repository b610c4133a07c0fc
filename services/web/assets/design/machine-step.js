// The first step: pick the machine by its picture, give its figures, and see the load that comes of them.
import { fill, h } from "../core/dom.js";
import { liveView } from "../draft/live-view.js";
import { drawingOf } from "../loads/drawings.js";
import { loadKindOf, outputForms } from "../loads/kinds.js";
import { exampleOf, loadFields, readLoad } from "../loads/load.js";
import { mechanisms } from "../loads/mechanisms.js";
import { openNotice, refusalOf } from "../loads/refusals.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { stack } from "../ui/layout.js";
import { nextButton, select } from "./design.js";
import { loadView } from "./load-view.js";

/** @typedef {import("./design.js").Design} Design */

/** A search that no product meets still works out the machine, and takes no time. */
const noProduct = { ratio: { min: 999_999 }, limit: 1 };

/** @param {Design} design @param {LoadKind[]} kinds @param {string} size */
function gallery({ go }, kinds, size) {
  const pictures = kinds.map(kind => {
    const content = [drawingOf(kind), h("span", {}, h("b", {}, kind.name), " ", h("small", {}, kind.about))];
    return h(
      "li",
      {},
      button(content, () => go({ load: kind.key })),
    );
  });
  return h("ul", { class: `gallery ${size}` }, pictures);
}

/** @param {Design} design @param {AbortSignal} call @returns {Promise<Child>} */
async function workOut({ draft }, call) {
  const { application, open } = readLoad(draft);
  if (!application) return openNotice(open);
  return loadView(application, await select({ application, ...noProduct }, call));
}

/** @param {Design} design */
export function machineStep(design) {
  const { draft, signal, go } = design;
  const kind = loadKindOf(draft);
  if (!kind) {
    return [
      card("What does the drive move?", null, gallery(design, mechanisms, "large")),
      card("Or give the load at the output shaft", null, gallery(design, outputForms, "compact")),
    ];
  }

  const picture = h("div", { class: "picture" }, drawingOf(kind, draft));
  const load = liveView(
    signal,
    call => workOut(design, call),
    error => refusalOf(draft, error),
  );
  draft.onChange(() => fill(picture, drawingOf(kind, draft)));
  draft.onChange(load.refresh);

  const tools = [
    button("Fill in an example", () => go(exampleOf(kind)), { class: "small quiet" }),
    button("Another machine", () => go({ load: "" }), { class: "small" }),
  ];
  const form = card(kind.name, tools, loadFields(draft, kind), nextButton(design, "motor", "Go on to the motor"));
  const result = card("The load at the gear unit's output", null, kind.isMechanism && picture, load.element);
  return h("div", { class: "split halves" }, form, stack(result));
}
