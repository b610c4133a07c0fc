// The one search box. It lists the first matches as one types, and "/" leads to it from anywhere.
import { address, navigate } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { dotted } from "../core/format.js";
import { debounced } from "../core/pace.js";
import { badge } from "../ui/badge.js";
import { empty, trouble } from "../ui/notice.js";

const mostShown = 6;

/** @param {Api.Order} order */
function matchOf({ id, reference, customer, quote, lines, status }) {
  const about = h("small", {}, dotted(customer, quote?.number, lines.at(0)?.typeCode));
  return h(
    "a",
    { href: `/orders/${id}` },
    h("span", { class: "two-lines" }, h("b", {}, reference), about),
    badge(status),
  );
}

/** @param {string} q @param {AbortSignal} signal */
async function matchesOf(q, signal) {
  /** @type {Api.Page<Api.Order>} */
  const { items, next } = await api(address("/v1/orders", { q, limit: mostShown }), { signal });
  if (!items.length && !next)
    return empty("No order has a reference, quote number, customer, code or article that starts so.");
  return [items.map(matchOf), next && h("a", { href: address("/orders", { q }) }, "Show all matches")];
}

/** @param {KeyboardEvent} event */
function focusOnSlash(event) {
  const isTyping = event.target instanceof Element && event.target.closest("input, textarea, select, dialog");
  if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  /** @type {HTMLElement | null} */ (document.querySelector(".search input"))?.focus();
}

addEventListener("keydown", focusOnSlash);

export function searchBox() {
  const placeholder = "Search by order or quote number, customer, code or article";
  const input = h("input", {
    type: "search",
    "aria-label": "Search orders",
    "aria-keyshortcuts": "/",
    placeholder,
    autocomplete: "off",
    maxlength: 100,
  });
  const matches = h("div", { class: "matches", "aria-live": "polite" });
  const box = h("form", { class: "search", role: "search" }, input, matches);

  /** @param {AbortSignal} signal */
  async function search(signal) {
    const q = input.value.trim();
    const view = q && (await matchesOf(q, signal).catch(trouble));
    if (!signal.aborted) fill(matches, view);
  }

  const searchSoon = debounced(search, 150, new AbortController().signal);

  function clear() {
    input.value = "";
    matches.replaceChildren();
    searchSoon();
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const stops = [input, ...matches.querySelectorAll("a")];
    const at = stops.findIndex(stop => stop.matches(":focus"));
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    } else if (event.key === "Escape") {
      input.focus();
      clear();
    }
  }

  input.addEventListener("input", searchSoon);
  box.addEventListener("keydown", onKey);
  // Safari gives a clicked link no focus, so the list would close before the click.
  matches.addEventListener("mousedown", event => event.preventDefault());
  matches.addEventListener("click", clear);
  box.addEventListener("submit", event => {
    event.preventDefault();
    navigate(address("/orders", { q: input.value.trim() }));
    clear();
  });
  return box;
}
