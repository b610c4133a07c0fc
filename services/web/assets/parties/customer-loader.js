// Loading a table of customers: a dry run says what it would do, and then the same bytes are stored.
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { counted } from "../core/format.js";
import { ask } from "../ui/dialog.js";
import { fileField } from "../ui/file-field.js";
import { withRefusals } from "../ui/refusals.js";
import { remarksView } from "../ui/remarks.js";

const columns =
  "CSV or Excel, with a column id and any of name, street, postcode, city, region, country, contact, email, phone, " +
  "vatId, language, paymentTerms and aliases";

/** @param {Blob} body @param {Api.CustomerReport} report */
function confirmLoading(body, { added, replaced, warnings }) {
  const effect =
    `It adds ${counted(added, "customer")} and overwrites ${counted(replaced, "record")}. ` +
    "An empty cell clears its field, and a column that is absent leaves it.";
  return ask({
    title: "Load this table?",
    content: [h("p", {}, effect), remarksView(warnings)],
    submit: "Load it",
    isDangerous: replaced > 0,
    onSubmit: () => api("/v1/customers", { body }),
  });
}

/** Whether a table was stored. */
export async function loadCustomers() {
  const file = fileField("Table", columns);
  let confirm = async () => false;

  async function check() {
    const body = await file.read();
    /** @type {Api.CustomerReport} */
    const report = await api("/v1/customers?dryRun=true", { body });
    confirm = () => confirmLoading(body, report);
  }

  const title = "Load a table of customers";
  return (await ask(withRefusals({ title, content: file.element, submit: "Check", onSubmit: check }))) && confirm();
}
