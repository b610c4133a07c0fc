// Choosing a product step by step. The server says which values are still open.
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { field, select } from "../ui/field.js";
import { notice, trouble } from "../ui/notice.js";

/** @param {Api.Value} entry */
function textOf({ value, meaning }) {
  if (!value) return meaning || "None";
  return meaning && meaning !== value ? `${value} – ${meaning}` : value;
}

/**
 * A value that other choices have closed can still be picked, and then those give way.
 * @param {Api.Field} entry @param {(name: string, value: string | null) => void} choose
 */
function controlOf(entry, choose) {
  const { name, chosen, values, closed, ranges } = entry;
  if (entry.takes !== "list") {
    const placeholder = ranges.map(({ min, max, unit }) => `${min} to ${max} ${unit ?? ""}`).join(", ");
    /** @type {HTMLInputElement} */
    const input = h("input", {
      name,
      value: chosen,
      placeholder,
      inputmode: entry.takes === "number" && "decimal",
      onchange: () => choose(name, input.value.trim() || null),
    });
    return input;
  }

  const unset = "\n";
  const prompt = entry.required || entry.kind === "segment" ? "Choose…" : "Not stated";
  const none = entry.kind === "segment" && values.length === 1 ? textOf(values[0]) : prompt;
  const list = select(name, [[unset, none], ...values.map(open => [open.value, textOf(open)])], chosen, {
    onchange: () => choose(name, list.value === unset ? null : list.value),
  });
  if (closed.length) {
    list.append(
      h(
        "optgroup",
        { label: "Not with the other choices" },
        closed.map(shut =>
          h(
            "option",
            { value: shut.value, title: shut.reason, disabled: !shut.closedBy.length },
            `${textOf(shut)} (${shut.closedBy.length ? `changes ${shut.closedBy.map(other => other.name).join(", ")}` : "not by itself"})`,
          ),
        ),
      ),
    );
  }
  return list;
}

/**
 * @param {AbortSignal} signal
 * @param {(code: string, options: Api.Options) => void} onChange Called with an empty code while the choices are incomplete.
 */
export function choicePanel(signal, onChange) {
  const [element, controls, messages] = [
    h("div", { class: "stack" }),
    h("div", { class: "stack" }),
    h("div", { class: "stack tight" }),
  ];
  const seriesList = select("series", [["", "Choose…"]], "", { onchange: () => configure(seriesList.value, {}, true) });
  const more = h("details");
  let latest = 0;
  /** The choices as last asked for, so that one made before the answer has come builds on them. @type {Api.Options} */
  let made = {};
  fill(element, field("Or choose step by step, starting with the series", seriesList), controls, messages);

  /** @type {Promise<Api.Configuration>} */
  const allSeries = api("/v1/configure", { body: {}, signal });
  const ready = allSeries.then(
    ({ fields }) =>
      seriesList.append(...fields[0].values.map(open => h("option", { value: open.value }, textOf(open)))),
    error => fill(messages, trouble(error)),
  );

  /** @param {string} series @param {Api.Options} choices @param {boolean} byUser */
  async function configure(series, choices, byUser) {
    const turn = ++latest;
    made = choices;
    try {
      /** @type {Api.Configuration | null} */
      const answer = series ? await api("/v1/configure", { body: { series, choices }, signal }) : null;
      await ready;
      if (turn !== latest) return;
      const fields = answer?.fields ?? [];
      made = Object.fromEntries(fields.flatMap(({ name, chosen }) => (chosen === undefined ? [] : [[name, chosen]])));
      /**
       * The newest choice goes first, so that it wins over those that contradict it.
       * @param {string} name @param {string | null} value
       */
      const choose = (name, value) =>
        configure(
          series,
          Object.fromEntries([
            ...(value === null ? [] : [[name, value]]),
            ...Object.entries(made).filter(([other]) => other !== name),
          ]),
          true,
        );
      /** @param {Api.Field[]} some */
      const formOf = some =>
        h(
          "div",
          { class: "form" },
          some.map(entry => field(entry.label, controlOf(entry, choose))),
        );
      const optional = fields.filter(
        entry => entry.kind === "option" && !entry.required && (entry.takes !== "list" || entry.values.length > 0),
      );
      seriesList.value = series;
      fill(more, h("summary", {}, "More order details"), formOf(optional));
      const focused = document.activeElement?.getAttribute("name");
      fill(
        controls,
        fields.length > 0 && formOf(fields.filter(entry => entry.kind === "segment" || entry.required)),
        optional.length > 0 && more,
      );
      if (byUser && focused)
        /** @type {HTMLElement | null} */ (controls.querySelector(`[name="${CSS.escape(focused)}"]`))?.focus();
      fill(
        messages,
        byUser && answer?.findings.map(finding => notice("review", `${finding.message} That choice was dropped.`)),
      );
      if (byUser) onChange(answer?.typeCode ?? "", answer?.options ?? {});
    } catch (error) {
      fill(messages, trouble(error));
    }
  }

  return {
    element,

    /** Shows the sound parts of a code that was typed or picked. @param {Api.Line} line */
    follow(line) {
      const sound = [...(line.product?.segments ?? []), ...(line.product?.options ?? [])].filter(
        part => part.meaning !== undefined,
      );
      return configure(line.series ?? "", Object.fromEntries(sound.map(part => [part.name, part.value])), false);
    },
  };
}
