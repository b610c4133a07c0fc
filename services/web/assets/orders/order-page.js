// An order's page: why it stands as it does, and what can be done about it.
import { keepAddress } from "../core/address.js";
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted, dotted, moment } from "../core/format.js";
import { listen } from "../core/live.js";
import { coalesced } from "../core/pace.js";
import { isStaff } from "../core/roles.js";
import { findingView } from "../lines/findings.js";
import { orderMails } from "../mails/order-mails.js";
import { badge } from "../ui/badge.js";
import { heading } from "../ui/heading.js";
import { stack } from "../ui/layout.js";
import { empty, notice, trouble } from "../ui/notice.js";
import { changesCard } from "./changes.js";
import { commentsCard } from "./comments.js";
import { orderLines } from "./order-lines.js";
import { canRevise } from "./revising.js";
import { buyerCard, detailsCard, historyCard, quoteCard } from "./side-cards.js";
import { actionsOf } from "./steps/actions.js";
import { askToMend } from "./steps/mend.js";

/** @param {Api.Order} order @param {Child} tools */
function titleOf({ reference, status, customer, quote, lines, createdAt }, tools) {
  const about = dotted(customer, quote?.customer?.name, counted(lines.length, "line"), moment(createdAt));
  return heading(reference, h("span", { role: "status" }, badge(status), ` ${about}`), tools);
}

/** @param {Api.Order} order @param {Api.Order} current */
function earlierRevisionNotice(order, current) {
  const link = h("a", { href: `/orders/${order.id}` }, "Show the current one");
  return notice("info", h("p", {}, `This is revision ${order.revision} of ${current.revision}. `, link));
}

/** @param {PageContext} context */
export function show({ root, params, query, signal, me }) {
  const path = `/v1/orders/${encodeURIComponent(params.id)}`;
  const title = stack(empty("Loading…"));
  const errors = stack();
  const body = stack();
  const summary = stack();
  const record = stack();
  const mails = isStaff(me) ? orderMails(params.id, signal) : null;
  // It is drawn once, so that a step of someone else's does not take away a comment that is being written.
  const comments = isStaff(me) && commentsCard(path, signal);
  const columns = h("div", { class: "split", hidden: true }, body, stack(summary, mails?.element, comments, record));
  let wantedRevision = Number(query.get("revision"));
  let drawnSteps = 0;

  /** @param {Api.Order} order @returns {OrderDesk} */
  function deskFor(order) {
    /** @type {OrderDesk["take"]} */
    async function take(route, request, method) {
      /** @type {Api.Order} */
      const answer = await api(`${path}${route}?wait=10`, { method, body: request, revision: order.revision });
      if (signal.aborted) return;
      wantedRevision = 0;
      keepAddress(location.pathname);
      fill(errors);

      // The answer is in the buyer's language, and the desk reads English.
      if (answer.language) await refresh();
      else if (answer.history.length > drawnSteps) draw(answer, answer);
    }

    return { order, me, signal, path, errors, take, onMailed: () => mails?.reload() };
  }

  /** @param {Api.Order} order The revision to show. @param {Api.Order} current */
  function draw(order, current) {
    drawnSteps = current.history.length;
    const desk = order === current ? deskFor(order) : null;
    /** @type {import("./order-lines.js").MendLine | null} */
    const mendLine = desk && canRevise(order) ? (at, change) => askToMend(desk, at, change) : null;
    const ofWholeOrder = order.findings.filter(finding => !order.lines[(finding.line ?? 0) - 1]);
    columns.hidden = false;
    fill(title, titleOf(order, desk && actionsOf(desk)), !desk && earlierRevisionNotice(order, current));
    fill(
      body,
      ofWholeOrder.map(finding => findingView(finding)),
      orderLines(order, mendLine),
      changesCard(order, signal),
    );
    fill(summary, quoteCard(order), buyerCard(order));
    fill(record, historyCard(current), detailsCard(order));
    if (current.status === "received") follow();
  }

  /** @param {number} [waitSeconds] */
  async function refresh(waitSeconds = 0) {
    try {
      /** @type {Api.Order} */
      const current = await api(`${path}?language=en&wait=${waitSeconds}`, { signal });
      const isEarlier = wantedRevision > 0 && wantedRevision < current.revision;
      const order = isEarlier ? await api(`${path}/revisions/${wantedRevision}?language=en`, { signal }) : current;
      if (current.history.length > drawnSteps) draw(order, current);
      else if (current.status === "received") follow();
    } catch (error) {
      if (drawnSteps) fill(errors, trouble(error));
      else
        fill(
          title,
          heading("This order cannot be shown"),
          trouble(error),
          h("a", { href: "/orders" }, "Back to the orders"),
        );
    }
  }

  const follow = coalesced(() => refresh(drawnSteps ? 20 : 0), 300);
  fill(root, title, errors, columns);
  follow();
  if (isStaff(me)) listen(signal, text => (text.includes(params.id) || text.includes("event: alive")) && follow());
}
