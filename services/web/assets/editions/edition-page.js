// The files of one edition.
import { api, saveFile } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted } from "../core/format.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { openDialog } from "../ui/dialog.js";
import { textField } from "../ui/field.js";
import { heading } from "../ui/heading.js";
import { fieldGrid, row, stack } from "../ui/layout.js";
import { empty } from "../ui/notice.js";
import { rowButton } from "../ui/row-button.js";
import { table } from "../ui/table.js";
import { fileNameOf } from "./draft-form.js";

/** Spreadsheets take a CSV file for UTF-8 only if it has a byte-order mark. @param {Api.EditionFile} file */
const save = ({ path, text }) => saveFile(new Blob([path.endsWith(".csv") ? "\ufeff" : "", text]), fileNameOf(path));

/** @param {Api.EditionFile} file */
function view(file) {
  const text = h("pre", { class: "file-text", tabindex: 0, role: "group", "aria-label": "The file's text" }, file.text);
  const close = button("Close", () => dialog.close());
  const dialog = openDialog(file.path, [text, row(close)], { isWide: true });
}

/** @param {Api.EditionFile[]} files */
function filesView(files) {
  if (files.length === 0) return empty("No file matches.");
  /** @param {Api.EditionFile} file */
  const actionsOf = file => [
    rowButton("View", file.path, () => view(file)),
    rowButton("Download", file.path, () => save(file)),
  ];
  return [
    table("Files", files, [
      { label: "File", cell: file => h("code", {}, file.path) },
      { label: "Lines", kind: "number", cell: file => file.text.trimEnd().split("\n").length.toLocaleString() },
      { label: "Actions", kind: "actions", cell: actionsOf },
    ]),
    h("small", { role: "status" }, counted(files.length, "file")),
  ];
}

/** @param {PageContext} context */
export async function show({ root, params, signal }) {
  /** @type {Api.Edition} */
  const edition = await api(`/v1/catalog/editions/${encodeURIComponent(params.version)}`, { signal });
  const files = stack(filesView(edition.files));

  /** @param {Event} event */
  function filter({ target }) {
    const wanted = /** @type {HTMLInputElement} */ (target).value
      .trim()
      .toLowerCase();
    const named = edition.files.filter(file => file.path.toLowerCase().includes(wanted));
    const holding = edition.files.filter(file => !named.includes(file) && file.text.toLowerCase().includes(wanted));
    fill(files, filesView([...named, ...holding]));
  }

  const saveAll = () => saveFile(new Blob([JSON.stringify(edition)]), `edition-${edition.basedOn}.json`);
  const finder = fieldGrid(textField("Find by name or content", { type: "search", oninput: filter }));
  fill(
    root,
    heading(`Edition ${edition.basedOn}`, "A published edition never changes.", button("Download as JSON", saveAll)),
    card("Files", null, h("div", { class: "roomy" }, finder), files),
  );
}
