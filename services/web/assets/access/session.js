// The browser's session. It lies in a cookie that no script can read, so every tab has it.
import { ApiError, api, send } from "../core/api.js";

const otherTabs = new BroadcastChannel("gearquote-session");

/** The user, or null for someone who must sign in first. @returns {Promise<Api.Identity | null>} */
export async function identify() {
  try {
    return await api("/v1/me");
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return null;
    throw error;
  }
}

export const tellOtherTabs = () => otherTabs.postMessage("changed");

/** Has this tab and all others look again at who is signed in. */
export function sessionChanged() {
  tellOtherTabs();
  dispatchEvent(new Event("sessionchanged"));
}

/** Also calls back when the API has refused a call for want of a session. @param {() => void} listener */
export function onSessionChange(listener) {
  otherTabs.addEventListener("message", listener);
  addEventListener("sessionchanged", listener);
  addEventListener("signedout", listener);
}

/** The key is sent this once, and is not kept. @param {string} key */
export async function signIn(key) {
  await send("/v1/session", { method: "POST", key });
  if (!(await identify())) throw new Error("The browser has not kept the session. Allow cookies for this site.");
  sessionChanged();
}

export async function signOut() {
  await send("/v1/session", { method: "DELETE" });
  sessionChanged();
}
