// The seller as quotes show it: the letterhead, the terms, the tax rules and the logo.
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { announce } from "../ui/announce.js";
import { card } from "../ui/card.js";
import { textArea, textField } from "../ui/field.js";
import { form } from "../ui/form.js";
import { heading } from "../ui/heading.js";
import { fieldGrid } from "../ui/layout.js";
import { withRefusals } from "../ui/refusals.js";
import { logoCard } from "./logo-card.js";
import { addressFields, languages, partOf } from "./party-fields.js";
import { taxRules } from "./tax-rules.js";

/** @param {Api.Seller} seller */
const letterheadCard = ({ name, taxId, email, phone, website, address }) =>
  card(
    "Letterhead",
    null,
    fieldGrid(
      textField("Name", { name: "name", value: name, required: true }),
      textField("Tax id", { name: "taxId", value: taxId }),
    ),
    addressFields(address),
    fieldGrid(
      textField("E-mail", { name: "email", value: email }),
      textField("Phone", { name: "phone", value: phone }),
      textField("Website", { name: "website", value: website }),
    ),
  );

/** @param {Api.Seller} seller */
const termsCard = ({ terms }) =>
  card(
    "Terms of sale and bank details",
    null,
    h("p", { class: "soft" }, "A quote prints those in its own language, or else the English ones."),
    languages.map(([code, name]) =>
      textArea(`Terms in ${name}`, { name: `terms.${code}`, value: terms?.[code], lang: code }),
    ),
  );

/** @param {PageContext} context */
export async function show({ root, signal }) {
  /** @type {Api.Seller} */
  let seller = await api("/v1/seller", { signal });
  const taxes = taxRules(seller.taxes ?? []);

  /** @param {Record<string, string>} values */
  async function save(values) {
    if (JSON.stringify(await api("/v1/seller")) !== JSON.stringify(seller)) {
      throw new Error("Someone has changed the seller meanwhile. Load the page again to see it.");
    }

    const body = {
      name: values.name,
      taxId: values.taxId || undefined,
      email: values.email || undefined,
      phone: values.phone || undefined,
      website: values.website || undefined,
      address: partOf(values, "address", seller.address),
      terms: partOf(values, "terms", seller.terms),
      taxes: taxes.read(),
    };
    seller = await api("/v1/seller", { method: "PUT", body });
    announce("The seller is saved. Quotes from now on show it.");
  }

  const content = [letterheadCard(seller), termsCard(seller), taxes.element];
  const details = form(withRefusals({ content, submit: "Save the seller", onSubmit: save }));
  fill(
    root,
    heading("Seller", "A change counts from the next quote. Those that have been issued stay as they are."),
    h("div", { class: "split" }, details, logoCard(signal)),
  );
}
