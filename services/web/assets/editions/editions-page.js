// The publications of the catalogue, and publishing another.
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { moment } from "../core/format.js";
import { isAdministrator } from "../core/roles.js";
import { badge } from "../ui/badge.js";
import { attempt } from "../ui/button.js";
import { card } from "../ui/card.js";
import { heading } from "../ui/heading.js";
import { row, stack } from "../ui/layout.js";
import { pagedList } from "../ui/paged-list.js";
import { rowButton } from "../ui/row-button.js";
import { table } from "../ui/table.js";
import { draftForm } from "./draft-form.js";
import { draftReview } from "./draft-review.js";

/** @param {Api.Publication} publication @param {number} index */
const editionView = ({ version }, index) =>
  row(h("a", { href: `/editions/${version}` }, h("code", {}, version)), index === 0 && badge("pass", "Current"));

/** @param {PageContext} context */
export function show({ root, signal, me }) {
  const errors = stack();
  const review = draftReview(isAdministrator(me), () => {
    chooser.reset();
    publications.reload();
  });

  /** @param {string} version @param {string} current */
  async function restore(version, current) {
    /** @type {Api.Edition} */
    const { files } = await api(`/v1/catalog/editions/${version}`, { signal });
    await review.check({ basedOn: current, note: `Back to ${version}`, files });
  }

  /** @param {Api.Publication} publication @param {string} current */
  const restoreButton = ({ version }, current) =>
    version !== current &&
    rowButton("Restore", version, event => attempt(event, errors, () => restore(version, current)));

  /** @param {Api.Publication[]} items */
  const view = items =>
    table("Publications", items, [
      { label: "Edition", cell: editionView },
      { label: "Published", cell: each => moment(each.publishedAt) },
      { label: "By", cell: each => each.by },
      { label: "Note", cell: each => each.note },
      isAdministrator(me) && { label: "Actions", kind: "actions", cell: each => restoreButton(each, items[0].version) },
    ]);

  const publications = pagedList({ path: "/v1/catalog/editions", signal, view, none: "There is no edition yet." });
  const chooser = draftForm(review.check);
  chooser.addEventListener("input", review.clear);
  fill(
    root,
    heading("Editions", "The makers' data. An order is judged under the edition that was current when it came in."),
    card("Publications", null, errors, publications.element),
    card("Check a draft", null, chooser),
    review.element,
  );
}
