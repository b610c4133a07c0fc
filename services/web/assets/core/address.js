// Addresses, and moving between them without loading the document again.

/**
 * An address with the parameters that have a value.
 * @param {string} path @param {Record<string, string | number | null | undefined>} parameters
 */
export function address(path, parameters) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== null && value !== undefined && value !== "") query.set(name, String(value));
  }
  return query.size ? `${path}?${query}` : path;
}

const here = () => location.pathname + location.search;
let shown = here();

/** Shows another page. @param {string} target @param {{ replace?: boolean }} [options] */
export function navigate(target, { replace = false } = {}) {
  if (replace || target === here()) history.replaceState(null, "", target);
  else history.pushState(null, "", target);
  shown = here();
  dispatchEvent(new Event("navigated"));
}

/** Keeps a page's state in its address, without drawing the page again. @param {string} target */
export function keepAddress(target) {
  history.replaceState(null, "", target);
  shown = here();
}

/** Calls back for `navigate`, and for the browser's back and forward. @param {() => void} listener */
export function onNavigation(listener) {
  addEventListener("navigated", listener);
  addEventListener("popstate", () => {
    if (shown === here()) return;
    shown = here();
    listener();
  });
}
