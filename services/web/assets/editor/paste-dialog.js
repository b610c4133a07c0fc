// Shows how pasted rows are read, and lets the clerk say what each column holds.
import { fill, h } from "../core/dom.js";
import { counted } from "../core/format.js";
import { ask } from "../ui/dialog.js";
import { checkbox, field, select } from "../ui/field.js";
import { tightStack } from "../ui/layout.js";
import { cellsOf, guessColumns, lineOf, meanings } from "./pasted-rows.js";

const mostShown = 5;
const choices = [...meanings.map(({ path, label }) => [path, label]), ["", "Leave out"]];

/** @param {string[]} paths */
function requireSound(paths) {
  if (!paths.includes("typeCode")) throw new Error("Choose the column that holds the type code.");
  const twice = meanings.find(({ path }) => path !== "note" && paths.indexOf(path) !== paths.lastIndexOf(path));
  if (twice) throw new Error(`Only one column can be "${twice.label}".`);
}

/** @param {string} text @param {(lines: Api.LineRequest[]) => void} onLines */
export function askToPaste(text, onLines) {
  const source = h("textarea", { rows: 4, required: true, wrap: "off", spellcheck: "false" }, text);
  const preview = tightStack();
  /** @type {string[][]} */
  let rows = [];
  let columns = { hasHeadings: false, paths: [""] };

  const body = () => rows.slice(columns.hasHeadings ? 1 : 0);

  /** @param {string} path @param {number} at */
  function chooser(path, at) {
    const list = select(`column${at}`, choices, path, { "aria-label": `Column ${at + 1}` });
    list.addEventListener("change", () => {
      columns.paths[at] = list.value;
      draw();
    });
    return h("td", {}, list);
  }

  function toggleHeadings() {
    columns.hasHeadings = !columns.hasHeadings;
    draw();
  }

  function draw() {
    const { paths, hasHeadings } = columns;
    const sample = body()
      .slice(0, mostShown)
      .map(cells =>
        h(
          "tr",
          {},
          paths.map((_, at) => h("td", {}, cells[at])),
        ),
      );
    const remarks = [
      `${counted(body().length, "line")} will be added.`,
      !paths.includes("quantity") && " Each gets the quantity 1.",
      paths.includes("note") && " A line with a note may be held for review.",
    ];
    fill(
      preview,
      rows.length > 0 && [
        checkbox("The first row has headings", { name: "headings", checked: hasHeadings, onchange: toggleHeadings }),
        h(
          "div",
          { class: "scroll" },
          h("table", { class: "pasted" }, h("tbody", {}, h("tr", {}, paths.map(chooser)), sample)),
        ),
        h("p", { class: "soft" }, remarks),
      ],
    );
  }

  function read() {
    rows = cellsOf(source.value);
    if (rows.length) columns = guessColumns(rows);
    draw();
  }

  source.addEventListener("input", read);
  read();
  return ask({
    title: "Paste rows",
    isWide: true,
    content: [field("Rows", source, "From a spreadsheet, or with semicolons between the columns."), preview],
    submit: "Add the lines",
    onSubmit() {
      if (!body().length) throw new Error("There is no row to add.");
      requireSound(columns.paths);
      onLines(body().map(cells => lineOf(cells, columns.paths, columns.hasHeadings ? rows[0] : [])));
    },
  });
}
