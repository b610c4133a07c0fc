// What an order says beside its lines.
import { api } from "../core/api.js";
import { h, newId } from "../core/dom.js";
import { isStaffOrErp } from "../core/roles.js";
import { folded } from "../ui/card.js";
import { field, fieldset } from "../ui/field.js";
import { boundInput, boundSelect, nested } from "./bound-fields.js";
import { recordForm } from "./record-form.js";

const languages = [
  ["", "The customer's"],
  ["en", "English"],
  ["de", "German"],
  ["fr", "French"],
];
const parties = { contact: "Contact", shipTo: "Deliver to", billTo: "Invoice to" };
const partyLabels = { email: "E-mail", country: "Country, such as FR", id: "Number, such as a GLN" };
const withOwnField = [
  "customer",
  "reference",
  "currency",
  "language",
  "deliveryDate",
  "note",
  "lines",
  ...Object.keys(parties),
];

/** The known customers, to choose from. Any other can be typed. @param {Api.Identity} me @param {AbortSignal} signal */
function customerList(me, signal) {
  const list = h("datalist", { id: newId() });
  /** @param {Api.Page<{ id: string, name?: string }>} page */
  const offer = ({ items }) => list.append(...items.map(({ id, name }) => h("option", { value: id }, name)));
  if (isStaffOrErp(me) && !me.customer) api("/v1/customers?limit=1000", { signal }).then(offer, () => list.remove());
  return list;
}

/** @param {import("./line-row.js").Editor} editor @param {Api.Identity} me */
export function headerForm({ draft, schemas, signal }, me) {
  const owner = draft.header;
  const isNew = draft.revision === 0;
  const onChange = () => draft.touch([]);
  /** @param {string} name */
  const plain = name => ({ owner, name, onChange });
  /** A field that the lines' prices and findings depend on. @param {string} name */
  const decisive = name => ({ owner, name, onChange: () => draft.touch(draft.entries) });
  const customers = isNew ? customerList(me, signal) : null;
  const name = { required: true, maxlength: 100, readonly: !isNew };

  const partyForms = Object.entries(parties).map(([key, title]) => {
    const schema = schemas.OrderRequest.properties?.[key] ?? {};
    return fieldset(title, recordForm(nested(plain(key)), schema, { labels: partyLabels }));
  });
  const particulars = folded(
    "Contact, addresses and note",
    h("div", { class: "grid" }, partyForms),
    field("Buyer's note on the order", boundInput(plain("note"), { isLong: true })),
    recordForm({ owner, onChange }, schemas.OrderRequest, { without: withOwnField }),
  );
  return h(
    "form",
    { class: "card", "aria-label": "Order", onsubmit: event => event.preventDefault() },
    h(
      "div",
      { class: "form", "--least": "150px" },
      field(
        "Customer",
        boundInput(decisive("customer"), { ...name, readonly: !isNew || !!me.customer, list: customers?.id }),
      ),
      field("Buyer's order number", boundInput(plain("reference"), name)),
      field("Currency", boundInput(decisive("currency"), { required: true, maxlength: 3, pattern: "[A-Za-z]{3}" })),
      field("Language", boundSelect(plain("language"), languages)),
      field("Requested for", boundInput(decisive("deliveryDate"), { type: "date" })),
    ),
    customers,
    particulars,
  );
}
