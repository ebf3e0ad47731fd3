import { setTimeout as sleep } from 'node:timers/promises';
import { look, type Sighting, type Whereabouts } from './look.ts';

/** The look that starts at the deadline still gets this long for an answer. */
const LAST_PATIENCE_MS = 3000;
const MOST_PATIENCE_MS = 30_000;

export interface Waiting {
  /** The head commit, and then any other that a preview of it may be marked with. */
  commits: string[];
  /** In seconds. */
  timeout: number;
  interval: number;
  locate(): Promise<Whereabouts>;
  onWait?: (reason: string) => void;
}

/** Looks until every page is there and of the right commit, or until the deadline. Returns the last look. */
export async function waitForPreview(urls: string[], waiting: Waiting): Promise<Sighting> {
  const { commits, timeout, interval, onWait } = waiting;
  const deadline = Date.now() + timeout * 1000;
  const timeLeft = (): number => Math.max(Math.ceil(deadline - Date.now()), 0);
  let watched = urls[0] ?? '/';
  for (;;) {
    const whereabouts = await waiting.locate();
    const isLast = timeLeft() === 0 || whereabouts.isFinal === true;
    const patience = isLast ? LAST_PATIENCE_MS : Math.min(timeLeft(), MOST_PATIENCE_MS);
    const sighting = await look(whereabouts, { urls, watched, commits, patience, isLast });
    if (sighting.problem === undefined || sighting.hopeless || isLast) return sighting;
    onWait?.(sighting.problem);
    watched = sighting.laggard ?? watched;
    await sleep(Math.min(interval * 1000, timeLeft()));
  }
}
