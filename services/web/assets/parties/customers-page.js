// The seller's records of its customers.
import { address } from "../core/address.js";
import { send } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { dotted } from "../core/format.js";
import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { card } from "../ui/card.js";
import { confirmStep } from "../ui/confirm.js";
import { textField } from "../ui/field.js";
import { form } from "../ui/form.js";
import { heading } from "../ui/heading.js";
import { pagedList } from "../ui/paged-list.js";
import { refusal, withRefusals } from "../ui/refusals.js";
import { rowButton } from "../ui/row-button.js";
import { table } from "../ui/table.js";
import { customerPath, editCustomer, findCustomer } from "./customer-dialog.js";
import { loadCustomers } from "./customer-loader.js";

/** @param {Api.Customer} customer */
const nameView = ({ id, name }) => h("span", { class: "two-lines" }, h("b", {}, id), name);

/** @param {Api.Customer} customer */
const linksOf = ({ id }) =>
  h(
    "span",
    { class: "row" },
    h("a", { href: address("/orders", { customer: id }), "aria-label": `Orders of ${id}` }, "Orders"),
    h("a", { href: address("/cross-references", { customer: id }), "aria-label": `Articles of ${id}` }, "Articles"),
  );

/** @param {PageContext} context */
export function show({ root, signal }) {
  /** @param {Promise<boolean>} step @param {string} done */
  async function after(step, done) {
    if (!(await step)) return;
    announce(done);
    await customers.reload();
  }

  /** @param {Api.Customer} [customer] */
  const edit = customer => after(editCustomer(customer), "The customer is saved.");

  /** @param {Api.Customer} customer */
  function remove({ id }) {
    const consequence = "Its orders and quotes stay. New orders no longer get its address, terms or other names.";
    const request = () => send(customerPath(id), { method: "DELETE" });
    return after(confirmStep(`Remove the record of ${id}?`, consequence, "Remove it", request), "It is removed.");
  }

  /** @param {Api.Customer} customer */
  const actionsOf = customer => [
    rowButton("Edit", customer.id, () => edit(customer)),
    rowButton("Remove", customer.id, () => remove(customer), "danger"),
  ];

  /** @param {Api.Customer[]} items */
  const view = items =>
    table("Customers", items, [
      { label: "Customer", cell: nameView },
      { label: "Place", cell: customer => dotted(customer.address?.city, customer.address?.country) },
      { label: "Contact", cell: customer => customer.contact?.email ?? customer.contact?.name },
      { label: "VAT id", cell: customer => customer.vatId },
      { label: "See", cell: linksOf },
      { label: "Actions", kind: "actions", cell: actionsOf },
    ]);

  /** @param {Record<string, string>} values */
  async function open({ id }) {
    const found = await findCustomer(id);
    if (!found) throw refusal("id", "No customer has this id or other name.");
    edit(found);
  }

  const none = "There is no record yet. A customer without one can still order.";
  const customers = pagedList({ path: "/v1/customers", signal, view, none });
  const wanted = textField("Id or other name", { name: "id", required: true, pattern: ".*\\S.*" });
  const finder = form(withRefusals({ content: wanted, submit: "Open", onSubmit: open }));
  finder.classList.add("inline");
  const tools = [
    button("Load a table", () => after(loadCustomers(), "The table is loaded.")),
    button("New customer", () => edit(), { class: "primary" }),
  ];
  fill(
    root,
    heading("Customers", "A record gives a customer's orders their address, language, terms and tax.", tools),
    card("Records", null, finder, customers.element),
  );
}
