// The corner of the top bar that says who is signed in.
import { useKey } from "../core/credentials.js";
import { h } from "../core/dom.js";
import { button } from "../ui/button.js";

/** @param {Api.Identity} me @param {() => void} onSignedOut */
export function accountView(me, onSignedOut) {
  function signOut() {
    useKey(null);
    onSignedOut();
  }

  return h(
    "div",
    { class: "row" },
    me.demo && h("span", { class: "demo" }, "Demo prices"),
    !me.isLocal && [me.name, button("Sign out", signOut, { class: "small" })],
  );
}
