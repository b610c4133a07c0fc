// The API keys: making one, and revoking it.
import { sessionChanged } from "../access/session.js";
import { api, send } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { dotted, moment } from "../core/format.js";
import { announce } from "../ui/announce.js";
import { badge } from "../ui/badge.js";
import { button } from "../ui/button.js";
import { card, folded } from "../ui/card.js";
import { confirmStep } from "../ui/confirm.js";
import { heading } from "../ui/heading.js";
import { row, stack } from "../ui/layout.js";
import { empty, notice, trouble } from "../ui/notice.js";
import { rowButton } from "../ui/row-button.js";
import { table } from "../ui/table.js";
import { makeKey, roleName } from "./key-dialog.js";

const openAccess =
  "This server has no key, so whoever sits at its machine is an administrator, and nobody else can reach it.";

/** @param {Api.Key} key */
const limitsOf = ({ customer, origins, requestsPerMinute }) =>
  dotted(
    customer && `customer ${customer}`,
    origins?.join(", "),
    requestsPerMinute && `${requestsPerMinute.toLocaleString()} requests a minute`,
  );

/** @param {PageContext} context */
export async function show({ root, signal, me }) {
  const view = stack();
  /** @type {Api.KeyList} */
  let list = await api("/v1/keys", { signal });
  const isOpen = () => me.isLocal && list.items.length === 0;

  async function reload() {
    try {
      list = await api("/v1/keys", { signal });
      draw();
    } catch (error) {
      fill(view, trouble(error));
    }
  }

  async function make() {
    if (!(await makeKey(isOpen()))) return;
    sessionChanged();
    await reload();
  }

  /** @param {Api.Key} key */
  async function revoke({ id, name }) {
    const own = id === list.own ? " You are signed in with it, so you are signed out." : "";
    const consequence = `Whatever uses it is refused from the next request on, for good.${own}`;
    const request = () => send(`/v1/keys/${id}`, { method: "DELETE" });
    if (!(await confirmStep(`Revoke the key ${name}?`, consequence, "Revoke it", request))) return;
    announce(`The key ${name} is revoked.`);
    await reload();
  }

  /** @param {string} name @param {Api.Key[]} keys @param {import("../ui/table.js").Column<Api.Key>} last */
  const keyTable = (name, keys, last) =>
    table(name, keys, [
      { label: "Name", cell: key => row(h("b", {}, key.name), key.id === list.own && badge("info", "Yours")) },
      { label: "Role", cell: key => key.roles.map(roleName).join(", ") },
      { label: "Limits", cell: limitsOf },
      { label: "Id", cell: key => h("code", {}, key.id) },
      { label: "Made", cell: key => moment(key.createdAt) },
      last,
    ]);

  function draw() {
    const valid = list.items.filter(key => !key.revokedAt);
    const revoked = list.items.filter(key => key.revokedAt);
    /** @type {import("../ui/table.js").Column<Api.Key>} */
    const actions = {
      label: "Actions",
      kind: "actions",
      cell: key => rowButton("Revoke", key.name, () => revoke(key), "danger"),
    };
    const past = keyTable("Revoked keys", revoked, { label: "Revoked", cell: key => moment(key.revokedAt ?? "") });
    fill(
      view,
      isOpen() && notice("review", openAccess),
      valid.length ? keyTable("Valid keys", valid, actions) : empty("There is no valid key."),
      revoked.length > 0 && folded(`Revoked: ${revoked.length}`, past),
    );
  }

  draw();
  const maker = button("New key", make, { class: "primary" });
  fill(
    root,
    heading("Keys", "For shops, ERPs and people. A key's name shows in an order's history.", maker),
    card("Valid keys", null, view),
  );
}
