// A list that the API reads and replaces as a whole, edited an entry at a time.
import { api, download } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted } from "../core/format.js";
import { announce } from "../ui/announce.js";
import { actionButton, button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { confirmStep } from "../ui/confirm.js";
import { ask } from "../ui/dialog.js";
import { textField } from "../ui/field.js";
import { fileField } from "../ui/file-field.js";
import { fieldGrid, stack } from "../ui/layout.js";
import { empty } from "../ui/notice.js";
import { refusal, withRefusals } from "../ui/refusals.js";
import { remarksView } from "../ui/remarks.js";
import { rowButton } from "../ui/row-button.js";
import { table } from "../ui/table.js";

const mostRows = 100;

/**
 * @template T
 * @typedef {object} ListKind
 * @property {string} path
 * @property {string} field The field of the JSON that holds the entries.
 * @property {string} title
 * @property {string} noun
 * @property {string} fileHint
 * @property {string} nameField The field in which no two entries are the same.
 * @property {import("../ui/table.js").Column<T>[]} columns
 * @property {(entry?: T) => Child} fieldsOf
 * @property {(values: Record<string, string>, numbers: Record<string, number | undefined>, before?: T) => T} entryOf
 */

/**
 * @template T
 * @param {ListKind<T>} kind @param {boolean} mayChange @param {AbortSignal} signal
 */
export async function wholeList(kind, mayChange, signal) {
  const { path, field, noun } = kind;
  /** @param {T} entry */
  const nameOf = entry => String(/** @type {Record<string, unknown>} */ (entry)[kind.nameField]);
  const rows = stack();
  const remarks = stack();
  /** @type {() => Promise<T[]>} */
  const read = async () => /** @type {Record<string, T[]>} */ (await api(path, { signal }))[field];
  let entries = await read();
  let wanted = "";

  /** @param {object} body */
  async function replace(body) {
    /** @type {Record<string, T[]> & { notes?: string[] }} */
    const stored = await api(path, { method: "PUT", body });
    entries = stored[field];
    fill(remarks, remarksView(stored.notes));
    draw();
    announce(`The list is saved. It has ${counted(entries.length, noun)}.`);
  }

  /**
   * Changes the list as it is now, so that what others have added since stays.
   * @param {T | undefined} old @param {T[]} heirs
   */
  async function exchange(old, heirs) {
    const fresh = await read();
    const at = fresh.findIndex(each => old && nameOf(each) === nameOf(old));
    const taken = fresh.filter((_, index) => index !== at).map(each => nameOf(each).toLowerCase());
    if (heirs.some(heir => taken.includes(nameOf(heir).toLowerCase()))) {
      throw refusal(kind.nameField, `Another ${noun} in the list has the same name.`);
    }
    await replace({ [field]: at < 0 ? [...fresh, ...heirs] : fresh.toSpliced(at, 1, ...heirs) });
  }

  /** @param {T} [entry] */
  function edit(entry) {
    /** @type {import("../ui/form.js").FormOptions} */
    const options = {
      content: kind.fieldsOf(entry),
      submit: "Save",
      onSubmit: (values, numbers) => exchange(entry, [kind.entryOf(values, numbers, entry)]),
    };
    const title = entry ? `Edit ${nameOf(entry)}` : `New ${noun}`;
    return ask({
      title,
      isWide: true,
      ...withRefusals(options, refused => refused.replace(/^\w+\[\d+\]\.(\w+).*/, "$1")),
    });
  }

  /** @param {T} entry */
  function remove(entry) {
    const consequence = "New orders can no longer name it. Those that are stored stay as they are.";
    return confirmStep(`Remove ${nameOf(entry)}?`, consequence, "Remove it", () => exchange(entry, []));
  }

  function loadTable() {
    const file = fileField("Table", kind.fileHint);
    const loss = `It takes the place of the whole list, which has ${counted(entries.length, noun)}.`;
    const options = {
      title: "Load a table",
      content: [entries.length > 0 && h("p", {}, loss, " Download that first to keep it."), file.element],
      submit: entries.length > 0 ? "Replace the list" : "Load it",
      isDangerous: entries.length > 0,
      onSubmit: async () => replace(await file.read()),
    };
    return ask(withRefusals(options));
  }

  /** @param {T} entry */
  const actionsOf = entry => [
    rowButton("Edit", nameOf(entry), () => edit(entry)),
    rowButton("Remove", nameOf(entry), () => remove(entry), "danger"),
  ];

  function draw() {
    const found = entries.filter(entry =>
      Object.values(entry ?? {})
        .join(" ")
        .toLowerCase()
        .includes(wanted),
    );
    if (found.length === 0)
      return fill(rows, empty(entries.length ? `No ${noun} matches.` : `There is no ${noun} yet.`));
    const shown = found.slice(0, mostRows);
    return fill(
      rows,
      table(kind.title, shown, [...kind.columns, mayChange && { label: "Actions", kind: "actions", cell: actionsOf }]),
      h("small", { role: "status" }, `${shown.length} of ${counted(entries.length, noun)}`),
    );
  }

  /** @param {Event} event */
  function filter({ target }) {
    wanted = /** @type {HTMLInputElement} */ (target).value
      .trim()
      .toLowerCase();
    draw();
  }

  const tools = [
    actionButton("Download", remarks, () => download(path, `${field}.json`)),
    mayChange && [button("Load a table", loadTable), button(`New ${noun}`, () => edit(), { class: "primary" })],
  ];
  draw();
  return card(
    kind.title,
    tools,
    remarks,
    h("div", { class: "roomy" }, fieldGrid(textField("Find", { type: "search", oninput: filter }))),
    rows,
  );
}
