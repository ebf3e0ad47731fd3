// The parts of a review as GitHub's Markdown. Each takes the bytes that it may use, and says what it cut.
import type { ContentChange } from '../compare/comparison.ts';
import { formatPlace } from '../input/input-error.ts';
import type { Finding } from '../rules/engine/finding.ts';
import { markdownCode, markdownLink, markdownTable, markdownText } from '../text/markdown.ts';
import { count, oneLine } from '../text/plain.ts';
import { changedLines, clipSpans, plainText } from './changed-lines.ts';
import { fit } from './fit.ts';
import { groupFindings, type FindingGroup } from './group-findings.ts';
import type { Links } from './links.ts';
import { markChange, type MarkedBlock, type Span } from './marked-text.ts';
import type { Review, ReviewedPage } from './review.ts';
import { withSeverity } from './verdict.ts';
import * as words from './wording.ts';

const MAX_NAMED_PAGES = 5;
const MAX_PLACES = 30;
const MAX_CHARACTERS = 1000;
const MAX_BLOCKS = 8;
const CONTEXT = 100;

/** Under a heading for each severity. When they do not fit, the least serious are cut. */
export function findingsMarkdown(findings: readonly Finding[], links: Links, mostBytes: number): string {
  const items = withSeverity(findings).flatMap(([severity, some]) =>
    titled(
      `### ${words.SEVERITY_TITLES[severity]} (${some.length})`,
      groupFindings(some).map((group) => findingItem(group, links)),
    ),
  );
  return fit(items, mostBytes, sayFindingsCut(findings)).trim();
}

/** Empty when there are none. */
export function foldedFindings(
  title: string,
  findings: readonly Finding[],
  links: Links,
  mostBytes: number,
): string {
  if (findings.length === 0) return '';
  const items = fit(
    groupFindings(findings).map((group) => findingItem(group, links)),
    mostBytes,
    sayFindingsCut(findings),
  );
  return folded(title, findings.length, items);
}

export function folded(title: string, size: number, markdown: string): string {
  return `<details><summary>${title} (${size})</summary>\n\n${markdown}\n\n</details>`;
}

export function changesMarkdown(review: Review, links: Links, mostBytes: number): string {
  const { changes = [], siteChanges = [] } = review.comparison ?? {};
  const productOf = words.productFinder(review);
  const siteWide = siteChanges.map(({ description, samples }) => {
    const seen = samples.length > 0 ? ` For example, see ${pageLinks(samples, links)}.` : '';
    return `- ${markdownText(shortened(description))}${seen}`;
  });
  const whole = words
    .wholePages(review)
    .map(
      (page) =>
        `- ${pageLink(page.url, page.status === 'removed' ? undefined : links.page(page.url))}: ${markdownText(page.words)}`,
    );
  const rest = fit(
    [
      ...titled(`### ${words.TITLES.siteChanges}`, siteWide),
      ...titled(`### ${words.TITLES.wholePages}`, whole),
    ],
    mostBytes / 4,
    sayCut('line'),
  );
  const items = changes.map((change) => changeItem(change, links, productOf));
  const title = `### ${words.TITLES.changes} (${changes.length})`;
  return `${fit(titled(title, items), mostBytes - Buffer.byteLength(rest) - 1, sayCut('change'))}\n${rest}`.trim();
}

export function pagesMarkdown(pages: readonly ReviewedPage[], links: Links, mostBytes: number): string {
  const groups = words.byProduct(pages);
  const items = groups.flatMap(([product, some]) => {
    const list = some.map((page) => pageItem(page, links));
    return groups.length === 1 && product === words.NO_PRODUCT
      ? list
      : titled(`### ${markdownText(product)}`, list);
  });
  return fit(items, mostBytes, sayCut('page')).trim();
}

export function pageLink(url: string, link: string | undefined): string {
  return link === undefined ? markdownCode(url) : markdownLink(markdownText(url), link);
}

function findingItem({ first: finding, others }: FindingGroup, links: Links): string {
  const place = placeLink(finding, links);
  const places = others.slice(0, MAX_PLACES).map((other) => placeLink(other, links));
  const details = words.findingDetails(
    finding,
    (text) => markdownCode(shortened(text)),
    (urls) => pageLinks(urls, links),
  );
  return [
    `- ${place && `${place}: `}${markdownText(shortened(finding.message))} (${markdownCode(finding.rule)})`,
    ...details.map((detail) => `  - ${detail}`),
    ...(others.length > 0
      ? [`  - ${words.sameElsewhere(others)}: ${places.join(', ')}${others.length > MAX_PLACES ? ', …' : ''}`]
      : []),
  ].join('\n');
}

