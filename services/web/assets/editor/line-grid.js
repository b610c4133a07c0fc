// The editor's lines, a page at a time, with the keys that move between them.
import { fill, h } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { checkbox } from "../ui/field.js";
import { row, spread, stack } from "../ui/layout.js";
import { empty, notice, trouble } from "../ui/notice.js";
import { entryOf, isBlank, needsAttention } from "./draft.js";
import { lineRow } from "./line-row.js";
import { askToPaste } from "./paste-dialog.js";

/** @typedef {import("./draft.js").Entry} Entry */

const pageSize = 50;

/** @type {Record<string, number | undefined>} */
const stepOfKey = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** Each field has a label of its own, so these are for the eye alone. */
function columnHeadings() {
  const names = ["", "Type code", "Quantity", "Buyer's article", "Result"].map(name => h("span", {}, name));
  return h("div", { class: "line headings", "aria-hidden": "true" }, names, h("span", { class: "number" }, "Total"));
}

function keysHint() {
  /** @param {string} name */
  const key = name => h("kbd", {}, name);
  return h(
    "small",
    { class: "keys" },
    key("Enter"),
    " next line · ",
    key("↑"),
    " ",
    key("↓"),
    " same column · ",
    key("Ctrl"),
    " ",
    key("Enter"),
    " save",
  );
}

/** @param {import("./line-row.js").Editor} editor */
export function lineGrid(editor) {
  const { draft } = editor;
  const list = h("ol", { class: "lines" });
  const pager = row();
  const messages = stack();
  /** The lines that needed attention when the filter was set. One that is mended stays. @type {Set<Entry> | null} */
  let chosen = null;
  /** @type {ReturnType<typeof lineRow>[]} */
  let rows = [];
  let page = 0;

  const listed = () => draft.entries.filter(entry => !chosen || chosen.has(entry));

  /** @param {number} wanted */
  function showPage(wanted) {
    const entries = listed();
    const last = Math.max(0, Math.ceil(entries.length / pageSize) - 1);
    page = Math.min(wanted, last);
    const first = page * pageSize;
    rows = entries.slice(first, first + pageSize).map(entry => {
      return lineRow(entry, draft.entries.indexOf(entry) + 1, editor, {
        remove: () => remove(entry),
        copy: () => copy(entry),
      });
    });
    fill(
      list,
      rows.map(each => each.element),
      !rows.length && h("li", {}, empty(chosen ? "No line needs attention." : "There is no line.")),
    );
    fill(
      pager,
      last > 0 && [
        button("Previous", () => showPage(page - 1), { class: "small", disabled: page === 0 }),
        `${first + 1} to ${first + rows.length} of ${entries.length}`,
        button("Next", () => showPage(page + 1), { class: "small", disabled: page === last }),
      ],
    );
  }

  /** Turns to a line's page if need be. @param {Entry} entry @param {string} [column] */
  function goTo(entry, column = "code") {
    const rowOf = () => rows.find(each => each.entry === entry);
    chosen?.add(entry);
    if (!rowOf()) showPage(Math.floor(listed().indexOf(entry) / pageSize));
    const input = rowOf()?.element.querySelector(`[data-column=${column}]`);
    focusOn(input);
    if (input instanceof HTMLInputElement) input.select();
  }

  /** @param {number} at @param {Entry[]} entries */
  function insert(at, entries) {
    draft.insert(at, entries);
    for (const entry of entries) chosen?.add(entry);
    fill(messages);
    showPage(page);
    goTo(entries[0]);
  }

  /** @param {number} at @param {Entry} entry */
  function insertOne(at, entry) {
    try {
      insert(at, [entry]);
    } catch (error) {
      fill(messages, trouble(error));
    }
  }

  const add = () => insertOne(draft.entries.length, entryOf());

  /** The copy is no part of a train, and has no id, since no two lines may have the same. @param {Entry} entry */
  function copy(entry) {
    const { id, drives, ...line } = structuredClone(entry.line);
    insertOne(draft.entries.indexOf(entry) + 1, entryOf(line));
  }

  /** @param {Entry} entry */
  function remove(entry) {
    const at = draft.entries.indexOf(entry);
    draft.remove(entry);
    showPage(page);
    const undo = button("Put it back", () => insertOne(at, entry), { class: "small" });
    fill(
      messages,
      !isBlank(entry) && notice("info", spread(`Line ${at + 1}, ${entry.line.typeCode}, is removed.`, undo)),
    );
  }

  /** Pasted rows go after a line, and take the place of blank ones. @param {string} text @param {Entry} [after] */
  async function paste(text, after) {
    /** @type {Entry[]} */
    let pasted = [];
    await askToPaste(text, lines => {
      const upTo = after ? draft.entries.slice(0, draft.entries.indexOf(after) + 1) : draft.entries;
      const at = upTo.filter(entry => !isBlank(entry)).length;
      const entries = lines.map(line => entryOf(line));
      draft.entries = draft.filled;
      try {
        insert(at, entries);
      } finally {
        showPage(page);
      }
      pasted = entries;
    });
    if (pasted.length) goTo(pasted[0]);
  }

  /** The line and column of a field in the grid. @param {Event} event */
  function cellOf({ target }) {
    const column = target instanceof HTMLInputElement && target.dataset.column;
    const entry = column && rows.find(each => each.element.contains(target))?.entry;
    return entry ? { entry, column } : null;
  }

  list.addEventListener("keydown", event => {
    const cell = cellOf(event);
    const step = stepOfKey[event.key];
    if (!cell || !step || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    event.preventDefault();
    const entries = listed();
    const next = entries[entries.indexOf(cell.entry) + step];
    const isEnter = event.key === "Enter";
    if (next) goTo(next, isEnter ? "code" : cell.column);
    else if (isEnter && !isBlank(cell.entry)) add();
  });
  list.addEventListener("paste", event => {
    const cell = cellOf(event);
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!cell || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    paste(text, cell.entry);
  });

  function toggleFilter() {
    chosen = chosen ? null : new Set(draft.entries.filter(needsAttention));
    showPage(0);
  }

  showPage(0);
  const filter = checkbox("Only lines that need attention", { onchange: toggleFilter });
  const tools = row(
    button("Add a line", add),
    button("Paste rows", () => paste("")),
    keysHint(),
  );
  return {
    element: card(
      "Lines",
      filter,
      h("div", { class: "line-grid" }, columnHeadings(), list),
      messages,
      spread(tools, pager),
    ),
    goTo,
    paint() {
      for (const each of rows) each.paint();
    },
  };
}
