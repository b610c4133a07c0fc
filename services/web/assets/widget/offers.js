// Products that carry the buyer's load.
import { h } from "../core/dom.js";

/**
 * @typedef {object} Showing
 * @property {import("./voice.js").Voice} voice
 * @property {Kit} kit
 * @property {boolean} showsPrices
 * @property {(change: Partial<Api.LineRequest>) => void} take
 */

/** @param {Showing} showing @param {Api.Candidate} candidate @param {string | undefined} currency */
function offerView({ voice, showsPrices, take }, candidate, currency) {
  const { say, figure, money } = voice;
  const { typeCode, options = {}, unitPrice, inputSpeedRpm } = candidate;
  const facts = [
    [candidate.maker, candidate.name].filter(Boolean).join(" "),
    candidate.ratio && `i = ${figure(candidate.ratio)}`,
    candidate.ownMotor && say("with motor"),
    !candidate.ownMotor && inputSpeedRpm && say("needs {0} rpm at the input", figure(inputSpeedRpm)),
    showsPrices && unitPrice !== undefined && money(unitPrice, currency),
  ];
  const lost = candidate.notKept?.map(choice => choice.value).join(", ");
  const about = h(
    "span",
    {},
    h("code", {}, typeCode),
    h("small", {}, facts.filter(Boolean).join(" · ")),
    lost && h("small", {}, say("Without your choice of {0}", lost)),
  );
  const props = { type: "button", part: "button", "aria-label": say("Use {0}", typeCode) };
  return h("li", {}, about, h("button", { ...props, onclick: () => take({ typeCode, options }) }, say("Use")));
}

/** @param {Showing} showing @param {Api.Candidate[]} candidates @param {string | undefined} currency */
export const offerList = (showing, candidates, currency) =>
  h(
    "ul",
    { class: "offers" },
    candidates.map(candidate => offerView(showing, candidate, currency)),
  );

/** @param {Showing} showing @param {Api.Selection} found */
export function selectionView(showing, { candidates, closest, currency }) {
  const { say, notice } = showing.kit;
  if (candidates.length > 0) {
    return [h("p", {}, say("These products carry the load:")), offerList(showing, candidates, currency)];
  }

  const nearest = closest.at(0);
  return [
    notice("error", say("No product carries this load.")),
    nearest && h("small", {}, `${nearest.typeCode}: ${nearest.message}`),
  ];
}
