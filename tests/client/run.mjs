// Runs the compiled checkout against the server at the given address, and holds every answer to the document.
import { readFile } from "node:fs/promises";
import Ajv from "ajv/dist/2020.js";
import createClient from "openapi-fetch";
import { checkOut, lookAround } from "./out/checkout.js";

const document = JSON.parse(await readFile("openapi.json", "utf8"));
for (const schema of Object.values(document.components.schemas)) {
  // Clients must ignore unknown fields. Here, a field that the document does not know is a fault.
  if (schema.properties) schema.additionalProperties = false;
}
const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(document, "api");

let answers = 0;
const api = createClient({ baseUrl: process.argv[2] });
api.use({
  async onResponse({ request, response, schemaPath }) {
    const call = `${request.method} ${schemaPath}, ${response.status}`;
    const type = response.headers.get("Content-Type").split(";")[0];
    const declared = document.paths[schemaPath][request.method.toLowerCase()].responses[response.status];
    const schema = declared?.content[type]?.schema;
    if (!schema) throw new Error(`${call}: the document has no such answer in ${type}.`);
    if (type.endsWith("json") && !ajv.validate(`api${schema.$ref}`, await response.clone().json())) {
      throw new Error(`${call}: ${JSON.stringify(ajv.errors, null, 2)}`);
    }
    answers++;
  },
});

const order = await checkOut(api);
await lookAround(api);
console.log(`Order ${order.reference} is ${order.status}. All ${answers} answers fit the document.`);
