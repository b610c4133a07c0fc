// One product, by its type code or step by step. Each way follows the other.
import { h } from "../core/dom.js";
import { field } from "../ui/field.js";
import { choicePanel } from "./choice-panel.js";

/** @param {Api.Line} line @returns {Api.Options} */
function soundChoicesOf({ product, options }) {
  const segments = product?.segments.filter(part => part.meaning !== undefined) ?? [];
  return { ...Object.fromEntries(segments.map(part => [part.name, part.value])), ...options };
}

/**
 * @param {Kit} kit
 * @param {AbortSignal} signal
 * @param {Partial<Choice> & { offered?: string[] }} first
 * @param {() => void} onChange
 */
export function productPicker(kit, signal, first, onChange) {
  let options = first.options ?? {};
  /** Whether the code counts, and the choices only follow it. */
  let isByCode = Boolean(first.typeCode);
  let hasFollowed = false;
  /** The series that the options were chosen for. */
  let series = "";

  const code = h("input", {
    class: "code",
    part: "control",
    name: "typeCode",
    value: first.typeCode,
    maxlength: 300,
    spellcheck: "false",
    autocomplete: "off",
    oninput: codeChanged,
  });
  const panel = choicePanel(kit, signal, first.offered ?? [], () => {
    isByCode = false;
    onChange();
  });
  panel.show(first.series ?? "", first.choices ?? {});

  function codeChanged() {
    isByCode = true;
    hasFollowed = false;
    onChange();
  }

  return {
    element: h(
      "div",
      { class: "stack" },
      field(kit.say("Type code"), code, kit.say("Paste a code, or choose step by step below.")),
      panel.element,
    ),

    /** @returns {Promise<Choice>} */
    async read() {
      const chosen = isByCode ? null : await panel.read();
      if (!chosen || isByCode) return { typeCode: code.value.trim(), options, series: "", choices: {} };
      code.value = chosen.typeCode;
      options = chosen.options;
      series = chosen.series;
      return chosen;
    },

    /** Takes a suggested code, or a value for an option. @param {Partial<Api.LineRequest>} change */
    take(change) {
      code.value = change.typeCode ?? code.value;
      if (change.options) {
        options = change.options;
        series = "";
      }
      codeChanged();
    },

    /** Shows the parts of the code, once the server has read it. @param {Api.Line} line */
    follow(line) {
      if (!isByCode || hasFollowed || !line.series) return;
      const isOtherSeries = series !== "" && series !== line.series;
      series = line.series;
      if (isOtherSeries && Object.keys(options).length > 0) {
        options = {};
        onChange();
        return;
      }

      hasFollowed = true;
      panel.show(series, soundChoicesOf(line));
    },
  };
}
