// An order's lines. A short order shows each in full. A long one shows those at fault, and lists all.
import { fill, h } from "../core/dom.js";
import { focusOn } from "../core/focus.js";
import { counted, money } from "../core/format.js";
import { lineView } from "../lines/line-view.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { openDialog } from "../ui/dialog.js";
import { row, stack } from "../ui/layout.js";
import { table } from "../ui/table.js";
import { verdictBadge, verdictOf } from "./line-verdict.js";

/** @typedef {import("./line-verdict.js").Judged & { at: number, price?: Api.Price }} Placed */
/** @typedef {(at: number, change: Partial<Api.LineRequest>) => unknown} MendLine */

const mostInFull = 5;
const rowsAtOnce = 100;

/** @param {Placed} placed @param {string} currency @param {MendLine | null} mendLine */
function fullView({ line, findings, at, price }, currency, mendLine) {
  const label = `Correct the code of line ${at + 1}`;
  const isCodeWrong = line.validation?.verdict === "fail";
  const correct =
    mendLine && isCodeWrong && button("Correct the code…", () => mendLine(at, {}), { "aria-label": label });
  return lineView(line, {
    label: `Line ${at + 1} · quantity ${line.quantity}`,
    currency,
    price,
    findings,
    mend: mendLine && ((_, change) => mendLine(at, change)),
    tools: correct && row(correct),
  });
}

/**
 * Draws a batch of items, and the next on request.
 * @param {Placed[]} items @param {number} size @param {string} noun @param {(shown: Placed[]) => Child} view
 */
function inBatches(items, size, noun, view) {
  const element = stack();
  /** @param {number} count */
  function draw(count) {
    const text = `Show more of the ${items.length.toLocaleString()} ${noun}`;
    fill(element, view(items.slice(0, count)), items.length > count && row(button(text, () => draw(count + size))));
  }

  draw(size);
  return element;
}

/** @param {Placed[]} lines @param {string} currency @param {(placed: Placed) => void} open */
function linesTable(lines, currency, open) {
  /** @param {Placed} placed */
  const opener = placed =>
    button("Show", () => open(placed), { class: "small", "aria-label": `Show line ${placed.at + 1}` });
  return table("Lines", lines, [
    { label: "Line", cell: ({ at }) => at + 1 },
    {
      label: "Type code",
      cell: ({ line }) =>
        h("span", {}, h("code", {}, line.canonicalCode ?? line.typeCode), line.optional && " (optional)"),
    },
    { label: "Quantity", kind: "number", cell: ({ line }) => line.quantity },
    { label: "Result", cell: placed => verdictBadge(verdictOf(placed)) },
    { label: "Total", kind: "number", cell: ({ price }) => money(price?.total, currency) },
    { label: "Details", kind: "actions", cell: opener },
  ]);
}

/** @param {Api.Order} order @param {MendLine | null} mendLine */
export function orderLines({ lines, findings, quote, currency }, mendLine) {
  const byLine = Map.groupBy(findings, finding => finding.line);
  const placed = lines.map((line, at) => ({ line, at, findings: byLine.get(at + 1) ?? [], price: quote?.lines[at] }));
  /** @param {Placed[]} some */
  const inFull = some => some.map(each => fullView(each, currency, mendLine));
  if (lines.length <= mostInFull) return inFull(placed);

  /** @param {Placed} one */
  function open(one) {
    /** @type {MendLine | null} */
    const closeAndMend =
      mendLine &&
      ((at, change) => {
        dialog.close();
        mendLine(at, change);
      });
    const content = [fullView(one, currency, closeAndMend), row(button("Close", () => dialog.close()))];
    const dialog = openDialog(`Line ${one.at + 1}`, content, { isWide: true });
    focusOn(dialog.querySelector("h2"));
  }

  const atFault = quote
    ? []
    : ["fail", "review"].flatMap(verdict => placed.filter(each => verdictOf(each) === verdict));
  const list = inBatches(placed, rowsAtOnce, "lines", shown => linesTable(shown, currency, open));
  return [inBatches(atFault, mostInFull, "lines at fault", inFull), card(counted(lines.length, "line"), null, list)];
}
