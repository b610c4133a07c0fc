// Calls the server that this script came from, with the shop's publishable key.
const server = new URL("../../", import.meta.url);

export class Refusal extends Error {
  /** @param {number} status @param {string | undefined} detail */
  constructor(status, detail) {
    super(detail ?? `The server answered ${status}.`);
    this.status = status;
  }
}

/** @param {string} path @param {RequestInit} request */
export async function fetchFromServer(path, request) {
  const response = await fetch(new URL(path, server), { ...request, credentials: "omit" });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Refusal(response.status, problem.detail);
}

/** @typedef {ReturnType<typeof clientOf>} Client */

/** @param {string} key @param {string} language */
export function clientOf(key, language) {
  if (!key.startsWith("gq_public_")) {
    throw new Error("api-key must be a publishable key. If a secret key stood in this page, revoke it.");
  }

  const authorized = { Authorization: `Bearer ${key}` };
  return {
    /** @template T @param {string} path @param {object} question @param {AbortSignal} signal @returns {Promise<T>} */
    async ask(path, question, signal) {
      const headers = { ...authorized, "Content-Type": "application/json" };
      const body = JSON.stringify({ ...question, language });
      return (await fetchFromServer(path, { method: "POST", headers, body, signal })).json();
    },

    /** @param {string} path @param {URLSearchParams} query */
    async file(path, query) {
      query.set("language", language);
      return (await fetchFromServer(`${path}?${query}`, { headers: authorized })).blob();
    },
  };
}
