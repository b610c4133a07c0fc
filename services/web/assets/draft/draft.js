// What a user has entered on a page. It lives in the address, so it survives a reload and can be sent to someone.
import { address, keepAddress } from "../core/address.js";

/** @typedef {Record<string, string | number | undefined>} Changes An empty value removes its name. */

/** @typedef {ReturnType<typeof draftOf>} Draft */

/** @param {Pick<PageContext, "query" | "signal">} context */
export function draftOf({ query, signal }) {
  const path = location.pathname;
  /** @type {Changes} */
  let values = Object.fromEntries(query);
  /** @type {(() => void)[]} */
  const listeners = [];

  /** Stores without telling the listeners. @param {Changes} changes */
  function keep(changes) {
    values = { ...values, ...changes };
    if (!signal.aborted) keepAddress(address(path, values));
  }

  return {
    keep,

    /** @param {string} name */
    get: name => String(values[name] ?? ""),

    /** @param {Changes} changes */
    set(changes) {
      keep(changes);
      for (const listener of listeners) listener();
    },

    /** @param {Changes} changes @param {string} [page] */
    addressWith: (changes, page = path) => address(page, { ...values, ...changes }),

    /** @param {() => void} listener */
    onChange: listener => listeners.push(listener),
  };
}
