// The days that the values are shown for. They stand in the address.
import { address } from "../core/address.js";
import { textField } from "../ui/field.js";
import { filterForm } from "../ui/filter-form.js";
import { linkTabs } from "../ui/tabs.js";

/** @typedef {{ first: string, last: string }} Period Both days belong to it. */

const dayMs = 86_400_000;
const lengths = [
  { key: "7", text: "7 days" },
  { key: "30", text: "30 days" },
  { key: "90", text: "90 days" },
  { key: "365", text: "Year" },
];

/** @param {string} date @param {number} days */
export const addDays = (date, days) => new Date(Date.parse(date) + days * dayMs).toISOString().slice(0, 10);

const today = () => new Date().toISOString().slice(0, 10);

/** @param {string | null} text */
const dayIn = text => (text && /^2\d{3}-\d\d-\d\d$/.test(text) && Date.parse(text) > 0 ? addDays(text, 0) : null);

/** @param {URLSearchParams} query @returns {Period} */
export function periodOf(query) {
  const end = dayIn(query.get("last")) ?? today();
  const start = dayIn(query.get("first")) ?? addDays(end, -29);
  return start <= end ? { first: start, last: end } : { first: end, last: start };
}

/** @param {Period} period @param {URLSearchParams} query */
export function periodTabs({ first, last }, query) {
  /** @param {string} days */
  const firstOf = days => addDays(today(), 1 - Number(days));
  const current = lengths.find(({ key }) => last === today() && first === firstOf(key));
  return linkTabs("Period", lengths, current?.key ?? "", key =>
    address(location.pathname, { first: firstOf(key), currency: query.get("currency") }),
  );
}

/** @param {Period} period @param {URLSearchParams} query */
export function periodForm({ first, last }, query) {
  const bounds = { type: "date", min: "2000-01-01", max: "2999-12-31" };
  return filterForm(query, [
    textField("First day", { ...bounds, name: "first", value: first }),
    textField("Last day", { ...bounds, name: "last", value: last }),
  ]);
}
