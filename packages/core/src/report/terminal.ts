import type { ContentChange } from '../compare/comparison.ts';
import { pageCount, whyNothingToReview } from '../impact/describe.ts';
import type { Impact } from '../impact/impact.ts';
import { formatPlace, type Place } from '../input/input-error.ts';
import type { Finding, Severity } from '../rules/engine/finding.ts';
import { count } from '../text/plain.ts';
import { changedLines, clipSpans } from './changed-lines.ts';
import { groupFindings } from './group-findings.ts';
import { linksOf, type Links } from './links.ts';
import type { Span } from './marked-text.ts';
import type { PageToReview, Review, ReviewedPage } from './review.ts';
import { caveats, toneOf, verdict } from './verdict.ts';
import * as words from './wording.ts';

const RAISE = 'Use --max-pages 0 for all.';
const MAX_NAMED_PAGES = 3;
const MAX_LISTED_PAGES = 5;
const MAX_CHANGED_LINES = 6;
const CONTEXT = 40;
const MAX_WIDTH = 160;
/** After this many lines the verdict has scrolled out of sight, and is repeated. */
const SCREENFUL = 30;

export type Style = Severity | 'good' | 'strong' | 'quiet' | 'del' | 'ins';

/** Text, or pieces of it with their styles. The text is never trusted: whoever prints it makes it harmless. */
export type Line = string | (string | { text: string; style: Style })[];

export interface TerminalOptions {
  /** The text of a source line, where it can be read. */
  sourceLine?: (place: Required<Place>) => string | undefined;
  /** How many changes and pages to print. 0 means all. */
  limit?: number;
  /** Whether to list the pages that the source leads to, and why. */
  listsPages?: boolean;
  /** What the subcommand adds after that. */
  moreLines?: Line[];
  report?: string;
}

/** The verdict, what it does not cover, the findings, and then the changes. */
export function reviewLines(review: Review, options: TerminalOptions = {}): Line[] {
  const { findings, existing, comparison } = review;
  const { limit = 0, moreLines = [], report } = options;
  // Two builds show what changed, which the source's list only predicts.
  const hasList = options.listsPages && review.depth !== 'builds' && review.build !== 'failed';
  const links = linksOf(review);
  const productOf = words.productFinder(review);
  const headline: Line = [styled(toneOf(review), `${verdict(review)}.`)];
  const siteWide = (comparison?.siteChanges ?? []).map(
    ({ description, samples }) =>
      `  ${description}${samples.length > 0 ? ` For example, see ${words.namePages(samples, MAX_NAMED_PAGES)}` : ''}`,
  );
  const changes = capped(comparison?.changes ?? [], limit, 'change', (one) => [
    '',
    ...changeLines(one, links, productOf),
  ]);
  // The list has the removed pages.
  const listed = new Set(hasList ? review.removed.map(({ url }) => url) : []);
  const wholePages = comparison ? words.wholePages(review).filter(({ url }) => !listed.has(url)) : [];
  const whole = capped(wholePages, limit, 'page', (page) => [`  ${page.url}: ${page.words}`]);
  const body = [
    // The list itself says what it lacks.
    ...caveats(hasList ? { ...review, total: 0, untraced: undefined } : review),
    ...groupFindings(findings).flatMap(({ first, others }) => [
      '',
      ...findingLines(first, options.sourceLine),
      ...otherPlaceLines(others),
    ]),
    ...section(words.TITLES.changes, changes.slice(1)),
    ...section(words.TITLES.siteChanges, siteWide),
    ...section(words.TITLES.wholePages, whole),
    ...section(words.TITLES.screenshots, screenshotLines(review.pages)),
    ...(hasList ? ['', ...pageLines(review, limit)] : unpublishedLines(review.unpublished)),
    ...moreLines,
  ];
  const end: Line[] = [
    ...(body.length > SCREENFUL ? [headline] : []),
    ...(existing.length > 0
      ? [
          `Not shown: ${count(existing.length, 'finding that was', 'findings that were')} there before this change.`,
        ]
      : []),
    ...(report === undefined ? [] : [`Report: ${report}`]),
  ];
  return [headline, ...body, ...(end.length > 0 && body.length > 0 ? [''] : []), ...end];
}

/** In the `file:line:` form that terminals and editors make a link of. */
export function findingLines(finding: Finding, sourceLine?: TerminalOptions['sourceLine']): Line[] {
  const { file, line, url, severity, rule, message, link, excerpt, fix } = finding;
  const place = file === undefined ? url : formatPlace({ file, line });
  const source = file !== undefined && line !== undefined ? sourceLine?.({ file, line }) : undefined;
  const details = words.findingDetails(
    {
      ...finding,
      // It would repeat the source line.
      excerpt: source?.includes(link ?? excerpt ?? '') ? undefined : excerpt,
    },
    (text) => `“${text}”`,
    (urls) => (file === undefined && urls.length === 1 ? '' : words.namePages(urls, MAX_NAMED_PAGES)),
  );
  return [
    [
      ...(place === undefined ? [] : [styled('strong', `${place}: `)]),
      styled(severity, severity),
      `: ${message} `,
      styled('quiet', `[${rule}]`),
    ],
    ...(source?.trim() ? [[styled('quiet', `    ${line} | `), around(source, fix?.find ?? link)]] : []),
    ...details.map((detail) => `    ${detail}`),
  ];
}

