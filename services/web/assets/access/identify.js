// Who is using the pages.
import { ApiError, api } from "../core/api.js";
import { hasKey, useKey } from "../core/credentials.js";

/** The user, or null for someone who must sign in first. @returns {Promise<Api.Identity | null>} */
export async function identify() {
  try {
    return await api("/v1/me");
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    if (!hasKey()) return null;

    // The key no longer holds, but the server may not ask for one.
    useKey(null);
    return identify();
  }
}
