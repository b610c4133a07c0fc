// Every page, by whose job it serves. The server reads the addresses from this file, so a page needs only its line
// here.
import { anyone, isAdministrator, isStaff, isStaffOrErp, keepsCustomers } from "../core/roles.js";

/**
 * @typedef {object} Route
 * @property {string} path A part in braces is a parameter. The first route that fits is taken.
 * @property {string | null} name Its name in the navigation; null for a page that is reached from another.
 * @property {import("../core/roles.js").Audience} isFor
 * @property {() => Promise<{ show: (context: PageContext) => unknown }>} load
 */

/** @type {(path: string, name: Route["name"], isFor: Route["isFor"], load: Route["load"]) => Route} */
const page = (path, name, isFor, load) => ({ path, name, isFor, load });

/** @type {Route[]} */
const clerk = [
  page("/", "Work queue", isStaff, () => import("../queue/queue-page.js")),
  page("/orders", "Orders", anyone, () => import("../orders/list-page.js")),
  page("/orders/new", "New order", anyone, () => import("../editor/editor-page.js")),
  page("/orders/{id}", null, anyone, () => import("../orders/order-page.js")),
  page("/orders/{id}/edit", null, anyone, () => import("../editor/editor-page.js")),
  page("/import", "Import", isStaffOrErp, () => import("../import/import-page.js")),
  page("/mails", "Mails", isStaff, () => import("../mails/mails-page.js")),
  page("/dashboard", "Dashboard", isStaff, () => import("../dashboard/dashboard-page.js")),
];

/** @type {Route[]} */
const designer = [
  page("/design", "Drive designer", anyone, () => import("../design/design-page.js")),
  page("/configure", "Configurator", anyone, () => import("../configurator/configurator-page.js")),
  page("/catalogue", "Catalogue", anyone, () => import("../catalogue/catalogue-page.js")),
  page("/catalogue/sheet", null, anyone, () => import("../catalogue/sheet-page.js")),
];

/** @type {Route[]} */
const manager = [
  page("/values", "Values", isStaff, () => import("../values/values-page.js")),
  page("/prices", "Price lists", isStaff, () => import("../prices/prices-page.js")),
  page("/customers", "Customers", keepsCustomers, () => import("../parties/customers-page.js")),
  page("/cross-references", "Cross-references", isStaffOrErp, () => import("../lists/cross-references-page.js")),
  page("/motors", "Motors", isStaff, () => import("../lists/motors-page.js")),
  page("/seller", "Seller", isAdministrator, () => import("../parties/seller-page.js")),
  page("/editions", "Editions", isStaff, () => import("../editions/editions-page.js")),
  page("/editions/{version}", null, isStaff, () => import("../editions/edition-page.js")),
  page("/keys", "Keys", isAdministrator, () => import("../keys/keys-page.js")),
  page("/webhooks", "Webhooks", isStaff, () => import("../webhooks/webhooks-page.js")),
];

export const groups = [
  { name: "Order desk", routes: clerk },
  { name: "Design", routes: designer },
  { name: "Management", routes: manager },
];
