import { setTimeout as sleep } from 'node:timers/promises';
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
  onWait?: (reason: string) => void;
}

/** Looks until every page is there and of the right commit, or until the deadline. Returns the last look. */
export async function waitForPreview(urls: string[], waiting: Waiting): Promise<PollResult> {
  const { commits, timeout, interval, onWait } = waiting;
  const deadline = Date.now() + timeout * 1000;
  const timeLeft = (): number => Math.max(Math.ceil(deadline - Date.now()), 0);
  let watched = urls[0] ?? '/';
  for (;;) {
    const location = await waiting.locate();
    const isLast = timeLeft() === 0 || location.isFinal === true;
    const patience = isLast ? LAST_PATIENCE_MS : Math.min(timeLeft(), MAX_PATIENCE_MS);
    const polled = await poll(location, { urls, watched, commits, patience, isLast });
    if (polled.problem === undefined || polled.hopeless || isLast) return polled;
    onWait?.(polled.problem);
    watched = polled.pendingUrl ?? watched;
    await sleep(Math.min(interval * 1000, timeLeft()));
  }
}
