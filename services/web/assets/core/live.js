// The server's events, for pages that follow what happens.
import { ApiError, send } from "./api.js";
import { pause } from "./pace.js";

/** @param {Response} response @param {(text: string) => void} onEvents */
async function readToEnd(response, onEvents) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  while (reader) {
    const { done, value } = await reader.read();
    if (done) return;
    onEvents(value);
  }
}

/**
 * Listens until the signal ends, and connects again after a break.
 * @param {AbortSignal} signal
 * @param {(text: string) => void} onEvents Also called on connecting, since something may have happened in between.
 * @param {(isLive: boolean) => void} [onState]
 */
export async function listen(signal, onEvents, onState) {
  while (!signal.aborted) {
    try {
      const response = await send("/v1/events", { signal });
      onState?.(true);
      await readToEnd(response, onEvents);
    } catch (error) {
      if (error instanceof ApiError && (error.status === 401 || error.status === 403)) return;
      onState?.(false);
    }
    await pause(2000);
  }
}
