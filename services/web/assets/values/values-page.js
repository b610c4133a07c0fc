// What the orders of a period are worth, in one currency at a time.
import { address } from "../core/address.js";
import { api, send } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted, day, money, percent } from "../core/format.js";
import { pause } from "../core/pace.js";
import { isAdministrator } from "../core/roles.js";
import { button } from "../ui/button.js";
import { card, facts, tile } from "../ui/card.js";
import { ask } from "../ui/dialog.js";
import { heading } from "../ui/heading.js";
import { spread, stack } from "../ui/layout.js";
import { empty, notice, trouble } from "../ui/notice.js";
import { linkTabs } from "../ui/tabs.js";
import { failureCostCard } from "./failure-cost.js";
import { addDays, periodForm, periodOf, periodTabs } from "./period.js";
import { valueChart } from "./value-chart.js";

/** @param {Api.CurrencyValues} values */
function tilesOf({ currency, quoted, accepted, open, lost, winRate }) {
  /** @param {string} name @param {Api.Worth} worth @param {string} [more] */
  const tileOf = (name, worth, more = "") =>
    tile(name, money(worth.value, currency), `${counted(worth.orders, "order")}${more}`);
  return h(
    "div",
    { class: "grid values" },
    tileOf("Quoted", quoted),
    tileOf("Accepted", accepted, winRate === undefined ? "" : `; win rate ${percent(winRate)}`),
    tileOf("Open", open),
    tileOf("Lost", lost),
  );
}

/** @param {Api.CurrencyValues} values */
function lossCard({ currency, declined, expired, cancelled }) {
  /** @param {Api.Worth} worth */
  const view = worth => [
    h("b", {}, money(worth.value, currency)),
    "\n",
    h("small", {}, counted(worth.orders, "quote")),
  ];
  const losses = facts([
    ["Declined", view(declined)],
    ["Ran out", view(expired)],
    ["Cancelled", view(cancelled)],
  ]);
  return card("How quotes were lost", null, losses);
}

/** @param {Api.Values} report @param {Api.CurrencyValues} values @param {AbortSignal} signal */
function currencyView(report, values, signal) {
  const { demo, currency } = values;
  const madeUp = `Made-up prices account for ${money(demo.value, currency)}, in ${counted(demo.orders, "quote")}.`;
  const chart = card(`Quoted value by ${report.step}`, null, valueChart(report, values, signal));
  return [
    tilesOf(values),
    h("div", { class: "split stretch" }, chart, lossCard(values)),
    failureCostCard(report, values),
    demo.orders > 0 && notice("review", madeUp),
  ];
}

/** @param {() => unknown} onStarted */
function askToRecount(onStarted) {
  const text = "Every order is read again, which makes good what a crash has lost. Orders go on meanwhile.";
  async function onSubmit() {
    await send("/v1/values/recount", { method: "POST" });
    onStarted();
  }

  return ask({ title: "Count the values again?", content: h("p", {}, text), submit: "Start counting", onSubmit });
}

/** @param {PageContext} context */
export async function show({ root, query, signal, me }) {
  const period = periodOf(query);
  const view = stack(empty("Loading…"));
  /** @param {string} currency */
  const addressOf = currency => address(location.pathname, { ...Object.fromEntries(query), currency });

  /** @param {Api.Values} report */
  function draw(report) {
    const values = report.currencies.find(each => each.currency === query.get("currency")) ?? report.currencies.at(0);
    const tabs = report.currencies.map(({ currency }) => ({ key: currency, text: currency }));
    fill(
      view,
      report.counting && notice("info", "The orders are being counted. The figures are incomplete until then."),
      values && tabs.length > 1 && linkTabs("Currency", tabs, values.currency, addressOf),
      values ? currencyView(report, values, signal) : empty("No order of this period was quoted or rejected."),
    );
  }

  async function load() {
    try {
      /** @type {Api.Values} */
      const report = await api(address("/v1/values", { from: period.first, to: addDays(period.last, 1) }), { signal });
      draw(report);
      if (report.counting) pause(1500).then(load);
    } catch (error) {
      fill(view, trouble(error));
    }
  }

  const subtitle = `Orders created from ${day(period.first)} to ${day(period.last)}, net, as they stand now.`;
  const recount = isAdministrator(me) && button("Count again", () => askToRecount(load), { class: "quiet small" });
  fill(root, heading("Values", subtitle, periodTabs(period, query)), view, spread(periodForm(period, query), recount));
  await load();
}
