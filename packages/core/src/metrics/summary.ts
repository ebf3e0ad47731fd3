import { markdownTable, markdownText } from '../text/markdown.ts';
import { count } from '../text/plain.ts';
import { CHECK_NAME } from './check-outcome.ts';
import type { Metrics, Tallies, Tally } from './metrics.ts';

const REVIEWS = [
  ['copilot', 'Copilot'],
  ['visualReview', CHECK_NAME],
] as const;
const BAR_WIDTH = 10;
const NOTE =
  'A share counts only the reviews with a known result. "Unknown" means that the review could not run, or that its result could not be read with certainty.';

/** Rows of plain text, the header first. */
type Table = string[][];

function metricsHeadline({ merged, since, until }: Metrics): string {
  return `${count(merged, 'pull request was', 'pull requests were')} merged from ${since.slice(0, 10)} to ${until.slice(0, 10)}.`;
}

export function metricsMarkdown(metrics: Metrics): string {
  const parts = tablesOf(metrics).map(([header = [], ...rows]) =>
    markdownTable(
      header,
      rows.map((row) => row.map(markdownText)),
    ),
  );
  const note = parts.length > 0 ? [NOTE] : [];
  return ['### Reviews passed at the first attempt', metricsHeadline(metrics), ...parts, ...note].join(
    '\n\n',
  );
}

export function metricsLines(metrics: Metrics): string[] {
  const parts = tablesOf(metrics).flatMap((table) => {
    const width = (column: number): number => Math.max(...table.map((row) => row[column]?.length ?? 0));
    const lines = table.map((row) => row.map((cell, column) => cell.padEnd(width(column))).join('   '));
    return ['', ...lines.map((line) => line.trimEnd())];
  });
  return [metricsHeadline(metrics), ...parts, ...(parts.length > 0 ? ['', NOTE] : [])];
}

function tablesOf(metrics: Metrics): Table[] {
  if (metrics.merged === 0) return [];
  const header = (first: string): string[] => [first, 'Merged', ...REVIEWS.map(([, name]) => name)];
  const row = (name: string, tallies: Tallies, cell: (tally: Tally) => string): string[] => [
    name,
    String(tallies.merged),
    ...REVIEWS.map(([review]) => cell(tallies[review])),
  ];
  return [
    [
      ['Review', 'Passed first time', 'Passed', 'Had findings', 'Unknown', 'Not reviewed'],
      ...REVIEWS.map(([review, name]) => {
        const { rate, passed, findings, unknown, notReviewed } = metrics[review];
        return [name, percent(rate), ...[passed, findings, unknown, notReviewed].map(String)];
      }),
    ],
    [header('Product'), ...metrics.products.map((one) => row(one.product ?? 'No product label', one, share))],
    [
      header('Week of'),
      ...metrics.weeks.map((one) => row(one.week, one, (tally) => bar(tally) + share(tally))),
    ],
  ];
}

/** "75% (3 of 4), 1 unknown". */
function share({ rate, passed, findings, unknown }: Tally): string {
  const known = rate === null ? '' : ` (${passed} of ${passed + findings})`;
  return `${percent(rate)}${known}${unknown > 0 ? `, ${unknown} unknown` : ''}`;
}

function percent(rate: number | null): string {
  return rate === null ? 'no result' : `${scaled(rate, 100)}%`;
}

function bar({ rate }: Tally): string {
  return rate === null ? '' : `${'█'.repeat(scaled(rate, BAR_WIDTH)).padEnd(BAR_WIDTH, '░')} `;
}

/** Rounded, but never to all or nothing unless it is. */
function scaled(rate: number, whole: number): number {
  return rate === 0 || rate === 1 ? rate * whole : Math.min(Math.max(Math.round(rate * whole), 1), whole - 1);
}
