// Calls the API as the user, whose session the browser sends along.
import { h } from "./dom.js";

export class ApiError extends Error {
  /** @param {number} status @param {{ detail?: string, errors?: Record<string, string[]> }} problem */
  constructor(status, problem) {
    const errors = problem.errors ?? {};
    const byField = Object.entries(errors).flatMap(([field, texts]) => texts.map(text => `${field}: ${text}`));
    const reasons = byField.length ? byField : [problem.detail ?? `The server answered ${status}.`];
    super(reasons.join(" "));
    this.status = status;
    this.reasons = reasons;
    /** The messages by the path of the field at fault, such as `lines[0].quantity`. */
    this.errors = errors;
  }
}

/**
 * @typedef {object} Call
 * @property {string} [method] POST with a body, else GET.
 * @property {object} [body] A file goes as it is, and anything else as JSON.
 * @property {string} [type] The content type of a file.
 * @property {number} [revision] The revision that the user sees, for If-Match.
 * @property {string} [key] A key or a token to use in place of the session.
 * @property {AbortSignal} [signal]
 */

/** The answer, if it is a success; else throws an ApiError. @param {string} path @param {Call} [call] */
export async function send(path, { method, body, type, revision, key, signal } = {}) {
  const isFile = body instanceof Blob;
  const headers = new Headers(key ? { Authorization: `Bearer ${key}` } : {});
  if (body) headers.set("Content-Type", isFile ? (type ?? "application/octet-stream") : "application/json");
  if (revision) headers.set("If-Match", `"${revision}"`);
  const request = {
    method: method ?? (body ? "POST" : "GET"),
    headers,
    signal,
    body: isFile ? body : JSON.stringify(body),
  };
  const response = await fetch(path, request).catch(error => {
    throw signal?.aborted ? error : new ApiError(0, { detail: "The server cannot be reached." });
  });
  if (response.ok) return response;

  if (response.status === 401 && !key && path !== "/v1/me") dispatchEvent(new Event("signedout"));
  throw new ApiError(response.status, await response.json().catch(() => ({})));
}

/**
 * The answer's JSON. For a route that answers with no content, use `send`.
 * @template T
 * @param {string} path @param {Call} [call] @returns {Promise<T>}
 */
export async function api(path, call) {
  return (await send(path, call)).json();
}

/** @param {Blob} content @param {string} name */
export function saveFile(content, name) {
  const url = URL.createObjectURL(content);
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** @param {string} path @param {string} name @param {Call} [call] */
export async function download(path, name, call) {
  saveFile(await (await send(path, call)).blob(), name);
}

/** Whether a call was only superseded, or its page left. @param {unknown} error */
export const isAbort = error => error instanceof DOMException && error.name === "AbortError";
