import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { words } from "../core/format.js";

/** @param {Api.Health} health */
function serviceItem({ service, down }) {
  const state = down.length ? `Down: ${down.join(", ")}` : "Up";
  return h("li", {}, words(service), h("span", { class: "dot", "data-tone": down.length ? "down" : "up" }, state));
}

/** Asks which services are up. @param {AbortSignal} signal */
export async function serviceHealth(signal) {
  try {
    /** @type {Api.Page<Api.Health>} */
    const { items } = await api("/v1/services", { signal });
    return h("ul", { class: "services" }, items.map(serviceItem));
  } catch {
    return h("p", { class: "soft" }, "Not known: the server does not answer.");
  }
}
