// Adding or changing one customer.
import { ApiError, api } from "../core/api.js";
import { ask } from "../ui/dialog.js";
import { field, fieldset, select, textArea, textField } from "../ui/field.js";
import { fieldGrid } from "../ui/layout.js";
import { refusal, withRefusals } from "../ui/refusals.js";
import { addressFields, languages, partOf } from "./party-fields.js";

/** @param {string} id */
export const customerPath = id => `/v1/customers/${encodeURIComponent(id)}`;

/** @param {string} name An id or an alias. @returns {Promise<Api.Customer | null>} */
export async function findCustomer(name) {
  try {
    return await api(customerPath(name));
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return null;
    throw error;
  }
}

/** @param {Partial<Api.Customer>} customer */
const fieldsOf = ({ id, name, vatId, language, address, contact, paymentTerms, aliases }) => [
  fieldGrid(
    textField("Id", { name: "id", value: id, required: true, pattern: ".*[^\\s.].*", readonly: id !== undefined }),
    textField("Name", { name: "name", value: name }),
    textField("VAT id", { name: "vatId", value: vatId }),
    field("Language", select("language", [["", "Not set"], ...languages], language)),
  ),
  fieldset("Invoice address", addressFields(address)),
  fieldset(
    "Contact",
    fieldGrid(
      textField("Person", { name: "contact.name", value: contact?.name }),
      textField("E-mail", { name: "contact.email", value: contact?.email }),
      textField("Phone", { name: "contact.phone", value: contact?.phone }),
    ),
  ),
  fieldGrid(
    textArea("Payment terms", { name: "paymentTerms", value: paymentTerms }),
    textArea("Other names", { name: "aliases", value: aliases?.join("\n") }, "As orders spell it; one on each line"),
  ),
];

/** @param {Record<string, string>} values @param {Api.Customer} [before] */
function recordOf(values, before) {
  const aliases = values.aliases.split(/\s*\n\s*/).filter(Boolean);
  return {
    name: values.name || undefined,
    vatId: values.vatId || undefined,
    language: values.language || undefined,
    paymentTerms: values.paymentTerms || undefined,
    address: partOf(values, "address", before?.address),
    contact: partOf(values, "contact", before?.contact),
    aliases: aliases.length ? aliases : undefined,
  };
}

/** Whether it was saved. @param {Api.Customer} [customer] Left out for a new one. */
export function editCustomer(customer) {
  /** @param {Record<string, string>} values */
  async function save(values) {
    const stored = await findCustomer(values.id);
    if (!customer && stored) throw refusal("id", `The customer ${stored.id} has this name already.`);
    if (customer && JSON.stringify(stored) !== JSON.stringify(customer)) {
      throw new Error("Someone has changed this record meanwhile. Load the page again to see it.");
    }
    await api(customerPath(values.id), { method: "PUT", body: recordOf(values, customer) });
  }

  const title = customer ? `Customer ${customer.id}` : "New customer";
  return ask(withRefusals({ title, isWide: true, content: fieldsOf(customer ?? {}), submit: "Save", onSubmit: save }));
}
