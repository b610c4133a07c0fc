// What is shown in place of a page.
import { fill, h } from "../core/dom.js";
import { heading } from "../ui/heading.js";
import { trouble } from "../ui/notice.js";

/** @param {HTMLElement} root @param {string} title @param {Child} explanation */
function showDeadEnd(root, title, explanation) {
  const home = h("a", { class: "button primary", href: "/" }, "Go to the first page");
  fill(root, h("div", { class: "card narrow" }, heading(title), explanation, h("div", {}, home)));
}

/** @param {HTMLElement} root */
export function showUnknownPage(root) {
  showDeadEnd(root, "There is no such page", h("p", {}, "Nothing is at ", h("code", {}, location.pathname), "."));
}

/** @param {HTMLElement} root */
export function showForbiddenPage(root) {
  showDeadEnd(root, "This page is not for your role", h("p", {}, "An administrator can give you access to it."));
}

/** @param {HTMLElement} root @param {unknown} error */
export function showBrokenPage(root, error) {
  showDeadEnd(root, "This page cannot be shown", trouble(error));
}
