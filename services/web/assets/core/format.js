// Numbers, money and times, in the user's own locale; and the API's names as words.

/** A measured figure, to about three digits. @param {number | undefined} value */
export function number(value) {
  if (value === undefined) return "";
  const maximumFractionDigits = [10, 1000].filter(bound => Math.abs(value) < bound).length;
  return value.toLocaleString(undefined, { maximumFractionDigits });
}

/** A share just over 1 never shows as 100 %. @param {number} share */
export const percent = share => `${share > 1 ? Math.ceil(share * 100) : Math.round(share * 100)} %`;

/** @param {number | undefined} amount @param {string | undefined} currency */
export function money(amount, currency) {
  if (amount === undefined) return "";
  if (!currency || !/^[a-z]{3}$/i.test(currency)) return `${amount.toLocaleString()} ${currency ?? ""}`.trim();
  return amount.toLocaleString(undefined, { style: "currency", currency });
}

/** @param {number | undefined} seconds */
export function duration(seconds) {
  if (seconds === undefined) return "–";
  if (seconds < 1) return `${Math.round(seconds * 1000)} ms`;
  return seconds < 120 ? `${number(seconds)} s` : `${number(seconds / 60)} min`;
}

/** @param {string} time */
export function moment(time) {
  const date = new Date(time);
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : "numeric";
  return date.toLocaleString(undefined, { day: "numeric", month: "short", year, hour: "2-digit", minute: "2-digit" });
}

/** A day such as `2027-03-01`, which is the same in every time zone. @param {string | undefined} date */
export const day = date =>
  date ? new Date(date).toLocaleDateString(undefined, { dateStyle: "medium", timeZone: "UTC" }) : "";

/** A rule's or a field's name as words: `mean-input-speed`, `mountingPosition`. @param {string} name */
export function words(name) {
  const text = name.replaceAll("-", " ").replace(/(?<=[a-z])[A-Z]/g, letter => ` ${letter.toLowerCase()}`);
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** By the ending of a field's name; the first that fits counts. @type {Record<string, string>} */
const units = {
  KgPerM3: "kg/m³",
  MPerS: "m/s",
  Kgm2: "kg m²",
  Arcmin: "arcmin",
  Seconds: "s",
  Hours: "h",
  Percent: "%",
  Rpm: "rpm",
  Deg: "°",
  Mm: "mm",
  Nm: "Nm",
  Kw: "kW",
  Kg: "kg",
  Hz: "Hz",
  M: "m",
  C: "°C",
  N: "N",
};

/** A field's name as words, and the unit that ends it. @param {string} name */
export function nameAndUnit(name) {
  const ending = Object.keys(units).find(each => name.endsWith(each));
  return ending ? { label: words(name.slice(0, -ending.length)), unit: units[ending] } : { label: words(name) };
}

/** A field and its value: `ambient 40 °C`. @param {string} name @param {unknown} value */
export function fieldText(name, value) {
  const { label, unit } = nameAndUnit(name);
  const text =
    typeof value === "number"
      ? value.toLocaleString(undefined, { useGrouping: false, maximumFractionDigits: 6 })
      : value;
  return `${label.toLowerCase()} ${text} ${unit ?? ""}`.trim();
}

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;

/** @param {Api.Options | undefined} options */
export const optionsText = options =>
  Object.entries(options ?? {})
    .map(([name, value]) => fieldText(name, value))
    .join(", ");

/** The parts that are there, with a dot between them. @param {unknown[]} parts */
export const dotted = (...parts) => parts.filter(Boolean).join(" · ");
