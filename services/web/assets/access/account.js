// The corner of the top bar that says who is signed in.
import { h } from "../core/dom.js";
import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { signOut } from "./session.js";

/** @param {Api.Identity} me */
export function accountView(me) {
  const leave = () => signOut().catch(error => error.status === 401 || announce(`Still signed in. ${error.message}`));
  return h(
    "div",
    { class: "row" },
    me.demo && h("span", { class: "demo" }, "Demo prices"),
    !me.isLocal && [me.name, button("Sign out", leave, { class: "small" })],
  );
}
