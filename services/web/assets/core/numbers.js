// Reads a number as people of any locale type it, and writes one so that it reads back the same.

/**
 * @typedef {object} Reading Nothing is set for an empty text.
 * @property {number} [value]
 * @property {string} [problem]
 * @property {string[]} [meanings] For an ambiguous text: its two readings, each written so that it has only one.
 */

const decimalMark = (1.5).toLocaleString(undefined, { numberingSystem: "latn" }).includes(",") ? "," : ".";

/** One mark before three digits is a thousand to some, and about one to others. */
const ambiguous = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const ungrouped = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const grouped = /^(?<whole>[+-]?[1-9]\d{0,2}(?<group>[., '])\d{3}(\k<group>\d{3})*)((?<mark>[.,])(?<fraction>\d*))?$/;

/** The number with a decimal point and no groups, or null. @param {string} text */
function plainForm(text) {
  if (ungrouped.test(text)) return text.replace(",", ".");
  const parts = grouped.exec(text)?.groups;
  if (!parts || parts.mark === parts.group) return null;
  return `${parts.whole.replaceAll(parts.group, "")}.${parts.fraction ?? ""}`;
}

/** @param {string} typed @returns {Reading} */
export function readNumber(typed) {
  const text = typed.trim().replace(/\s/g, " ").replace("−", "-").replaceAll("’", "'");
  if (text === "") return {};
  if (ambiguous.test(text)) {
    const fraction = text.endsWith("0") ? text.replace(/[.,]?0+$/, "") : `${text}0`;
    const meanings = [text.replace(/[.,]/, ""), fraction];
    return { problem: `This can be read in two ways. Write ${meanings.join(" or ")}.`, meanings };
  }

  const value = Number(plainForm(text) ?? Number.NaN);
  if (!Number.isFinite(value)) return { problem: `This is not a number, such as 1250${decimalMark}5.` };
  return { value };
}

/** A number for a field, with every digit. @param {number | undefined} value */
export function numberText(value) {
  const text = String(value ?? "").replace(".", decimalMark);
  return ambiguous.test(text) ? `${text}0` : text;
}

/**
 * A number that nobody can misread, since its groups are set off by spaces.
 * @param {number} value @param {string} [currency]
 */
export function plainly(value, currency) {
  const style = currency && /^[a-z]{3}$/i.test(currency) ? "currency" : "decimal";
  const format = new Intl.NumberFormat(undefined, {
    style,
    currency: style === "currency" ? currency : undefined,
    maximumFractionDigits: 20,
  });
  return format
    .formatToParts(value)
    .map(part => (part.type === "group" ? "\u202f" : part.value))
    .join("");
}
