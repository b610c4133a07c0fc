// Changes that are not saved yet stay in the tab, so they outlast a look at another page, a reload and a new sign-in.
import { Draft } from "./draft.js";

/** @param {Api.Identity} me @param {string} subject An order's id, or "new". */
export function keptDraft(me, subject) {
  const key = `gearquote-draft ${me.name} ${subject}`;
  return {
    read() {
      const kept = JSON.parse(sessionStorage.getItem(key) ?? "null");
      return kept && new Draft(kept.request, kept.revision);
    },

    /** @param {Draft} draft */
    write(draft) {
      try {
        sessionStorage.setItem(key, JSON.stringify({ request: draft.request(), revision: draft.revision }));
      } catch {
        // The tab has no room for it, and an older state must not come back in its place.
        sessionStorage.removeItem(key);
      }
    },

    discard: () => sessionStorage.removeItem(key),
  };
}
