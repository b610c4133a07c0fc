// The user's key, which is kept for this tab only and is never a cookie.
const keyName = "gearquote-key";

/** @param {string | null} key */
export function useKey(key) {
  if (key) sessionStorage.setItem(keyName, key);
  else sessionStorage.removeItem(keyName);
}

export const hasKey = () => sessionStorage.getItem(keyName) !== null;

/** What every call to the API carries. @returns {Record<string, string>} */
export const credentialHeaders = () => (hasKey() ? { Authorization: `Bearer ${sessionStorage.getItem(keyName)}` } : {});
