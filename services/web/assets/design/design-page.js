// The designer: from a machine and a motor to a drive that carries it, in four steps that all live in the address.
import { navigate } from "../core/address.js";
import { fill, h } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { draftOf } from "../draft/draft.js";
import { shareButton } from "../draft/share-button.js";
import { button } from "../ui/button.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { driveStep } from "./drive-step.js";
import { machineStep } from "./machine-step.js";
import { motorStep } from "./motor-step.js";
import { productsStep } from "./products-step.js";
import { driveSummary, machineSummary, motorSummary, productsSummary } from "./summaries.js";

const steps = [
  { key: "machine", name: "Machine", view: machineStep, summary: machineSummary },
  { key: "motor", name: "Motor", view: motorStep, summary: motorSummary },
  { key: "products", name: "Products", view: productsStep, summary: productsSummary },
  { key: "drive", name: "Drive and order", view: driveStep, summary: driveSummary },
];

/** @param {import("./design.js").Design} design @param {string} current */
function stepList({ draft, go }, current) {
  const items = steps.map(({ key, name, summary }, at) => {
    const state = h("small", {}, summary(draft));
    draft.onChange(() => fill(state, summary(draft)));
    const content = [h("span", { class: "place" }, at + 1), h("b", {}, name), state];
    return h(
      "li",
      {},
      button(content, () => go({ step: key }), { "aria-current": key === current && "step" }),
    );
  });
  return h("nav", { "aria-label": "Steps" }, h("ol", { class: "steps" }, items));
}

/** @param {PageContext} context */
export function show(context) {
  const { root, signal, me } = context;
  const draft = draftOf(context);
  const step = steps.find(({ key }) => key === draft.get("step")) ?? steps[0];
  /** @type {import("./design.js").Design} */
  const design = { draft, signal, me, go: changes => navigate(draft.addressWith(changes)) };
  const comesFromStep = root.querySelector(".steps") !== null;
  const content = stack(step.view(design));
  const restart = h("a", { class: "button quiet", href: "/design" }, "Start again");

  fill(
    root,
    heading("Drive designer", "From the machine to a drive that carries it.", [restart, shareButton()]),
    stepList(design, step.key),
    content,
  );
  if (comesFromStep) {
    scrollTo(0, 0);
    focusOn(content.querySelector("h2"), { preventScroll: true });
  }
}
