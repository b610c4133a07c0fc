// A part of a page that follows what is entered.
import { fill } from "../core/dom.js";
import { debounced } from "../core/pace.js";
import { stack } from "../ui/layout.js";
import { empty } from "../ui/notice.js";

/**
 * `refresh` waits for a pause in the typing, and drops the answer to anything older.
 * @param {AbortSignal} signal
 * @param {(call: AbortSignal) => Promise<Child>} produce
 * @param {(error: unknown) => Child} explain
 */
export function liveView(signal, produce, explain) {
  const element = stack(empty("Working it out…"));

  /** @param {AbortSignal} call */
  async function draw(call) {
    const content = await produce(call).catch(explain);
    if (call.aborted) return;
    fill(element, content);
    element.ariaBusy = "false";
  }

  const drawSoon = debounced(draw, 200, signal);
  function refresh() {
    element.ariaBusy = "true";
    drawSoon();
  }

  refresh();
  return { element, refresh };
}
