// The shapes of the API's requests, from its own description. What is built on them knows every field that the server
// takes, also one that is added later.
import { api } from "./api.js";

/** @type {Promise<Record<string, Api.Schema>> | undefined} */
let loading;

/** The shapes by name, such as `OrderRequest`. They are fetched once. */
export function schemas() {
  loading ??= api("/openapi/v1.json").then(
    (/** @type {Api.Description} */ description) => withoutReferences(description.components.schemas),
    error => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/**
 * Puts each shape in the place of the references to it, and takes off the "or null".
 * @param {Record<string, Api.Schema>} all
 */
function withoutReferences(all) {
  /** @param {Api.Schema} schema @returns {Api.Schema} */
  function resolved(schema) {
    const proper = (schema.oneOf ?? schema.anyOf ?? schema.allOf)?.find(each => each.type !== "null") ?? schema;
    if (proper.$ref) return all[proper.$ref.slice(proper.$ref.lastIndexOf("/") + 1)];
    if (proper.items) proper.items = resolved(proper.items);
    return proper;
  }

  for (const { properties = {} } of Object.values(all)) {
    for (const name of Object.keys(properties)) properties[name] = resolved(properties[name]);
  }
  return all;
}

/** @param {Api.Schema} schema */
export const typeOf = schema => [schema.type].flat().find(type => type !== "null");

/** @param {Api.Schema} schema */
export const namesOf = schema => Object.keys(schema.properties ?? {});
