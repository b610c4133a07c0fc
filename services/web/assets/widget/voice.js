// The buyer's language and the look of their numbers. The server finds the texts by each `say` with a constant.
import { fillSlots } from "../choices/slots.js";
import { fetchFromServer } from "./client.js";

/** That of the element or of the page around it, or else the browser's. @param {Element} element */
function localeOf(element) {
  const tag = element.closest("[lang]")?.getAttribute("lang") || navigator.language;
  try {
    return Intl.getCanonicalLocales(tag.replace("_", "-"))[0];
  } catch {
    return "en";
  }
}

/** @typedef {Awaited<ReturnType<typeof voiceOf>>} Voice */

/** @param {Element} element @param {AbortSignal} signal */
export async function voiceOf(element, signal) {
  const locale = localeOf(element);
  const answer = await fetchFromServer(`embed/texts/${encodeURIComponent(locale)}`, { signal });
  /** @type {{ language: string, texts: Record<string, string> }} */
  const { language, texts } = await answer.json();
  return {
    locale,
    language,

    /** @type {Kit["say"]} */
    say: (english, ...values) => fillSlots(texts[english] ?? english, values),

    /** A measured figure. @param {number} value */
    figure: value => value.toLocaleString(locale, { maximumSignificantDigits: 4 }),

    /** @param {number} amount @param {string | undefined} currency */
    money: (amount, currency) => amount.toLocaleString(locale, currency ? { style: "currency", currency } : {}),
  };
}