function otherPlaceLines(others: readonly Finding[]): Line[] {
  const places = others.map(({ file = '', line }) => `      ${formatPlace({ file, line })}`);
  return others.length > 0 ? [`    ${words.sameElsewhere(others)}:`, ...places] : [];
}

/** The pages of a change and why each is there, with the changed files that give no page. */
export function pageLines(
  impact: Pick<Impact, 'total' | 'removed' | 'unpublished' | 'untraced'> & { pages: PageToReview[] },
  limit: number = 0,
): Line[] {
  const { pages, removed, unpublished } = impact;
  const width = pages.reduce((widest, { url }) => Math.min(Math.max(widest, url.length), 60), 0);
  return [
    pages.length > 0 ? pageCount(impact, RAISE) : whyNothingToReview(impact),
    ...capped(pages, limit, 'page', (page) => [
      `  ${page.url.padEnd(width)}  ${words.whyReviewed(page).join(' ')}`.trimEnd(),
    ]),
    ...section(
      'Removed',
      removed.map(({ url, file, why }) => `  ${url} (${file}): ${why}`),
    ),
    ...unpublishedLines(unpublished),
  ];
}

/** Pictures are for the HTML report. Here it is enough to know whether to open it. */
function screenshotLines(pages: readonly ReviewedPage[]): Line[] {
  const compared = pages.filter(({ screenshots }) => screenshots.some(({ before }) => before));
  const differing = words
    .mostDifferentFirst(compared)
    .filter((page) => words.differingWidths(page).length > 0);
  if (compared.length === 0) return [];
  const urls = differing.map(({ url }) => url);
  const which = urls.length > 0 ? `: ${words.namePages(urls, MAX_NAMED_PAGES)}` : '.';
  return [`  Pixels differ on ${urls.length || 'none'} of ${count(compared.length, 'page')}${which}`];
}

function unpublishedLines(unpublished: Impact['unpublished']): Line[] {
  return section(
    words.TITLES.unpublished,
    unpublished.map(({ file, why }) => `  ${file}: ${why}`),
  );
}

function changeLines(
  change: ContentChange,
  links: Links,
  productOf: (url: string) => string | undefined,
): Line[] {
  const { file, line, pages, anchors } = change;
  const heading = words.headingOver(change);
  const { before, after } = changedLines(change);
  const side = (sign: string, style: Style, lines: Span[][]): Line[] => [
    ...lines
      .slice(0, MAX_CHANGED_LINES)
      .map((spans) => [
        styled(style, `    ${sign} `),
        ...clipSpans(spans, CONTEXT, MAX_WIDTH).map(({ text, mark }) => (mark ? styled(mark, text) : text)),
      ]),
    ...(lines.length > MAX_CHANGED_LINES
      ? [`    ${sign} … and ${count(lines.length - MAX_CHANGED_LINES, 'more line')}`]
      : []),
  ];
  const shown = pages.slice(0, pages.length > MAX_LISTED_PAGES ? MAX_NAMED_PAGES : undefined);
  const address = (url: string): string =>
    links.page(url, anchors[url]) ?? url + (anchors[url] ? `#${anchors[url]}` : '');
  return [
    [
      ...(file === undefined ? [] : [styled('strong', `${formatPlace({ file, line })}: `)]),
      words.changeTitle(change) + (heading ? ` under “${heading}”` : ''),
    ],
    ...side('-', 'del', before),
    ...side('+', 'ins', after),
    // Where no word changed, the words still say which block is meant.
    ...side(' ', 'quiet', before.length + after.length > 0 ? [] : [[{ text: change.after }]]).filter(
      () => change.after,
    ),
    ...words.changeFacts(change).map((fact) => `    ${words.describeFact(fact, String)}`),
    ...(pages.length === 1
      ? [`    On ${pages.map(address).join()}`]
      : [
          `    On ${words.reachOf(pages, productOf)}${pages.length > MAX_LISTED_PAGES ? ', such as' : ''}:`,
          ...shown.map((url) => `      ${address(url)}`),
        ]),
    ...words.changeNotes(change).map((note) => `    ${note}`),
  ];
}

/** Of a long line, the part that holds `wanted`. */
function around(line: string, wanted: string = ''): string {
  const text = line.trimEnd();
  if (text.length <= MAX_WIDTH) return text;
  const start = Math.max(0, Math.min(text.indexOf(wanted) - CONTEXT, text.length - MAX_WIDTH));
  return `${start > 0 ? '…' : ''}${text.slice(start, start + MAX_WIDTH)}${start + MAX_WIDTH < text.length ? '…' : ''}`;
}

function capped<Item>(
  items: readonly Item[],
  limit: number,
  noun: string,
  linesOf: (item: Item) => Line[],
): Line[] {
  const shown = items.slice(0, limit || undefined);
  const left = items.length - shown.length;
  return [
    ...shown.flatMap(linesOf),
    ...(left > 0 ? ['', `Not shown: ${count(left, `more ${noun}`)}. ${RAISE}`] : []),
  ];
}

function section(title: string, lines: Line[]): Line[] {
  return lines.length > 0 ? ['', [styled('strong', `${title}:`)], ...lines] : [];
}

function styled(style: Style, text: string): { text: string; style: Style } {
  return { text, style };
}
