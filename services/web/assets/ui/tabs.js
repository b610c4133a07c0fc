import { h } from "../core/dom.js";
import { button } from "./button.js";

/** @typedef {{ key: string, text: Child }} Tab */

/**
 * Views that each have an address.
 * @param {string} name @param {Tab[]} tabs @param {string} current @param {(key: string) => string} addressOf
 */
export function linkTabs(name, tabs, current, addressOf) {
  const links = tabs.map(({ key, text }) =>
    h("a", { href: addressOf(key), "data-key": `${name} ${key}`, "aria-current": key === current && "true" }, text),
  );
  return h("nav", { class: "tabs", "aria-label": name }, links);
}

/**
 * One choice of a few, within a page.
 * @param {string} name @param {Tab[]} tabs @param {string} current @param {(key: string) => void} onChoose
 */
export function buttonTabs(name, tabs, current, onChoose) {
  /** @param {string} chosen */
  function choose(chosen) {
    for (const [at, each] of buttons.entries()) each.ariaPressed = String(tabs[at].key === chosen);
    onChoose(chosen);
  }

  const buttons = tabs.map(({ key, text }) =>
    button(text, () => choose(key), { "aria-pressed": String(key === current) }),
  );
  return h("div", { class: "tabs", role: "group", "aria-label": name }, buttons);
}
