// The drives that are set side by side, each as the text of its parts.

/** @typedef {import("../draft/draft.js").Draft} Draft */

const names = ["compare1", "compare2", "compare3", "compare4"];

export const mostCompared = names.length;

/** @param {Draft} draft */
export const comparedIn = draft => names.map(name => draft.get(name)).filter(Boolean);

/** @param {Draft} draft @param {string} drive @param {boolean} isCompared */
export function setCompared(draft, drive, isCompared) {
  const others = comparedIn(draft).filter(each => each !== drive);
  const drives = isCompared ? [...others, drive] : others;
  draft.set(Object.fromEntries(names.map((name, at) => [name, drives.at(at)])));
}
