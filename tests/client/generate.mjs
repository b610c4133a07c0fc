// Writes openapi.json and api.ts from the server at the given address, and readme-order.ts from the given README.
import { readFile, writeFile } from "node:fs/promises";
import openapiTS, { astToString } from "openapi-typescript";

const [server, readme] = process.argv.slice(2);

const document = await (await fetch(`${server}/openapi/v1.json`)).text();
await writeFile("openapi.json", document);
await writeFile("api.ts", astToString(await openapiTS(JSON.parse(document))));

const order = /\/v1\/orders[^\n]*-d '(\{[^']*\})'/.exec(await readFile(readme, "utf8"));
if (!order) throw new Error("The README has no curl command that places an order.");
await writeFile(
  "readme-order.ts",
  `import type { components } from "./api.js";
export const readmeOrder: components["schemas"]["OrderRequest"] = ${order[1]};
`,
);
