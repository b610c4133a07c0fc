// How orders fare, what fails, and whether the services are up.
import { address } from "../core/address.js";
import { api, download } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { duration, number, percent } from "../core/format.js";
import { coalesced } from "../core/pace.js";
import { actionButton } from "../ui/button.js";
import { card, tile } from "../ui/card.js";
import { textField } from "../ui/field.js";
import { filterForm } from "../ui/filter-form.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { liveLight } from "../ui/live-light.js";
import { empty, trouble } from "../ui/notice.js";
import { linkTabs } from "../ui/tabs.js";
import { outcomeChart, sumOf } from "./outcome-chart.js";
import { rankings } from "./rankings.js";
import { serviceHealth } from "./service-health.js";

const ranges = [
  { key: "1h", text: "Hour", hours: 1 },
  { key: "24h", text: "24 hours", hours: 24 },
  { key: "7d", text: "7 days", hours: 168 },
  { key: "30d", text: "30 days", hours: 720 },
];

/** @param {Api.Overview} overview */
function tilesOf({ statuses, failureRate, medianSecondsToQuote, p95SecondsToQuote, queues }) {
  return [
    tile("Orders", number(sumOf(statuses)), "with a result"),
    tile("Failure rate", failureRate === undefined ? "–" : percent(failureRate), "rejected, held or faulted"),
    tile("Time to quote", duration(medianSecondsToQuote), `median; 95 % within ${duration(p95SecondsToQuote)}`),
    tile("Under way", queues.received >= 1000 ? "999+" : queues.received, "waiting for a result now"),
  ];
}

/** @param {PageContext} context */
export function show({ root, query, signal }) {
  const range = ranges.find(({ key }) => key === query.get("range")) ?? ranges[1];
  const who = { customer: query.get("customer"), channel: query.get("channel") };
  const since = () => `${new Date(Date.now() - range.hours * 3_600_000).toISOString().slice(0, 16)}Z`;
  const errors = stack();
  const tiles = h("div", { class: "grid tiles" });
  const chart = stack(empty("Loading…"));
  const failures = stack();
  const services = stack();
  let drawn = "";
  /** @type {(() => void) | undefined} */
  let drawAgain;

  /** @param {Api.Overview} overview @param {Api.Failures} counts */
  function draw(overview, counts) {
    // Drawing the same again would only take a link from under the pointer.
    const state = JSON.stringify([{ ...overview, overdueBefore: null }, counts, chart.clientWidth]);
    if (state === drawn) return;
    drawn = state;
    fill(tiles, tilesOf(overview));
    fill(
      chart,
      overview.steps.length
        ? outcomeChart(overview, chart.clientWidth)
        : empty("No order has a result in this period."),
    );
    fill(failures, rankings(counts, { ...who, from: since() }));
  }

  const count = coalesced(async () => {
    try {
      /** @type {[Api.Overview, Api.Failures]} */
      const [overview, counts] = await Promise.all([
        api(address("/v1/overview", { from: since() }), { signal }),
        api(address("/v1/failures", { ...who, from: since(), limit: 6 }), { signal }),
      ]);
      fill(errors);
      drawAgain = () => draw(overview, counts);
      drawAgain();
    } catch (error) {
      fill(errors, trouble(error));
    }
  }, 1000);
  const probe = coalesced(async () => fill(services, await serviceHealth(signal)), 5000);
  const refresh = () => Promise.all([count(), probe()]);

  const saveFailures = () => download(address("/v1/failures.csv", { ...who, from: since() }), "failures.csv");
  const filters = filterForm(query, [
    textField("Customer", { name: "customer", value: who.customer }),
    textField("Channel", { name: "channel", value: who.channel }),
  ]);
  const periods = linkTabs("Period", ranges, range.key, key => address(location.pathname, { ...who, range: key }));
  fill(
    root,
    heading("Dashboard", liveLight(signal, refresh), periods),
    errors,
    tiles,
    h("div", { class: "split stretch" }, card("Orders by outcome", null, chart), card("Services", null, services)),
    card("What fails", actionButton("Export CSV", errors, saveFailures), filters, failures),
  );
  addEventListener("resize", () => drawAgain?.(), { signal });
  refresh();
}
