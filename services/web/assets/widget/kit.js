import { h } from "../core/dom.js";
import { Refusal } from "./client.js";
import { numberInput, numberText } from "./number-input.js";

/** @param {string} tone @param {Child} content */
const notice = (tone, content) => h("p", { class: "notice", part: "notice", "data-tone": tone }, content);

/** @param {import("./voice.js").Voice} voice @param {unknown} error */
function trouble({ say }, error) {
  if (error instanceof DOMException && error.name === "AbortError") return null;
  if (error instanceof Refusal && error.status === 429) {
    return notice("review", say("There are too many requests just now. Try again in a moment."));
  }

  if (error instanceof Refusal && [400, 404].includes(error.status)) {
    return notice("error", [say("This cannot be checked."), " ", h("span", { lang: "en" }, error.message)]);
  }

  return notice("error", say("The configurator cannot be reached just now."));
}

/**
 * What the shared parts need of the widget.
 * @param {import("./voice.js").Voice} voice @param {import("./client.js").Client} client @returns {Kit}
 */
export const kitOf = (voice, client) => ({
  say: voice.say,
  configure: (question, signal) => client.ask("v1/configure", question, signal),
  numberInput: options => numberInput(voice, options),
  numberText: value => numberText(voice, value),
  notice,
  trouble: error => trouble(voice, error),
});
