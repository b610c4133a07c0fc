// The load that a draft holds: its fields, and what they come to.
import { groupView, readGroups } from "../draft/groups.js";
import { conditions, loadKindOf } from "./kinds.js";

/** @typedef {import("../draft/draft.js").Draft} Draft */

/**
 * @typedef {object} Reading
 * @property {Api.Application} [application] Absent while anything is open, and if no load is given.
 * @property {string[]} open The labels of the fields that are missing or refused.
 */

/** @param {Draft} draft @param {LoadKind} kind */
export const loadFields = (draft, kind) => [...kind.groups, conditions].map(group => groupView(draft, group));

/** @param {LoadKind} kind @param {Record<string, unknown>} values */
function formOf({ key, isMechanism }, values) {
  if (isMechanism) return { mechanism: { kind: key, ...values } };
  return { [key]: key === "phases" ? values.phases : values };
}

/** A load that is only half given is never taken for no load. @param {Draft} draft @returns {Reading} */
export function readLoad(draft) {
  const kind = loadKindOf(draft);
  if (!kind) return { open: draft.get("load") ? ["The kind of load"] : [] };

  const load = readGroups(draft, kind.groups);
  const around = readGroups(draft, [conditions]);
  const open = [...load.open, ...around.open];
  if (kind.key === "steady" && !draft.get("torqueNm") && !draft.get("powerKw")) open.push("Torque or power");
  return open.length > 0 ? { open } : { open, application: { ...formOf(kind, load.values), ...around.values } };
}

/** What replaces the kind's own fields with its example. @param {LoadKind} kind */
export function exampleOf({ groups, example }) {
  const names = groups.flatMap(({ rows, fields }) => (rows ? [rows.name] : fields.map(spec => spec.name)));
  return { ...Object.fromEntries(names.map(name => [name, undefined])), ...example };
}