function changeItem(
  change: ContentChange,
  links: Links,
  productOf: (url: string) => string | undefined,
): string {
  const { pages, anchors } = change;
  const heading = words.headingOver(change);
  const title = [
    `**${words.changeTitle(change)}**${heading ? ` under “${markdownText(shortened(heading))}”` : ''}`,
    placeLink(change, links),
  ];
  const facts = words
    .changeFacts(change)
    .map((fact) => words.describeFact(fact, (text) => markdownCode(shortened(text))));
  const reach = pages.length > 1 ? `${markdownText(words.reachOf(pages, productOf))}: ` : '';
  return (
    [
      title.filter(Boolean).join(' · '),
      changedText(change),
      [
        ...facts,
        `On ${reach}${pageLinks(pages, links, anchors)}`,
        ...words.changeNotes(change).map((note) => markdownText(shortened(note))),
      ]
        .map((line) => `- ${line}`)
        .join('\n'),
    ].join('\n\n') + '\n'
  );
}

function changedText(change: ContentChange): string {
  const { before, after, merged } = markChange(change);
  if ([...before, ...after].some(({ shape }) => shape === 'code')) return diffBlock(change);
  if (merged) return quoted(merged);
  if (before.length === 0 || after.length === 0) return quoted([...before, ...after]);
  return `Before:\n\n${quoted(before)}\n\nAfter:\n\n${quoted(after)}`;
}

function quoted(blocks: readonly MarkedBlock[]): string {
  const shown = blocks.slice(0, MAX_BLOCKS);
  const rows = shown.map(({ cells }) => cells.map(marked));
  const header = shown[0]?.header;
  const isTable = shown.every((block) => block.shape === 'row' && block.cells.length === header?.length);
  const text =
    header && isTable
      ? markdownTable(
          header.map((cell) => markdownText(shortened(cell))),
          rows,
        )
      : rows.map((cells) => cells.join(' \\| ')).join('\n\n');
  const more =
    blocks.length > shown.length ? `\n\n… and ${count(blocks.length - shown.length, 'more block')}` : '';
  return (text + more).replace(/^/gm, '> ');
}

/** Spaces at the start would make a line code, in which the escapes would show. */
function marked(spans: readonly Span[]): string {
  return clipSpans(spans, CONTEXT, MAX_CHARACTERS / 2)
    .map(({ text, mark }) => (mark ? `<${mark}>${markdownText(text)}</${mark}>` : markdownText(text)))
    .join('')
    .trimStart();
}

/** Each line starts with its sign, so none can close the fence. */
function diffBlock(change: ContentChange): string {
  const { before, after } = changedLines(change);
  const side = (sign: string, lines: Span[][]): string[] => [
    ...lines
      .slice(0, MAX_BLOCKS * 2)
      .map((line) => `${sign} ${oneLine(plainText(clipSpans(line, CONTEXT, 2 * CONTEXT)))}`),
    ...(lines.length > MAX_BLOCKS * 2
      ? [`${sign} … and ${count(lines.length - MAX_BLOCKS * 2, 'more line')}`]
      : []),
  ];
  return ['```diff', ...side('-', before), ...side('+', after), '```'].join('\n');
}

function pageItem(page: ReviewedPage, links: Links): string {
  const [why, file] = words.whyReviewed(page);
  const pixels = words.differingWidths(page);
  const looksTheSame = pixels.length === 0 && page.screenshots.some(({ before }) => before);
  const facts = [
    pageLink(page.url, links.page(page.url)),
    file === undefined ? '' : `${why} ${markdownCode(file)}`,
    page.isNew ? '**new page**' : '',
    page.changed === false ? 'same content' : '',
    looksTheSame ? 'looks the same' : '',
    ...pixels,
  ];
  return `- ${facts.filter(Boolean).join(' · ')}`;
}

function pageLinks(urls: readonly string[], links: Links, anchors: Record<string, string> = {}): string {
  return words.namePages(urls, MAX_NAMED_PAGES, (url) => pageLink(url, links.page(url, anchors[url])));
}

/** '' for what has no place in the source. */
function placeLink({ file, line }: { file?: string; line?: number }, { source }: Links): string {
  if (file === undefined) return '';
  const label = markdownCode(formatPlace({ file, line }));
  return source ? markdownLink(label, source({ file, line })) : label;
}

/** The heading joins the first item, so that it is never left with nothing under it. */
function titled(heading: string, items: readonly string[]): string[] {
  return items.map((item, at) => (at === 0 ? `\n${heading}\n\n${item}` : item));
}

function sayCut(noun: string): (left: number) => string {
  return (left) =>
    `_Cut to fit GitHub's size limit: ${count(left, `more ${noun}`)}. The HTML report has them all._`;
}

/** An item of the list may be several findings. */
function sayFindingsCut(findings: readonly Finding[]): (items: number) => string {
  return (items) =>
    sayCut('finding')(
      groupFindings(findings)
        .slice(-items)
        .reduce((sum, { others }) => sum + 1 + others.length, 0),
    );
}

function shortened(text: string): string {
  return text.length > MAX_CHARACTERS ? `${[...text].slice(0, MAX_CHARACTERS).join('')}…` : text;
}
