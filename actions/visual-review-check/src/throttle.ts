/** As many as the default `timeout` and `interval` make. */
const FREE_ASKS = 40;
const MIN_PAUSE_MS = 15_000;

/**
 * Repeats the last answer when asked too often. A short `interval` would otherwise use up the token's
 * 1,000 requests an hour, and leave none for completing the check run.
 */
export function throttle<Answer>(ask: () => Answer): () => Answer {
  let last: { answer: Answer; at: number } | undefined;
  let asks = 0;
  return () => {
    if (!last || asks < FREE_ASKS || Date.now() - last.at >= MIN_PAUSE_MS) {
      last = { answer: ask(), at: Date.now() };
      asks++;
    }
    return last.answer;
  };
}
