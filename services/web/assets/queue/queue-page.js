// The first page: the orders that wait for someone.
import { address, navigate } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { coalesced } from "../core/pace.js";
import { orderTable } from "../orders/order-table.js";
import { card } from "../ui/card.js";
import { textField } from "../ui/field.js";
import { filterForm } from "../ui/filter-form.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { liveLight } from "../ui/live-light.js";
import { notice, trouble } from "../ui/notice.js";
import { pagedList } from "../ui/paged-list.js";

const queues = [
  { key: "rejected", name: "Rejected", task: "Mend them, or tell the buyer", none: "No order is rejected." },
  { key: "review", name: "Held for review", task: "Approve or refuse them", none: "No order waits for an engineer." },
  { key: "faulted", name: "Faulted", task: "Try them again", none: "No order has faulted." },
  {
    key: "overdue",
    name: "Waiting too long",
    task: "Look at the services",
    none: "Every order got its answer in time.",
  },
];

/** The server counts a queue up to a thousand. @param {number} count */
const capped = count => (count >= 1000 ? "999+" : count);

/** @param {typeof queues[number]} queue @param {number} count @param {Props} props */
function queueLink({ key, name, task }, count, props) {
  return h(
    "a",
    { class: "card tile", "data-tone": count ? key : "", "data-key": key, ...props },
    h("span", { class: "caption" }, name),
    h("span", { class: "figure" }, capped(count)),
    h("small", {}, count ? task : "Nothing to do"),
  );
}

/** @param {Api.Page<Api.Mail>} failed */
function failedMailsNotice({ items }) {
  const link = h("a", { href: "/mails?status=failed" }, "See the failed mails");
  return items.length > 0 && notice("error", h("p", {}, "Not every mail has reached its buyer. ", link));
}

/** @param {PageContext} context */
export function show({ root, query, signal }) {
  // The dashboard was at this address in release 0.1, and links to its periods still lead to it.
  if (query.has("range") && !query.has("queue")) return navigate(`/dashboard?${query}`, { replace: true });

  const current = queues.find(({ key }) => key === query.get("queue")) ?? queues[0];
  const who = { customer: query.get("customer"), channel: query.get("channel") };
  /** @type {Record<string, string | number | null>} */
  const parameters = {
    ...who,
    status: current.key === "overdue" ? "received" : current.key,
    language: "en",
    limit: 25,
  };
  const counts = h("nav", { class: "grid tiles queues", "aria-label": "Queues" });
  const notices = stack();
  const orders = stack();
  /** @type {{ reload: () => Promise<void> } | undefined} */
  let list;
  let drawn = "";

  /** @param {Record<string, number>} sizes @param {Api.Page<Api.Mail>} failed */
  function drawCounts(sizes, failed) {
    const state = JSON.stringify([queues.map(({ key }) => sizes[key]), failed.items.length]);
    if (state === drawn) return;
    drawn = state;
    const links = queues.map(queue => {
      const props = { href: address("/", { ...who, queue: queue.key }), "aria-current": queue === current && "true" };
      return queueLink(queue, sizes[queue.key], props);
    });
    fill(counts, links);
    fill(notices, failedMailsNotice(failed));
  }

  function startList() {
    const started = pagedList({ path: "/v1/orders", parameters, signal, view: orderTable, none: current.none });
    fill(orders, started.element);
    return started;
  }

  const refresh = coalesced(async () => {
    try {
      /** @type {[Api.Overview, Api.Page<Api.Mail>]} */
      const [overview, failed] = await Promise.all([
        api("/v1/overview", { signal }),
        api("/v1/mails?status=failed&limit=1", { signal }),
      ]);
      drawCounts(overview.queues, failed);
      if (current.key === "overdue") parameters.to = overview.overdueBefore;
      if (list) await list.reload();
      else list = startList();
    } catch (error) {
      drawn = "";
      fill(notices, trouble(error));
    }
  }, 1000);

  const filters = filterForm(query, [
    textField("Customer", { name: "customer", value: who.customer }),
    who.channel && textField("Channel", { name: "channel", value: who.channel }),
  ]);
  const tools = h("a", { class: "button primary", href: "/orders/new" }, "Enter an order");
  fill(
    root,
    heading("Work queue", liveLight(signal, refresh), tools),
    counts,
    notices,
    card(current.name, filters, orders),
  );
  return refresh();
}
