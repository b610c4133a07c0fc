// Making a key, and showing its secret.
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { ask } from "../ui/dialog.js";
import { field, select, textArea, textField } from "../ui/field.js";
import { stack } from "../ui/layout.js";
import { notice } from "../ui/notice.js";
import { numberField } from "../ui/number-field.js";
import { withRefusals } from "../ui/refusals.js";
import { showSecret } from "../ui/secret-dialog.js";

/** @type {Record<string, { name: string, may: string }>} */
const roles = {
  shop: { name: "Shop", may: "Checks carts, and places, reads and accepts orders." },
  erp: { name: "ERP", may: "As a shop. Also imports files, keeps customers and reads price lists." },
  operator: { name: "Operator", may: "Works the order desk: reviews, discounts and retries orders." },
  administrator: { name: "Administrator", may: "Everything, also prices, editions and keys." },
  publishable: { name: "Publishable", may: "Stands in a shop's pages. Browses, configures and checks; sees no order." },
};

const firstKey =
  "The first key ends access without a key, for good. So it is an administrator's, and you are signed in with it.";

/** @param {string} role */
export const roleName = role => roles[role]?.name ?? role;

/** What only some roles have. @param {string} role */
const fieldsFor = role => [
  h("p", { class: "soft" }, roles[role].may),
  ["shop", "erp"].includes(role) && textField("Customer", { name: "customer" }, "Empty for all customers' orders"),
  role === "publishable" &&
    textArea("Origins", { name: "origins", required: true }, "One on each line, such as https://shop.example"),
];

/** @param {boolean} isFirst */
function keyFields(isFirst) {
  const offered = isFirst ? ["administrator"] : Object.keys(roles);
  const choices = offered.map(role => [role, roleName(role)]);
  const ofRole = stack(fieldsFor(offered[0]));
  const role = select("roles", choices);
  role.addEventListener("change", () => fill(ofRole, fieldsFor(role.value)));
  return [
    isFirst && notice("review", firstKey),
    textField("Name", { name: "name", required: true }, "Who or what holds it"),
    field("Role", role),
    ofRole,
    !isFirst &&
      numberField("Requests a minute", { name: "requestsPerMinute", whole: true, min: 1 }, "Empty for the usual"),
  ];
}

/** Whether one was made. @param {boolean} isFirst */
export function makeKey(isFirst) {
  /** @param {Record<string, string>} values @param {Record<string, number | undefined>} numbers */
  async function onSubmit(values, { requestsPerMinute }) {
    const body = {
      name: values.name,
      roles: [values.roles],
      customer: values.customer || undefined,
      origins: values.origins?.split(/[\s,]+/).filter(Boolean),
      requestsPerMinute,
    };
    /** @type {{ key: Api.Key, secret: string }} */
    const { key, secret } = await api("/v1/keys", { body });
    const advice = isFirst ? "You need it to sign in once this session has ended." : "Hand it to its holder now.";
    showSecret(`The key ${key.name}`, secret, advice);
  }

  return ask(withRefusals({ title: "New key", content: keyFields(isFirst), submit: "Make the key", onSubmit }));
}
