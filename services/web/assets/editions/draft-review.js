// What the check finds in a draft, how it differs from the current edition, and publishing it.
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { counted, words } from "../core/format.js";
import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { card, section } from "../ui/card.js";
import { ask } from "../ui/dialog.js";
import { textField } from "../ui/field.js";
import { stack } from "../ui/layout.js";
import { notice } from "../ui/notice.js";
import { withRefusals } from "../ui/refusals.js";
import { table } from "../ui/table.js";

/** @param {string} noun @param {number} count @param {number} shown @param {HTMLElement} list */
function findings(noun, count, shown, list) {
  list.classList.add("bounded");
  return count > 0 && section(counted(count, noun), list, count > shown && h("small", {}, `${shown} are shown.`));
}

/** @param {Api.EditionReport} report */
function problemsView({ problems, problemCount }) {
  const list = table("Problems", problems, [
    { label: "File", cell: problem => h("code", {}, problem.file) },
    { label: "Row", kind: "number", cell: problem => problem.row },
    { label: "Rule", cell: problem => words(problem.rule) },
    { label: "Problem", cell: problem => problem.message },
  ]);
  return findings("problem", problemCount, problems.length, list);
}

/** @param {Api.EditionReport} report */
function changesView({ changes, changeCount }) {
  const list = table("Changes", changes, [
    { label: "File", cell: change => h("code", {}, change.file) },
    { label: "Item", cell: change => change.item },
    { label: "Change", cell: change => words(change.change) },
    { label: "Now", cell: change => change.from },
    { label: "New", cell: change => change.to },
  ]);
  return findings("change", changeCount, changes.length, list);
}

/**
 * Why the draft cannot be published, if anything stands against it.
 * @param {Api.Edition} draft @param {Api.EditionReport} report
 */
function obstacleOf({ basedOn }, { problemCount, version, comparedWith }) {
  if (problemCount > 0) return notice("error", "The draft has problems, so it cannot be published.");
  if (version === comparedWith) return notice("info", "The draft is the same as the current edition.");
  const isOutdated = basedOn && basedOn !== comparedWith;
  return isOutdated && notice("error", "Another edition has been published since. Make the change in that one.");
}

/** @param {Api.Edition} draft @param {Api.EditionReport} report */
function askToPublish(draft, { changeCount, comparedWith }) {
  const consequence = `New orders are judged with its ${counted(changeCount, "change")} at once, on every server.`;
  /** @param {Record<string, string>} values */
  const onSubmit = ({ note }) => api("/v1/catalog/editions", { body: { ...draft, basedOn: comparedWith, note } });
  const content = [
    h("p", {}, consequence),
    textField("What was changed, and why", { name: "note", value: draft.note, required: true }),
  ];
  return ask(
    withRefusals({ title: "Publish this edition?", content, submit: "Publish it", isDangerous: true, onSubmit }),
  );
}

/** @param {boolean} mayPublish @param {() => void} onPublished */
export function draftReview(mayPublish, onPublished) {
  const element = stack();
  let latest = 0;

  function clear() {
    latest += 1;
    fill(element);
  }

  /** @param {Api.Edition} draft @param {Api.EditionReport} report */
  async function publish(draft, report) {
    if (!(await askToPublish(draft, report))) return;
    announce(`The edition ${report.version} is current.`);
    clear();
    onPublished();
  }

  /** @param {Api.Edition} draft */
  async function check(draft) {
    clear();
    const turn = latest;
    /** @type {Api.EditionReport} */
    const report = await api("/v1/catalog/editions/check", { body: draft });
    if (turn !== latest) return;
    const obstacle = obstacleOf(draft, report);
    const publisher = mayPublish && !obstacle && button("Publish", () => publish(draft, report), { class: "primary" });
    const verdict = obstacle || notice("pass", "The draft passes the check. Nothing is published yet.");
    fill(element, card("The draft", publisher, verdict, problemsView(report), changesView(report)));
    focusOn(element.querySelector("h2"));
  }

  return { element, check, clear };
}
