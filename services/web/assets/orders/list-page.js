// The list of orders. Its filters are the address's parameters, and the API's too.
import { address } from "../core/address.js";
import { download } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { moment, words } from "../core/format.js";
import { statusName } from "../ui/badge.js";
import { actionButton } from "../ui/button.js";
import { field, select, textField } from "../ui/field.js";
import { filterForm } from "../ui/filter-form.js";
import { heading } from "../ui/heading.js";
import { row, stack } from "../ui/layout.js";
import { pagedList } from "../ui/paged-list.js";
import { orderTable } from "./order-table.js";

const statuses = ["received", "quoted", "rejected", "review", "faulted", "accepted", "expired", "cancelled"];

/** The filters that links set, and that have no field. */
const linked = ["q", "rule", "series", "code", "from", "to"];

/** @param {string} name @param {string} value */
function filterText(name, value) {
  if (name === "q") return `Search: ${value}`;
  if (name === "rule" && value === "*") return "Any failure";
  return `${words(name)}: ${name === "from" || name === "to" ? moment(value) : value}`;
}

/** @param {Record<string, string | null>} filter */
function chipsOf(filter) {
  return linked.map(name => {
    const value = filter[name];
    if (!value) return null;
    const text = filterText(name, value);
    const href = address("/orders", { ...filter, [name]: null });
    return h(
      "a",
      { class: "badge chip", "data-tone": "info", href, "aria-label": `Remove the filter ${text}` },
      `${text} ×`,
    );
  });
}

/** @param {PageContext} context */
export function show({ root, query, signal, me }) {
  const filter = Object.fromEntries(["status", "customer", "channel", ...linked].map(name => [name, query.get(name)]));
  const errors = stack();
  const anyStatus = [["", "Any"], ...statuses.map(status => [status, statusName(status)])];
  const filters = filterForm(query, [
    field("Status", select("status", anyStatus, filter.status)),
    !me.customer && textField("Customer", { name: "customer", value: filter.customer }),
    textField("Channel", { name: "channel", value: filter.channel }),
  ]);
  const isFiltered = Object.values(filter).some(Boolean);
  const list = pagedList({
    path: "/v1/orders",
    parameters: { ...filter, language: "en" },
    signal,
    view: orderTable,
    none: isFiltered ? "No order matches these filters." : "There is no order yet. Enter one, or import a file.",
  });
  const save = actionButton("Export CSV", errors, () => download(address("/v1/orders.csv", filter), "orders.csv"));
  fill(
    root,
    heading("Orders", "The newest first.", save),
    errors,
    h("section", { class: "card" }, filters, row(chipsOf(filter)), list.element),
  );
}
