// The links to the pages that the user's roles allow. On a narrow screen they fold away behind a button.
import { fill, h, newId, part } from "../core/dom.js";
import { groups } from "./routes.js";

/** The listed page that the address is, or lies under. @param {import("./routes.js").Route[]} routes */
function currentOf(routes) {
  const above = routes.filter(({ path }) => location.pathname === path || location.pathname.startsWith(`${path}/`));
  return above.toSorted((one, other) => other.path.length - one.path.length).at(0);
}

/** @param {string} name @param {HTMLElement[]} links */
function groupView(name, links) {
  const id = newId();
  const items = links.map(link => h("li", {}, link));
  return h("div", {}, h("p", { id }, name), h("ul", { "aria-labelledby": id }, items));
}

function menuButton() {
  const menu = h("button", { type: "button", class: "menu", "aria-expanded": "false" }, "Menu");
  menu.addEventListener("click", () => menu.setAttribute("aria-expanded", String(menu.ariaExpanded !== "true")));
  return menu;
}

/** @param {Api.Identity} me */
export function showNavigation(me) {
  const listed = groups.map(({ name, routes }) => ({
    name,
    routes: routes.filter(each => each.name && each.isFor(me)),
  }));
  const current = currentOf(listed.flatMap(group => group.routes));
  /** @param {import("./routes.js").Route} route */
  const linkTo = route => h("a", { href: route.path, "aria-current": route === current && "page" }, route.name);
  const views = listed
    .filter(group => group.routes.length)
    .map(group => groupView(group.name, group.routes.map(linkTo)));
  const reference = h("a", { href: "/docs", target: "_blank" }, "API");
  fill(part("nav"), menuButton(), h("div", { class: "groups" }, views, reference));
  part("nav").hidden = false;
}

export function hideNavigation() {
  fill(part("nav"));
  part("nav").hidden = true;
}
