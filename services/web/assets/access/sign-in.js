// Signing in: through the issuer, if there is one, or with a key or a token.
import { address, keepAddress } from "../core/address.js";
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { folded } from "../ui/card.js";
import { textField } from "../ui/field.js";
import { form } from "../ui/form.js";
import { heading } from "../ui/heading.js";
import { trouble } from "../ui/notice.js";
import { withRefusals } from "../ui/refusals.js";
import { signIn } from "./session.js";

/** By the word that the server puts into the address. */
const failures = new Map([
  ["denied", "The sign-in was cancelled or turned down."],
  ["no-role", "Your account has no role in GearQuote. Ask an administrator for one, or use another account."],
  ["refused", "The sign-in could not be verified. The server's log says why."],
  ["stale", "The sign-in took too long, or began in another browser. Try again."],
  ["unavailable", "The sign-in service cannot be reached. Try again in a moment."],
]);

/** Takes the word out of the address, so that it is not there after the next try. */
function takeFailure() {
  const url = new URL(location.href);
  const failure = failures.get(url.searchParams.get("signInFailed") ?? "");
  if (failure) {
    url.searchParams.delete("signInFailed");
    keepAddress(url.pathname + url.search);
  }
  return failure;
}

function keyForm() {
  const content = textField("API key or token", {
    name: "key",
    type: "password",
    required: true,
    pattern: "\\s*[!-~]+\\s*",
  });
  return form(withRefusals({ content, submit: "Sign in", onSubmit: values => signIn(values.key) }, () => "key"));
}

/** @param {string} issuer */
function issuerButton(issuer) {
  const href = address("/sign-in/start", { returnTo: location.pathname + location.search });
  return h("a", { class: "button primary sign-in", href }, `Sign in with ${issuer}`);
}

/** @param {boolean} wasSignedIn */
export async function signInView(wasSignedIn) {
  /** @type {{ issuer?: string }} */
  const { issuer } = await api("/sign-in/options");
  const failure = takeFailure();
  return h(
    "div",
    { class: "card narrow" },
    heading("Sign in", wasSignedIn ? "Your session has ended." : "You stay signed in, in every tab of this browser."),
    failure && trouble(failure),
    issuer ? [issuerButton(issuer), folded("Use a key instead", keyForm())] : keyForm(),
  );
}
