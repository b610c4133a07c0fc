// A checkout on a generated client, without a cast. api.ts is generated from the server's OpenAPI document, and
// readme-order.ts from the order in the README.
import type { Client } from "openapi-fetch";
import type { components, paths } from "./api.js";
import { readmeOrder } from "./readme-order.js";

type Problem = components["schemas"]["HttpValidationProblemDetails"];

function expect(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Error(`Expected ${what}.`);
}

async function answerOf<T>(call: Promise<{ data?: T; error?: Problem }>): Promise<T> {
  const { data, error } = await call;
  expect(data !== undefined, `an answer, not ${error?.status}: ${error?.detail}`);
  return data;
}

/** Checks the README's order, places it, revises it, prints the quote and accepts it. */
export async function checkOut(api: Client<paths>) {
  const { reference, ...cart } = readmeOrder;
  const check = await answerOf(api.POST("/v1/checks", { body: cart }));
  expect(check.verdict === "pass" && check.lines[0].sizing?.checks.length, "the cart to pass");

  const query = { wait: 20 };
  const placed = await answerOf(api.POST("/v1/orders", { params: { query }, body: readmeOrder }));
  expect(placed.quote && placed.quote.total === check.quote.total, "a quote at the cart's price");

  const path = { id: placed.id };
  const firstRevision = { "If-Match": `"${placed.revision}"` };
  const options = { mountingPosition: "EL1", motorShaftDiameterMm: 24 };
  const body = { ...readmeOrder, lines: readmeOrder.lines.map((line) => ({ ...line, options })) };
  const revised = await api.PUT("/v1/orders/{id}", { params: { path, query, header: firstRevision }, body });
  expect(revised.data?.lines[0].options?.motorShaftDiameterMm === 24, "the option to come back as a number");

  const stale = await api.POST("/v1/orders/{id}/accept", { params: { path, header: firstRevision } });
  expect(stale.error?.status === 412 && stale.error.traceId, "the first revision to be refused");

  const pdf = await answerOf(
    api.GET("/v1/orders/{id}/quote.pdf", { params: { path, query: { revision: 2 } }, parseAs: "text" }),
  );
  expect(pdf.startsWith("%PDF"), "a PDF");

  const header = { "If-Match": revised.response.headers.get("ETag") ?? undefined };
  await answerOf(api.POST("/v1/orders/{id}/accept", { params: { path, header } }));
  const list = await answerOf(
    api.GET("/v1/orders", { params: { query: { customer: placed.customer, status: "accepted", limit: 50 } } }),
  );
  const accepted = list.items.find((order) => order.reference === reference);
  expect(accepted, "the order among those accepted");
  return accepted;
}

/** The answers in which fields are left out or null: a refused cart, a bad request, and an open configuration. */
export async function lookAround(api: Client<paths>) {
  const refused = await answerOf(api.POST("/v1/checks", { body: { lines: [{ typeCode: "K4", quantity: 1 }] } }));
  expect(refused.quote.lines[0] === null && refused.quote.total === undefined, "no price for a refused line");

  const bad = await api.POST("/v1/orders", { body: { ...readmeOrder, currency: "euros" } });
  expect(bad.response.status === 400 && bad.error && "errors" in bad.error && bad.error.errors?.currency, "the field");

  const open = await answerOf(api.POST("/v1/configure", { body: { series: "K", choices: { size: 4 } } }));
  expect(!open.complete && open.fields.length > 0, "open fields");

  const steady = { speedRpm: 100, torqueNm: 10 };
  const body = { application: { steady }, series: ["F"], options: { mountingPosition: "EL1" }, limit: 3 };
  const [best] = (await answerOf(api.POST("/v1/selections", { body }))).candidates;
  await answerOf(api.GET("/v1/catalog/datasheet", { params: { query: { code: best.typeCode } } }));
  await answerOf(api.GET("/v1/catalog/series/{id}", { params: { path: { id: best.series } } }));
  await answerOf(api.GET("/v1/catalog/products", { params: { query: { ratioMin: 9.5, ratioMax: 10.5, limit: 5 } } }));
  await answerOf(api.GET("/v1/me"));
  await answerOf(api.GET("/v1/overview"));
  await answerOf(api.GET("/v1/failures", { params: { query: { limit: 5 } } }));
  await answerOf(api.GET("/v1/services"));
  await answerOf(api.GET("/v1/catalog/editions"));
}

/** Never run: the compiler must refuse each of these, or the types say nothing. */
export function mistakes(api: Client<paths>) {
  // @ts-expect-error wait is a number.
  void api.POST("/v1/orders", { params: { query: { wait: "10" } }, body: readmeOrder });
  // @ts-expect-error There is no such status.
  void api.GET("/v1/orders", { params: { query: { status: "open" } } });
  // @ts-expect-error An option is text, a number, true or false.
  void api.POST("/v1/configure", { body: { choices: { size: [4] } } });
  // @ts-expect-error An order needs its reference.
  void api.POST("/v1/orders", { body: { customer: "C", currency: "EUR", lines: [] } });
}
