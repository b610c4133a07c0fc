// What the forms of a customer and of the seller share.
import { textArea, textField } from "../ui/field.js";
import { fieldGrid } from "../ui/layout.js";

/** What buyers can read. */
export const languages = [
  ["en", "English"],
  ["de", "German"],
  ["fr", "French"],
];

/** @param {Api.PartyAddress} [address] */
export const addressFields = (address = {}) => [
  textArea("Street", { name: "address.street", rows: 2, value: address.street }),
  fieldGrid(
    textField("Postcode", { name: "address.postcode", value: address.postcode }),
    textField("City", { name: "address.city", value: address.city }),
    textField("Region", { name: "address.region", value: address.region }),
    textField("Country", { name: "address.country", value: address.country }, "Two letters, such as DE"),
  ),
];

/**
 * The part of a record whose controls are named `path.field`. A field without a control stays as it was, an empty one
 * is left out, and a part with no field is undefined.
 * @param {Record<string, string>} values @param {string} path @param {object} [before]
 */
export function partOf(values, path, before = {}) {
  const typed = Object.entries(values).filter(([name]) => name.startsWith(`${path}.`));
  const part = { ...before, ...Object.fromEntries(typed.map(([name, text]) => [name.slice(path.length + 1), text])) };
  const given = Object.entries(part).filter(([, text]) => text);
  return given.length ? Object.fromEntries(given) : undefined;
}
