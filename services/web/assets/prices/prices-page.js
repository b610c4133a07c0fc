// The price lists: which are in force, and loading another.
import { download, send } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { day, dotted, moment } from "../core/format.js";
import { isAdministrator } from "../core/roles.js";
import { announce } from "../ui/announce.js";
import { badge } from "../ui/badge.js";
import { attempt } from "../ui/button.js";
import { card } from "../ui/card.js";
import { confirmStep } from "../ui/confirm.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { pagedList } from "../ui/paged-list.js";
import { rowButton } from "../ui/row-button.js";
import { table } from "../ui/table.js";
import { listPath, priceLoader } from "./price-loader.js";

/**
 * Of the lists valid today in a currency, the latest start wins, and of two such the one loaded last.
 * @param {Api.PriceListInfo} list @param {Api.PriceListInfo[]} all In the order in which they were loaded.
 */
function stateOf(list, all) {
  const today = new Date().toISOString().slice(0, 10);
  /** @param {Api.PriceListInfo} each */
  const isValid = each => each.validFrom <= today && today <= (each.validTo ?? today);
  /** @param {Api.PriceListInfo} each */
  const rank = each => (each.demo ? "" : each.validFrom);
  if (!isValid(list)) return list.validFrom > today ? badge("pending", "Starts later") : badge("expired", "Ended");
  const rivals = all.filter(each => each.currency === list.currency && isValid(each));
  const winner = rivals.toSorted((one, other) => rank(one).localeCompare(rank(other))).at(-1);
  return winner === list ? badge("pass", "In force") : badge("expired", "Outranked");
}

/** @param {Api.PriceListInfo} list */
function validityOf({ demo, validFrom, validTo }) {
  if (demo) return "where no other list is";
  return validTo ? `${day(validFrom)} to ${day(validTo)}` : `from ${day(validFrom)}`;
}

/** @param {PageContext} context */
export function show({ root, signal, me }) {
  const errors = stack();

  /** @param {Api.PriceListInfo} list */
  async function withdraw({ id, currency }) {
    const consequence =
      `New orders in ${currency} are then priced from another valid list, or held if there is none. ` +
      "Quotes keep their prices. Download the list first if you may need it again.";
    const remove = () => send(listPath(id), { method: "DELETE" });
    if (!(await confirmStep(`Withdraw the list ${id}?`, consequence, "Withdraw it", remove))) return;
    announce(`The list ${id} is withdrawn.`);
    lists.reload();
  }

  /** @param {Api.PriceListInfo} list */
  const actionsOf = list => [
    rowButton("Download", list.id, event =>
      attempt(event, errors, () => download(listPath(list.id), `${list.id}.json`)),
    ),
    isAdministrator(me) && !list.demo && rowButton("Withdraw", list.id, () => withdraw(list), "danger"),
  ];

  /** @param {Api.PriceListInfo[]} all */
  const view = all =>
    table("Price lists", all.toReversed(), [
      { label: "List", cell: list => h("b", {}, list.id) },
      { label: "State", cell: list => stateOf(list, all) },
      { label: "Currency", cell: list => list.currency },
      { label: "Valid", cell: validityOf },
      { label: "Prices", kind: "number", cell: list => list.priceCount.toLocaleString() },
      { label: "Loaded", cell: list => (list.loadedAt ? dotted(moment(list.loadedAt), list.loadedBy) : "made up") },
      { label: "Actions", kind: "actions", cell: actionsOf },
    ]);

  const none = "There is no price list, so orders that pass their checks are held for review.";
  const lists = pagedList({ path: "/v1/price-lists", signal, view, none });
  fill(
    root,
    heading("Price lists", "See what a list changes before it is loaded."),
    card("Lists", null, errors, lists.element),
    isAdministrator(me) && priceLoader(lists.reload),
  );
}
