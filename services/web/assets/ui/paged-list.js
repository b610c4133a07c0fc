import { address } from "../core/address.js";
import { api } from "../core/api.js";
import { fill } from "../core/dom.js";
import { actionButton } from "./button.js";
import { row, stack } from "./layout.js";
import { empty, trouble } from "./notice.js";

/**
 * One of the API's lists, with a button for its next page.
 * @template T
 * @param {object} options
 * @param {string} options.path
 * @param {Record<string, string | number | null | undefined>} [options.parameters]
 * @param {AbortSignal} options.signal
 * @param {(items: T[]) => Child} options.view
 * @param {Child} options.none What to say if there is no item.
 */
export function pagedList({ path, parameters, signal, view, none }) {
  const element = stack(empty("Loading…"));
  const errors = stack();
  let pages = 1;
  let drawn = "";
  let latest = 0;

  /** @param {T[]} before @param {string | null} after @returns {Promise<Api.Page<T>>} */
  async function extend(before, after) {
    /** @type {Api.Page<T>} */
    const page = await api(address(path, { ...parameters, after }), { signal });
    return { items: [...before, ...page.items], next: page.next };
  }

  /** @param {Api.Page<T>} list */
  function draw(list) {
    // Drawing the same again would only take a link from under the pointer.
    const state = JSON.stringify(list);
    if (state === drawn) return;
    drawn = state;
    const more = actionButton("Show more", errors, async () => {
      const longer = await extend(list.items, list.next);
      pages += 1;
      latest += 1;
      draw(longer);
    });
    fill(element, list.items.length ? view(list.items) : !list.next && empty(none), errors, list.next && row(more));
  }

  /** Reads as many pages again as are shown. */
  async function reload() {
    latest += 1;
    const turn = latest;
    try {
      let list = await extend([], null);
      for (let page = 1; page < pages && list.next; page += 1) list = await extend(list.items, list.next);
      fill(errors);
      if (turn === latest) draw(list);
    } catch (error) {
      fill(drawn ? errors : element, trouble(error));
    }
  }

  reload();
  return { element, reload };
}
