import { h } from "../core/dom.js";

/** One below the other. It takes no room while it is empty. @param {Child[]} children */
export const stack = (...children) => h("div", { class: "stack" }, children);

/** @param {Child[]} children */
export const tightStack = (...children) => h("div", { class: "stack tight" }, children);

/** Side by side, and wrapping. @param {Child[]} children */
export const row = (...children) => h("div", { class: "row" }, children);

/** A row whose ends are pushed apart. @param {Child[]} children */
export const spread = (...children) => h("div", { class: "row apart" }, children);

/** Fields in as many columns as fit. @param {Child[]} children */
export const fieldGrid = (...children) => h("div", { class: "form" }, children);

/** Text that only a screen reader gets. @param {string} text */
export const unseen = text => h("span", { class: "unseen" }, text);
