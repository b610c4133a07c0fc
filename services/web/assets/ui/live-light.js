import { h } from "../core/dom.js";
import { listen } from "../core/live.js";

/**
 * Keeps a page up to date, by the server's events and every ten seconds, and shows whether the events arrive.
 * @param {AbortSignal} signal @param {() => unknown} refresh
 */
export function liveLight(signal, refresh) {
  const light = h("span", { class: "dot", "data-tone": "" }, "Connecting");
  const timer = setInterval(() => document.hidden || refresh(), 10_000);
  signal.addEventListener("abort", () => clearInterval(timer));
  listen(signal, refresh, isLive => {
    light.dataset.tone = isLive ? "up" : "down";
    light.textContent = isLive ? "Live" : "Not live: reconnecting";
  });
  return light;
}
