// A shop's checkout, for Node.js 18 or later: check the cart, place the order, save the quote, accept it.
//   GEARQUOTE_URL=http://127.0.0.1:5080 GEARQUOTE_API_KEY=gq_… node checkout.mjs CART-1
import { writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

const { GEARQUOTE_URL: server = "http://127.0.0.1:5080", GEARQUOTE_API_KEY: key } = process.env;

// Every call here is safe to repeat, so a lost answer, a 429 or a 503 is simply tried again.
async function call(method, path, body, headers = {}) {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch(server + path, {
      method,
      headers: { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }), ...headers },
      body: body && JSON.stringify(body),
    }).catch(error => (attempt < 5 ? null : Promise.reject(error)));
    if (response?.ok) return response;
    if (response && (attempt === 5 || ![429, 503].includes(response.status))) {
      throw new Error(`${response.status}: ${await response.text()}`);
    }
    await sleep(1000 * (response?.headers.get("Retry-After") ?? attempt));
  }
}
const json = async (...request) => (await call(...request)).json();

const cart = {
  customer: "C-1001",
  currency: "EUR",
  lines: [
    {
      typeCode: "K402AG0565ME20", // The buyer has mistyped the ratio.
      quantity: 2,
      options: { mountingPosition: "EL1", motorShaftDiameterMm: 24 },
      application: {
        hoursPerDay: 16,
        ambientC: 30,
        phases: [
          { seconds: 3, speedRpm: 30, torqueNm: 140 },
          { seconds: 2, speedRpm: 0, torqueNm: 0 },
        ],
      },
    },
  ],
};

// 1. Check the cart whenever it changes. Nothing is stored.
let check = await json("POST", "/v1/checks", cart);
for (const [index, { validation }] of check.lines.entries()) {
  for (const finding of validation.findings) console.log(`Line ${index + 1}: ${finding.message}`);
  if (validation.suggestions.length > 0) {
    // A real shop lets the buyer choose.
    cart.lines[index].typeCode = validation.suggestions[0];
    console.log(`Line ${index + 1}: taking ${validation.suggestions[0]}`);
  }
}
check = await json("POST", "/v1/checks", cart);
console.log(`Cart: ${check.verdict}, ${check.quote.total?.toFixed(2)} ${check.quote.currency}`);

// 2. Place the order, with the cart's id as its reference: sending it twice gives one order.
let order = await json("POST", "/v1/orders?wait=10", { ...cart, reference: process.argv[2] ?? `CART-${Date.now()}` });
while (order.status === "received") order = await json("GET", `/v1/orders/${order.id}?wait=10`);

// 3. Show the quote, and accept exactly the revision that the buyer has seen.
if (order.status === "quoted") {
  const pdf = await call("GET", `/v1/orders/${order.id}/quote.pdf`);
  await writeFile(`${order.quote.number}.pdf`, Buffer.from(await pdf.arrayBuffer()));
  console.log(`Quote ${order.quote.number}: ${order.quote.total.toFixed(2)} ${order.quote.currency}`);
  order = await json("POST", `/v1/orders/${order.id}/accept`, undefined, { "If-Match": `"${order.revision}"` });
}
console.log(`Order ${order.id} is ${order.status}`);
process.exitCode = order.status === "accepted" ? 0 : 1;
