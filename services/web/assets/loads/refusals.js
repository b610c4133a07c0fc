// Says what a load lacks, and what the server has against it, in the words of the fields' labels.
import { ApiError } from "../core/api.js";
import { h } from "../core/dom.js";
import { notice, trouble } from "../ui/notice.js";
import { conditions, loadKindOf } from "./kinds.js";
import { motorFigures, motorLimits } from "./motor.js";

/** @param {string[]} open @param {Child} [more] */
export const openNotice = (open, more) =>
  notice("review", h("p", {}, h("b", {}, "Still to fill in or mend: "), `${open.join(", ")}.`), more);

/** @param {FieldGroup[]} groups */
function labelsOf(groups) {
  const specs = groups.filter(group => !group.rows).flatMap(group => group.fields);
  return new Map(specs.map(({ name, label }) => [name, label.replace(/^or (the )?/, "")]));
}

/** @param {string} path @param {string} message @param {Map<string, string>} labels */
function reworded(path, message, labels) {
  const name = path.replace(/^.*?application\.(mechanism\.|steady\.|move\.|motor\.)?/, "");
  const text = message.replace(/\b[a-z]+[A-Z]\w*/g, word => (labels.has(word) ? `“${labels.get(word)}”` : word));
  return h("p", {}, h("b", {}, `${labels.get(name) ?? name}: `), text);
}

/** @param {import("../draft/draft.js").Draft} draft @param {unknown} error */
export function refusalOf(draft, error) {
  const faults = error instanceof ApiError ? Object.entries(error.errors) : [];
  if (!faults.some(([path]) => path.includes("application"))) return trouble(error);

  const ofLoad = labelsOf([...(loadKindOf(draft)?.groups ?? []), conditions]);
  const ofMotor = labelsOf([motorFigures, motorLimits]);
  const reasons = faults.flatMap(([path, messages]) =>
    messages.map(message => reworded(path, message, path.includes(".motor.") ? ofMotor : ofLoad)),
  );
  return h("div", { role: "alert" }, notice("error", reasons));
}
