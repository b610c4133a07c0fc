// Builds the page. Strings only ever become text nodes and attribute values, never markup.
import { keepingFocus } from "./focus.js";

/** @param {Child[]} children @returns {(Node | string)[]} */
function nodes(children) {
  return children.flatMap(child => {
    if (Array.isArray(child)) return nodes(child);
    if (child === null || child === undefined || child === false || child === "") return [];
    return [typeof child === "number" ? String(child) : child];
  });
}

/**
 * A function becomes a listener (`onclick`), and a name that starts with `--` a style variable.
 * @template {HTMLElement | SVGElement} T
 * @param {T} element @param {Props} props @param {Child[]} children
 */
function build(element, props, children) {
  for (const [name, value] of Object.entries(props)) {
    if (value === null || value === undefined || value === false) continue;
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (name.startsWith("--")) element.style.setProperty(name, String(value));
    else element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...nodes(children));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag @param {Props} [props] @param {Child[]} children
 */
export function h(tag, props = {}, ...children) {
  return build(document.createElement(tag), props, children);
}

/** @param {keyof SVGElementTagNameMap} tag @param {Props} props @param {Child[]} children */
export function svg(tag, props, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), props, children);
}

/**
 * Replaces an element's content, without losing the keyboard's focus.
 * @param {HTMLElement} element @param {Child[]} children
 */
export function fill(element, ...children) {
  keepingFocus(element, () => element.replaceChildren(...nodes(children)));
}

/** A part of index.html. @param {"main" | "nav" | "search" | "account" | "announcements"} id */
export const part = id => /** @type {HTMLElement} */ (document.getElementById(id));

let lastId = 0;

/** An id that no other element has. */
export function newId() {
  lastId += 1;
  return `id-${lastId}`;
}
