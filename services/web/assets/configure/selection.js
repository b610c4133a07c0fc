// From a load to the products of all makers that carry it.
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { counted } from "../core/format.js";
import { candidateTable } from "../lines/candidate-table.js";
import { card } from "../ui/card.js";
import { field, select } from "../ui/field.js";
import { empty, notice } from "../ui/notice.js";
import { numberField } from "../ui/number-field.js";
import { filledIn } from "./load-form.js";

/** @param {() => void} onChange */
export function selectionForm(onChange) {
  /** @param {string} name @param {string} label */
  const bound = (name, label) => numberField(label, { name, min: 0 });
  /** @param {string} name @param {string} label @param {string[]} values */
  const anyOf = (name, label, values) =>
    field(label, select(name, [["", "Any"], ...values.map(value => [value, value])]));
  const makers = anyOf("maker", "Maker", []);
  const element = h(
    "div",
    { class: "form", oninput: onChange },
    bound("min", "Ratio from"),
    bound("max", "Ratio to"),
    makers,
    anyOf("layout", "Layout", ["inline", "right-angle", "offset", "component"]),
    anyOf("shaft", "Output", ["solid", "hollow", "shrink-disc", "flange"]),
    bound("maxBacklashArcmin", "Backlash up to, arcmin"),
    bound("motorShaftDiameterMm", "Motor shaft, mm"),
    bound("maxMassKg", "Mass up to, kg"),
    field(
      "Rank by",
      select("rankBy", [
        ["price", "Price"],
        ["mass", "Mass"],
        ["utilization", "Utilization"],
      ]),
    ),
  );

  /** @type {Promise<Api.Page<{ maker: string }>>} */
  const series = api("/v1/catalog/series");
  // Without the list, the filter just offers any maker.
  series.then(
    ({ items }) =>
      makers
        .querySelector("select")
        ?.append(...[...new Set(items.map(item => item.maker))].map(maker => h("option", {}, maker))),
    () => {},
  );

  return {
    element,

    /** @param {Api.Application} application @param {string} currency @param {AbortSignal} signal @param {Mend} pick */
    async search(application, currency, signal, pick) {
      const { min, max, maker, layout, shaft, motorShaftDiameterMm, ...rest } = filledIn(element);
      const body = {
        application,
        currency,
        ...rest,
        limit: 12,
        ratio: min === undefined && max === undefined ? undefined : { min, max },
        makers: maker ? [maker] : [],
        layouts: layout ? [layout] : [],
        shafts: shaft ? [shaft] : [],
        options: motorShaftDiameterMm === undefined ? undefined : { motorShaftDiameterMm },
      };
      /** @type {Api.Selection} */
      const found = await api("/v1/selections", { body, signal });
      return card(
        found.total
          ? `${counted(found.total, "product")} ${found.total === 1 ? "carries" : "carry"} this load`
          : "No product carries this load",
        null,
        found.total > 0 && candidateTable(found.candidates, found.currency, pick),
        found.closest.map(miss => notice("fail", h("code", {}, miss.typeCode), miss.message)),
        !found.total && !found.closest.length && empty("No product meets these filters."),
        found.notes.map(note => h("small", {}, note)),
      );
    },
  };
}
