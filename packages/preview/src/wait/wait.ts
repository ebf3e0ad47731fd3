import { setTimeout as sleep } from 'node:timers/promises';
import { explainAbsence, withMovedPages, type MovedPages } from './moved-pages.ts';
import { poll, type PollResult, type PreviewLocation } from './poll.ts';

/** The look that starts at the deadline still gets this long for an answer. */
const LAST_PATIENCE_MS = 3000;
const MAX_PATIENCE_MS = 30_000;

export interface Waiting {
  /** The head commit, and then any other that a preview of it may be marked with. */
  commits: string[];
  /** In seconds. */
  timeout: number;
  interval: number;
  locate(): Promise<PreviewLocation>;
  /** The pages' URLs in the other commit that the preview may have been built from. Asked only when one is absent. */
  inOtherCommit?: () => MovedPages;
  onWait?: (reason: string) => void;
}

/** Looks until every page is there and of the right commit, or until the deadline. Returns the last look. */
export async function waitForPreview(
  all: string[],
  waiting: Waiting,
): Promise<PollResult & { moved: MovedPages }> {
  const { commits, timeout, interval, inOtherCommit, onWait } = waiting;
  const deadline = Date.now() + timeout * 1000;
  const timeLeft = (): number => Math.max(Math.ceil(deadline - Date.now()), 0);
  const moved: MovedPages = new Map();
  let inOther: MovedPages | undefined;
  let pendingUrl: string | undefined;
  for (;;) {
    const urls = all.filter((url) => !moved.has(url) || moved.get(url) !== undefined);
    const watched = urls.find((url) => url === pendingUrl) ?? urls[0] ?? '/';
    const { open, ...location } = await waiting.locate();
    const isLast = timeLeft() === 0 || location.isFinal === true;
    const patience = isLast ? LAST_PATIENCE_MS : Math.min(timeLeft(), MAX_PATIENCE_MS);
    const polled = await poll(
      { ...location, open: open && ((signal) => withMovedPages(open(signal), moved)) },
      { urls, watched, commits, patience, isLast },
    );

    const absent = polled.absent?.filter((url) => !moved.has(url)) ?? [];
    if (polled.site && inOtherCommit && absent.length > 0) {
      const explained = await explainAbsence(polled.site, absent, (inOther ??= inOtherCommit()));
      for (const [url, other] of explained) moved.set(url, other);
      if (explained.size > 0) continue;
    }
    if (polled.problem === undefined || polled.hopeless || isLast) return { ...polled, moved };
    onWait?.(polled.problem);
    pendingUrl = polled.pendingUrl ?? pendingUrl;
    await sleep(Math.min(interval * 1000, timeLeft()));
  }
}
