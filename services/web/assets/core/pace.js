// Keeps work that many events ask for from running too often.

/** @param {number} milliseconds */
export const pause = milliseconds => new Promise(resume => setTimeout(resume, milliseconds));

/**
 * Runs a task at most once at a time and once in the pause, and always once more after the last call.
 * @param {() => Promise<unknown>} task @param {number} pauseMs
 */
export function coalesced(task, pauseMs) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await task();
        await pause(pauseMs);
      }
    } finally {
      running = false;
    }
  };
}

/**
 * Runs a task once the calls have paused. The task's signal ends with the next call, or with the page's signal.
 * @param {(signal: AbortSignal) => unknown} task @param {number} pauseMs @param {AbortSignal} pageSignal
 */
export function debounced(task, pauseMs, pageSignal) {
  let latest = new AbortController();
  return () => {
    latest.abort();
    latest = new AbortController();
    const signal = AbortSignal.any([pageSignal, latest.signal]);
    setTimeout(() => signal.aborted || task(signal), pauseMs);
  };
}
