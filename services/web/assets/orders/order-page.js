// An order's page: why it stands as it does, and what can be done about it.
import { ApiError, api, download } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { counted, moment, money, words } from "../core/format.js";
import { listen } from "../core/live.js";
import { coalesced } from "../core/pace.js";
import { isStaff } from "../core/roles.js";
import { findingView } from "../lines/findings.js";
import { lineView } from "../lines/line-view.js";
import { badge } from "../ui/badge.js";
import { attempt } from "../ui/button.js";
import { card, facts } from "../ui/card.js";
import { field } from "../ui/field.js";
import { valuesOf } from "../ui/form.js";
import { heading } from "../ui/heading.js";
import { empty, notice, trouble } from "../ui/notice.js";
import { particularsCard, requestOf } from "./particulars.js";

/** A long order draws its lines in batches, those at fault first. */
const batch = 25;

/**
 * Asks before a step that cannot be undone.
 * @param {string} title @param {Child} fields @param {(values: Record<string, string>) => Promise<unknown>} confirm
 */
function ask(title, fields, confirm) {
  const errors = h("div", { class: "stack" });
  const form = h(
    "form",
    { class: "stack" },
    h("h2", {}, title),
    fields,
    errors,
    h(
      "div",
      { class: "row" },
      h("button", { class: "primary" }, "Confirm"),
      h("button", { type: "button", onclick: () => dialog.close() }, "Back"),
    ),
  );
  /** @type {HTMLDialogElement} */
  const dialog = h("dialog", { "aria-label": title, onclose: () => dialog.remove() }, form);
  form.addEventListener("submit", event =>
    attempt(event, errors, () => confirm(valuesOf(form)).then(() => dialog.close())),
  );
  document.body.append(dialog);
  dialog.showModal();
}

/** @param {boolean} required */
const reasonField = required =>
  field("Reason, for the history", h("textarea", { name: "reason", rows: 3, maxlength: 1000, required }));

/** @param {Api.Order} order */
function sideOf(order) {
  const { quote } = order;
  return h(
    "div",
    { class: "stack" },
    quote &&
      card(
        "Quote",
        null,
        h("p", { class: "figure" }, money(quote.total, quote.currency)),
        facts([
          ["Number", quote.number],
          ["Valid until", quote.validUntil],
          ["With tax", money(quote.gross, quote.currency)],
          ["Accepted, net", money(order.acceptance?.total, quote.currency)],
          ["Optional lines taken", order.acceptance?.optionalLines.join(", ")],
        ]),
        quote.notes.length > 0 &&
          h(
            "details",
            {},
            h("summary", {}, counted(quote.notes.length, "note")),
            h(
              "ul",
              { class: "stack tight" },
              quote.notes.map(note => h("li", {}, h("small", {}, note))),
            ),
          ),
      ),
    particularsCard(order),
    card(
      "Details",
      null,
      facts([
        ["Customer", order.customer],
        ["Channel", order.channel],
        ["Currency", order.currency],
        ["Revision", order.revision],
        ["Edition", order.catalogVersion && h("code", {}, order.catalogVersion)],
        ["Trace id", order.traceId && h("code", {}, order.traceId)],
      ]),
    ),
    card(
      "History",
      null,
      h(
        "ol",
        { class: "history" },
        order.history
          .toReversed()
          .map(step =>
            h(
              "li",
              { "data-tone": step.status },
              h("b", {}, words(step.step)),
              step.reason && h("span", {}, step.reason),
              h(
                "small",
                {},
                `${moment(step.at)} · ${step.by} · `,
                h("a", { href: `/orders/${order.id}?revision=${step.revision}` }, `revision ${step.revision}`),
              ),
            ),
          ),
      ),
    ),
  );
}

