import { fill, h, part } from "../core/dom.js";

/** Says for a few seconds what has just been done, also to a screen reader. @param {string} text */
export function announce(text) {
  const message = h("p", {}, text);
  fill(part("announcements"), message);
  setTimeout(() => message.remove(), 6000);
}
