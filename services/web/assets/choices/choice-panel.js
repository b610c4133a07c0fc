// Choosing a product step by step. The server says which values are still open.
import { fill, h } from "../core/dom.js";
import { pause } from "../core/pace.js";
import { field } from "../ui/field.js";
import { choiceFields } from "./choice-fields.js";

const typingPauseMs = 300;

/** @param {Kit} kit @param {string[]} offered The series to list; all if there is none. @param {AbortSignal} signal */
async function seriesOptions(kit, offered, signal) {
  const { fields } = await kit.configure({}, signal);
  const listed = fields[0].values.filter(({ value }) => offered.length === 0 || offered.includes(value));
  return listed.map(({ value, meaning }) => h("option", { value }, `${value} – ${meaning}`));
}

/**
 * @param {Kit} kit
 * @param {AbortSignal} signal
 * @param {string[]} offered
 * @param {() => void} onChoice Called at once. `read` waits for what comes of it.
 */
export function choicePanel(kit, signal, offered, onChoice) {
  let series = "";
  /** In order: of two that contradict each other, the server keeps the earlier. @type {Api.Options} */
  let choices = {};
  /** @type {Api.Configuration | null} */
  let answer = null;
  let turn = 0;
  let latest = Promise.resolve();
  let fields = choiceFields(kit, choose);

  const list = h("select", { name: "series", part: "control" }, h("option", { value: "" }, kit.say("Choose…")));
  const holder = h("div", { class: "stack" });
  const messages = h("div", { class: "stack tight", "aria-live": "polite" });
  const element = h("div", { class: "stack" }, field(kit.say("Series"), list), holder, messages);
  /** @type {Promise<void> | null} */
  let listing = null;

  /** A list that could not be had is asked for again with the next choice. */
  function listSeries() {
    listing ??= seriesOptions(kit, offered, signal).then(
      options => list.append(...options),
      error => {
        listing = null;
        throw error;
      },
    );
    return listing;
  }

  /** @param {string} chosen @param {Api.Options} given */
  function start(chosen, given) {
    if (chosen !== series) {
      fields = choiceFields(kit, choose);
      fill(holder, chosen && fields.element);
    }
    series = chosen;
    choices = given;
  }

  /**
   * A picked value wins over older ones. A typed one never does, since it may be only half typed.
   * @param {string} name @param {Api.OptionValue | undefined} value
   */
  function choose(name, value) {
    const { [name]: _, ...others } = choices;
    const own = value === undefined ? {} : { [name]: value };
    const isTyped = fields.isTyped(name);
    choices = isTyped ? { ...others, ...own } : { ...own, ...others };
    latest = ask({ isByUser: true, pauseMs: isTyped ? typingPauseMs : 0 });
    onChoice();
  }

  /** What was typed stays, and holds up the product until it is mended. @param {Api.Finding} finding */
  function settle({ segment = "", message, allowed = [] }) {
    if (fields.isTyped(segment)) {
      const advice = allowed.length > 0 && ` ${kit.say("Possible: {0}", allowed.join("; "))}`;
      return kit.notice("error", [message, advice]);
    }

    delete choices[segment];
    return kit.notice("review", `${message} ${kit.say("That choice was dropped.")}`);
  }

  /** @param {{ isByUser: boolean, pauseMs?: number }} how */
  async function ask({ isByUser, pauseMs = 0 }) {
    turn += 1;
    const own = turn;
    answer = null;
    await pause(pauseMs);
    if (own !== turn) return;
    try {
      const [found] = await Promise.all([series ? kit.configure({ series, choices }, signal) : null, listSeries()]);
      if (own !== turn) return;
      answer = found;
      list.value = found?.series ?? series;
      fields.offer(found?.fields ?? [], isByUser ? null : choices);
      fill(messages, isByUser && found?.findings.map(settle));
    } catch (error) {
      if (own === turn) fill(messages, kit.trouble(error));
    }
  }

  list.addEventListener("change", () => {
    start(list.value, {});
    latest = ask({ isByUser: true });
    onChoice();
  });

  return {
    element,

    /** Shows choices that were made elsewhere. @param {string} chosen @param {Api.Options} given */
    show(chosen, given) {
      start(chosen, given);
      latest = ask({ isByUser: false });
    },

    /** The code is empty while a choice is open or refused. @returns {Promise<Choice>} */
    async read() {
      let awaited;
      while (awaited !== latest) {
        awaited = latest;
        await awaited;
      }

      const isRefused = answer?.findings.some(({ segment = "" }) => segment in choices);
      const product = isRefused || element.querySelector("input:invalid") ? null : answer;
      return { typeCode: product?.typeCode ?? "", options: product?.options ?? {}, series, choices };
    },
  };
}
