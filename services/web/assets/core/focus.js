// Keeps the keyboard's place when a part of the page is drawn again.
const controls = "a[href], button, input, select, textarea, summary, [tabindex]";

/** What tells a control from the others, also once it has been drawn again. @param {Element} element */
function keyOf(element) {
  const names = ["data-key", "name", "aria-label", "href"].map(name => element.getAttribute(name));
  return `${element.tagName} ${names.find(name => name !== null) ?? element.textContent}`;
}

/** Focuses anything, also a heading. @param {Element | null | undefined} element @param {FocusOptions} [options] */
export function focusOn(element, options) {
  if (!(element instanceof HTMLElement)) return false;
  if (!element.matches(controls)) element.tabIndex = -1;
  element.focus(options);
  return element.matches(":focus");
}

/**
 * Focuses a control, or the one that has taken its place, or else the nearest heading.
 * @param {Element} former @param {Element} within
 */
export function refocus(former, within) {
  const key = keyOf(former);
  const successor = former.isConnected
    ? former
    : [...within.querySelectorAll(controls)].find(each => keyOf(each) === key);
  if (focusOn(successor, { preventScroll: true })) return;

  for (let around = /** @type {Element | null} */ (within); around; around = around.parentElement) {
    if (focusOn(around.querySelector("h1, h2, h3"), { preventScroll: true })) return;
  }
}

/** @param {HTMLElement} element @param {() => void} redraw */
export function keepingFocus(element, redraw) {
  const focused = element.querySelector(":focus");
  redraw();
  if (focused) refocus(focused, element);
}
