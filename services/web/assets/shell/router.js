// Shows the page that the address names.
import { navigate, onNavigation } from "../core/address.js";
import { fill, part } from "../core/dom.js";
import { closeDialogs } from "../ui/dialog.js";
import { showBrokenPage, showForbiddenPage, showUnknownPage } from "./dead-ends.js";
import { hideNavigation, showNavigation } from "./navigation.js";
import { groups } from "./routes.js";

const routes = groups.flatMap(group => group.routes);

/** @type {Api.Identity | null} */
let user = null;
let leaving = new AbortController();
let shownPath = location.pathname;

/** The address's parameters, or null if it does not fit. @param {string} pattern @param {string} path */
function match(pattern, path) {
  const wanted = pattern.split("/").filter(Boolean);
  const given = path.split("/").filter(Boolean);
  if (wanted.length !== given.length) return null;

  /** @type {Record<string, string>} */
  const params = {};
  for (const [at, segment] of wanted.entries()) {
    if (segment.startsWith("{")) params[segment.slice(1, -1)] = decodeURIComponent(given[at]);
    else if (segment !== given[at].toLowerCase()) return null;
  }
  return params;
}

/** @param {Omit<PageContext, "params">} context */
async function showPage(context) {
  const route = routes.find(each => match(each.path, location.pathname));
  if (!route) return showUnknownPage(context.root);
  if (route.isFor(context.me)) {
    const params = match(route.path, location.pathname) ?? {};
    const { show } = await route.load();
    return context.signal.aborted || show({ ...context, params });
  }

  const home = routes.find(each => each.name && each.isFor(context.me));
  return route.path === "/" && home ? navigate(home.path, { replace: true }) : showForbiddenPage(context.root);
}

function leavePage() {
  leaving.abort();
  leaving = new AbortController();
  closeDialogs();
}

async function route() {
  if (!user) return;
  leavePage();
  const root = part("main");
  const { signal } = leaving;
  showNavigation(user);
  if (shownPath !== location.pathname) {
    shownPath = location.pathname;
    root.focus({ preventScroll: true });
    fill(root);
    scrollTo(0, 0);
  }

  try {
    await showPage({ root, query: new URLSearchParams(location.search), signal, me: user });
  } catch (error) {
    if (!signal.aborted) showBrokenPage(root, error);
  }
}

/** @param {Api.Identity} me */
export function startRouting(me) {
  user = me;
  route();
}

export function stopRouting() {
  user = null;
  leavePage();
  hideNavigation();
}

/** A link to one of the pages does not load the document again. @param {MouseEvent} event */
function followLink(event) {
  const link = event.target instanceof Element ? event.target.closest("a[href^='/']:not([target], [download])") : null;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!(link instanceof HTMLAnchorElement) || opensElsewhere || event.defaultPrevented) return;
  if (!routes.some(each => match(each.path, link.pathname))) return;
  event.preventDefault();
  navigate(link.pathname + link.search + link.hash);
}

document.addEventListener("click", followLink);
onNavigation(route);