/** @param {PageContext} context */
export function show({ root, query, signal, me, params: { id } }) {
  const path = `/v1/orders/${encodeURIComponent(id)}`;
  const errors = h("div", { class: "stack" });
  let [shownLines, drawn] = [batch, 0];
  fill(root, empty("Loading…"));

  const load = coalesced(async () => {
    try {
      /** @type {Api.Order} */
      const order = await api(`${path}?language=en${drawn ? "&wait=20" : ""}`, { signal });
      const revision = Number(query.get("revision"));
      if (order.history.length > drawn)
        draw(
          revision && revision < order.revision
            ? await api(`${path}/revisions/${revision}?language=en`, { signal })
            : order,
          order,
        );
      else if (order.status === "received") load();
    } catch (error) {
      if (drawn) fill(errors, trouble(error));
      else if (!signal.aborted)
        fill(
          root,
          heading("This order cannot be shown"),
          trouble(error),
          h("a", { href: "/orders" }, "Back to the orders"),
        );
    }
  }, 300);

  /**
   * Takes a step on the revision that is shown.
   * @param {Api.Order} order @param {string} route @param {object} body @param {string} [method]
   */
  async function take(order, route, body, method) {
    /** @type {Api.Order} */
    const answer = await api(`${path}${route}?wait=10`, { method, body, revision: order.revision });
    /** The desk reads English, whatever the buyer does. @type {Api.Order} */
    const after = answer.language ? await api(`${path}?language=en`) : answer;
    query.delete("revision");
    if (!signal.aborted) draw(after, after);
  }

  /** @param {Api.Order} order */
  function actionsOf(order) {
    const { status } = order;
    /** @param {string} text @param {() => Promise<unknown>} work @param {boolean} [isMain] */
    const button = (text, work, isMain) =>
      h("button", { class: isMain && "primary", onclick: event => attempt(event, errors, work) }, text);
    const unpriced = order.findings.flatMap(({ rule, line }) => (rule.startsWith("no-price") && line ? [line] : []));
    /** @param {number} line */
    const priceField = line =>
      field(
        `Unit price of line ${line}, ${order.currency}`,
        h("input", { name: `price${line}`, type: "number", min: 0, step: "any" }),
      );
    const askToApprove = async () => {
      const asked = new Set(unpriced);
      const prices = h("div", { class: "stack" }, unpriced.map(priceField));
      ask("Approve the open points", [reasonField(true), prices], async values => {
        const given = [...asked]
          .filter(line => values[`price${line}`])
          .map(line => ({ line, unitPrice: Number(values[`price${line}`]) }));
        try {
          await take(order, "/review", { decision: "approve", reason: values.reason, prices: given });
        } catch (error) {
          // An order that is held for an open point has not been priced yet, so only the refusal names its unpriced
          // lines.
          const named = error instanceof ApiError ? /^prices: Lines? ([\d, ]+) ha/.exec(error.message) : null;
          const more = (named?.[1].split(", ") ?? []).map(Number).filter(line => !asked.has(line));
          for (const line of more) asked.add(line);
          prices.append(...more.map(priceField));
          throw error;
        }
      });
    };
    return [
      status === "review" &&
        isStaff(me) && [
          button("Approve", askToApprove, true),
          button("Refuse", async () =>
            ask("Refuse the order", reasonField(true), ({ reason }) =>
              take(order, "/review", { decision: "refuse", reason }),
            ),
          ),
        ],
      status === "faulted" && isStaff(me) && button("Retry", () => take(order, "/retry", {}), true),
      order.quote && button("Quote PDF", () => download(`${path}/quote.pdf`, `${order.quote?.number}.pdf`), true),
      status === "quoted" &&
        button("Accept quote", async () =>
          ask("Accept the quote", reasonField(false), ({ reason }) =>
            take(order, "/accept", { reason: reason || undefined }),
          ),
        ),
      !["accepted", "cancelled", "expired"].includes(status) &&
        button("Cancel order", async () =>
          ask("Cancel the order", reasonField(false), ({ reason }) =>
            take(order, "/cancel", { reason: reason || undefined }),
          ),
        ),
    ];
  }

  /** @param {Api.Order} order @param {number} at @returns {Mend} */
  const mendOf = (order, at) => (event, change) =>
    attempt(event, errors, () => {
      const request = requestOf(order);
      return take(
        order,
        "",
        { ...request, lines: request.lines.map((line, index) => (index === at ? { ...line, ...change } : line)) },
        "PUT",
      );
    });

  /** @param {Api.Order} order The revision to show. @param {Api.Order} current */
  function draw(order, current) {
    drawn = current.history.length;
    const isCurrent = order === current;
    const canRevise = isCurrent && !["received", "accepted", "cancelled"].includes(order.status);
    const lines = order.lines.map((line, at) => ({
      line,
      at,
      findings: order.findings.filter(finding => finding.line === at + 1),
    }));
    /** @param {typeof lines[number]} entry */
    const passes = ({ line, findings }) =>
      Number(
        !findings.length &&
          line.validation?.verdict === "pass" &&
          line.sizing?.verdict !== "fail" &&
          line.sizing?.verdict !== "review",
      );
    const cards = (lines.length > batch ? lines.toSorted((one, other) => passes(one) - passes(other)) : lines)
      .slice(0, shownLines)
      .map(({ line, at, findings }) =>
        lineView(line, {
          label: `Line ${at + 1} · quantity ${line.quantity}`,
          currency: order.currency,
          price: order.quote?.lines[at],
          findings,
          mend: canRevise ? mendOf(order, at) : null,
        }),
      );
    fill(
      root,
      heading(
        order.reference,
        h(
          "span",
          { role: "status" },
          badge(order.status),
          ` ${order.customer} · ${counted(order.lines.length, "line")} · ${moment(order.createdAt)}`,
        ),
        isCurrent && actionsOf(order),
      ),
      errors,
      !isCurrent &&
        notice(
          "received",
          h(
            "p",
            {},
            `This is revision ${order.revision} of ${current.revision}. `,
            h("a", { href: `/orders/${order.id}` }, "Show the current one"),
          ),
        ),
      h(
        "div",
        { class: "split" },
        h(
          "div",
          { class: "stack" },
          order.findings.filter(finding => finding.line === undefined).map(finding => findingView(finding)),
          cards,
          lines.length > shownLines &&
            h(
              "button",
              {
                onclick: () => {
                  shownLines += batch;
                  draw(order, current);
                },
              },
              `Show more of the ${lines.length} lines`,
            ),
        ),
        sideOf(current === order ? order : { ...order, history: current.history }),
      ),
    );
    if (current.status === "received") load();
  }

  load();
  if (isStaff(me) && !me.customer)
    listen(signal, text => (text.includes(id) || text.includes("event: alive")) && load());
}
