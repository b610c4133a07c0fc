// Turns rows from a spreadsheet into lines.
import { readNumber } from "../core/numbers.js";

/**
 * @typedef {object} Meaning What a column can hold.
 * @property {string} path Where it goes in a line.
 * @property {string} label
 * @property {RegExp} heading Tried on a heading's letters, in lower case.
 * @property {(text: string) => unknown} [read]
 */

/** What cannot be read stays text, and the line is then shown as incomplete. @param {string} text */
const asNumber = text => readNumber(text).value ?? text;

/** @param {string} text */
const asPieces = text => asNumber(text.replace(/(?<=\d)\s*(x|stk|st|stück|pcs?|pce|pièces?)\.?$/i, ""));

/** A date with slashes is left alone, since its day and month can be either way round. @param {string} text */
function asDay(text) {
  const [, day, month, year] = /^(\d\d?)\.(\d\d?)\.(\d{4}|\d\d)$/.exec(text) ?? [];
  return year ? `${year.padStart(4, "20")}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : text;
}

/** @type {Meaning[]} */
export const meanings = [
  { path: "typeCode", label: "Type code", heading: /^(typecode|type?|code|codeproduit|typenschlüssel|product)$/ },
  { path: "quantity", label: "Quantity", heading: /^(quantity|qty|menge|anzahl|stück|quantité|qté)$/, read: asPieces },
  { path: "article", label: "Buyer's article", heading: /^(article|artikel|item)(n[or]|number|nummer)?$/ },
  { path: "id", label: "Buyer's line id", heading: /^(id|line|pos|position|ligne)$/ },
  { path: "gtin", label: "GTIN", heading: /^(gtin|ean)$/ },
  {
    path: "deliveryDate",
    label: "Requested for",
    heading: /^(deliverydate|liefertermin|datedelivraison)$/,
    read: asDay,
  },
  {
    path: "expectedUnitPrice",
    label: "Expected unit price",
    heading: /^((expected)?unitprice|price|preis|prix|einzelpreis|prixunitaire)$/,
    read: asNumber,
  },
  {
    path: "options.mountingPosition",
    label: "Mounting position",
    heading: /^(mountingposition|einbaulage|positiondemontage)$/,
  },
  {
    path: "options.motorShaftDiameterMm",
    label: "Motor shaft, mm",
    heading: /^(motorshaft(diameter)?|motorwelle)mm$/,
    read: asNumber,
  },
  {
    path: "application.steady.speedRpm",
    label: "Speed, rpm",
    heading: /^(speed|drehzahl|vitesse)(rpm)?$/,
    read: asNumber,
  },
  {
    path: "application.steady.torqueNm",
    label: "Torque, Nm",
    heading: /^(torque|drehmoment|couple)(nm)?$/,
    read: asNumber,
  },
  { path: "application.steady.powerKw", label: "Power, kW", heading: /^(power|leistung|puissance)kw$/, read: asNumber },
  { path: "note", label: "Note", heading: /^(notes?|remarks?|bemerkung|remarque)$/ },
];

/** The cells of each row that has any. A cell in quotes may hold line breaks. @param {string} text */
export function cellsOf(text) {
  const mark = text.includes("\t") ? "\t" : ";";
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${mark}\\n]*))([${mark}\\n])`, "gy");
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of `${text.replace(/\r\n?/g, "\n")}\n`.matchAll(cell)) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.filter(row => row.some(Boolean));
}

/** @param {string} heading */
function pathOfHeading(heading) {
  const letters = heading.toLowerCase().replace(/\P{L}/gu, "");
  return meanings.find(meaning => meaning.heading.test(letters))?.path;
}

/**
 * What each column probably holds. One that is not understood becomes a note, so that nothing is dropped unasked.
 * @param {string[][]} rows
 */
export function guessColumns(rows) {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const places = [...Array(width).keys()];
  const named = places.map(at => pathOfHeading(rows[0][at] ?? ""));
  const hasHeadings = named.includes("typeCode") || named.includes("quantity");
  if (hasHeadings)
    return { hasHeadings, paths: named.map((path, at) => (path && named.indexOf(path) === at ? path : "note")) };

  /** @param {RegExp} pattern */
  const placesLike = pattern =>
    places.filter(at => rows.filter(row => pattern.test(row[at] ?? "")).length > rows.length / 2);
  const code = placesLike(/\p{L}.*\d/u).at(0) ?? 0;
  const counts = placesLike(/^[\d.,]+$/).filter(at => at !== code);
  const quantity = counts.find(at => at > code) ?? counts.at(-1);
  const paths = places.map(() => "note");
  paths[code] = "typeCode";
  if (quantity !== undefined) paths[quantity] = "quantity";
  return { hasHeadings, paths };
}

/** @param {object} record @param {string[]} path @param {unknown} value */
function put(record, [name, ...rest], value) {
  const inner = rest.length ? put(Reflect.get(record, name) ?? {}, rest, value) : value;
  Reflect.set(record, name, inner);
  return record;
}

/** @param {string[]} cells @param {string[]} paths Empty for a column that is left out. @param {string[]} headings */
export function lineOf(cells, paths, headings) {
  // Where there is a column for the quantity, an empty cell does not mean one.
  const line = { typeCode: "", ...(paths.includes("quantity") ? {} : { quantity: 1 }) };
  const notes = [];
  for (const [at, text] of cells.entries()) {
    const meaning = meanings.find(({ path }) => path === paths[at]);
    if (!meaning || !text) continue;
    const isForeign = headings[at] && pathOfHeading(headings[at]) !== "note";
    if (meaning.path === "note") notes.push(isForeign ? `${headings[at]}: ${text}` : text);
    else put(line, meaning.path.split("."), meaning.read?.(text) ?? text);
  }
  if (notes.length) put(line, ["note"], notes.join("\n"));
  return /** @type {Api.LineRequest} */ (line);
}
