// Signing in with a key or a token.
import { api } from "../core/api.js";
import { useKey } from "../core/credentials.js";
import { h } from "../core/dom.js";
import { textField } from "../ui/field.js";
import { form } from "../ui/form.js";
import { heading } from "../ui/heading.js";

/** @param {(me: Api.Identity) => void} onSignedIn */
export function signInView(onSignedIn) {
  const key = textField("API key or token", {
    name: "key",
    type: "password",
    required: true,
    pattern: "\\s*[!-~]+\\s*",
  });
  const signIn = form({
    content: key,
    submit: "Sign in",
    async onSubmit(values) {
      useKey(values.key);
      onSignedIn(await api("/v1/me"));
    },
  });
  const title = heading("Sign in", "With an API key or a token. It is kept in this tab only.");
  return h("div", { class: "card narrow" }, title, signIn);
}
