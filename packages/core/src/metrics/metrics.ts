import { append } from '../collections/maps.ts';
import { DAY, isoDate } from '../text/time.ts';
import type { FirstPass } from './attempt.ts';
import { copilotFirstPass, visualFirstPass, type MergedPull } from './merged-pull.ts';

export const DEFAULT_DAYS = 30;

/** In milliseconds. */
export interface Period {
  since: number;
  until: number;
}

export interface Tally extends Record<FirstPass, number> {
  /** `passed` as a share of `passed` and `findings`, from 0 to 1. Null when there are neither. */
  rate: number | null;
}

export interface Tallies {
  merged: number;
  copilot: Tally;
  visualReview: Tally;
}

/** The JSON of the action and the command. */
export interface Metrics extends Tallies {
  since: string;
  until: string;
  /** By `product:` label. The pull requests that have none come last, under null. */
  products: ({ product: string | null } & Tallies)[];
  /** By the Monday, in UTC, of the week of the merge. */
  weeks: ({ week: string } & Tallies)[];
}

interface Judged {
  copilot: FirstPass;
  visualReview: FirstPass;
}

/** `pulls` are those that were merged in the period. */
export function computeMetrics(pulls: readonly MergedPull[], { since, until }: Period): Metrics {
  const byProduct = new Map<string | null, Judged[]>();
  const byWeek = new Map<number, Judged[]>();
  for (let week = mondayOf(since); week <= until; week += 7 * DAY) byWeek.set(week, []);

  const all = pulls.map((pull) => {
    const judged = { copilot: copilotFirstPass(pull), visualReview: visualFirstPass(pull) };
    const products = pull.labels.filter((label) => /^product:/i.test(label));
    for (const product of products.length > 0 ? products : [null]) append(byProduct, product, judged);
    append(byWeek, mondayOf(pull.mergedAt), judged);
    return judged;
  });
  return {
    since: new Date(since).toISOString(),
    until: new Date(until).toISOString(),
    ...tallies(all),
    products: [...byProduct]
      .sort(([a], [b]) => (b === null || (a !== null && a < b) ? -1 : 1))
      .map(([product, some]) => ({ product, ...tallies(some) })),
    weeks: [...byWeek].map(([week, some]) => ({ week: isoDate(week), ...tallies(some) })),
  };
}

function tallies(pulls: readonly Judged[]): Tallies {
  const tally = (review: keyof Judged): Tally => {
    const counts = { passed: 0, findings: 0, unknown: 0, notReviewed: 0 };
    for (const pull of pulls) counts[pull[review]]++;
    const known = counts.passed + counts.findings;
    return { rate: known === 0 ? null : counts.passed / known, ...counts };
  };
  return { merged: pulls.length, copilot: tally('copilot'), visualReview: tally('visualReview') };
}

function mondayOf(time: number): number {
  const daysIntoWeek = (new Date(time).getUTCDay() + 6) % 7;
  return (Math.floor(time / DAY) - daysIntoWeek) * DAY;
}
