// The words that every format shares, so that each thing has one wording. All are plain text.
import type { ChangedPage, ContentChange, ShownBlock } from '../compare/comparison.ts';
import { because } from '../impact/describe.ts';
import { formatPlace } from '../input/input-error.ts';
import { pagesOf, type Finding, type Severity } from '../rules/engine/finding.ts';
import { count } from '../text/plain.ts';
import type { PageToReview, Review, ReviewedPage, Screenshot, Size } from './review.ts';

export const SEVERITY_TITLES: Record<Severity, string> = {
  blocking: 'Blocking',
  warning: 'Warnings',
  info: 'Notices',
};

export const TITLES = {
  findings: 'Findings',
  changes: 'Changes',
  siteChanges: 'Across the site',
  wholePages: 'Added, moved and removed pages',
  screenshots: 'Screenshots',
  pages: 'Pages',
  unpublished: 'Not published',
  fixed: 'Fixed by this change',
  existing: 'Already there before this change',
};

export const NO_PRODUCT = 'Other pages';

const SHAPE_NAMES: Record<ShownBlock['shape'], string> = {
  paragraph: 'paragraph',
  heading: 'heading',
  item: 'list item',
  row: 'table row',
  code: 'code block',
  image: 'image',
};

/** "/a/, /b/ and 3 other pages". `name` lets a format make each a link. */
export function namePages(
  urls: readonly string[],
  most: number,
  name: (url: string) => string = String,
): string {
  const named = urls.slice(0, most).map(name).join(', ');
  return urls.length > most ? `${named} and ${count(urls.length - most, 'other page')}` : named;
}

/** What follows a finding's message. `quote` marks text from the site as such. */
export function findingDetails(
  finding: Finding,
  quote: (text: string) => string,
  name: (urls: string[]) => string,
): string[] {
  const { excerpt, fix, cause } = finding;
  const pages = name(pagesOf(finding));
  const edit =
    fix &&
    (fix.replace === '' ? `remove ${quote(fix.find)}` : `change ${quote(fix.find)} to ${quote(fix.replace)}`);
  const elsewhere =
    fix && (fix.file !== finding.file || fix.line !== finding.line) ? ` in ${quote(formatPlace(fix))}` : '';
  return [
    ...(excerpt ? [`${excerptLabel(finding)}: ${quote(excerpt)}`] : []),
    ...(cause ? [`Caused by the change at ${quote(formatPlace(cause))}`] : []),
    ...(edit ? [`Fix: ${edit}${elsewhere}`] : []),
    ...(pages ? [`On ${pages}`] : []),
  ];
}

export function excerptLabel(finding: Finding): string {
  if (finding.link !== undefined) return finding.rule === 'broken-image' ? 'Image' : 'Link';
  return pagesOf(finding).length > 0 ? 'The page shows' : 'Text';
}

export function sameElsewhere(others: readonly Finding[]): string {
  return `The same in ${count(others.length, 'other place')}`;
}

/** "Paragraph changed", "3 table rows added", "Table row became a paragraph". */
export function changeTitle({ kind, blocks: { before, after } }: ContentChange): string {
  let title = `${nameBlocks(after)} changed`;
  if (before.length === 0) title = `${nameBlocks(after)} added`;
  else if (after.length === 0) title = `${nameBlocks(before)} removed`;
  else if (kind === 'link' || kind === 'image') title = `${kind} changed`;
  else if (nameBlocks(before) !== nameBlocks(after))
    title = `${nameBlocks(before)} became ${nameBlocks(after).replace(/^(?=(i)|\D)/, (_, vowel) => (vowel ? 'an ' : 'a '))}`;
  else if (kind === 'structure') title = `${nameBlocks(after)} rearranged`;
  return title.charAt(0).toUpperCase() + title.slice(1);
}

/** The heading that a change is under, unless the change is to that heading. */
export function headingOver({ heading, blocks }: ContentChange): string | undefined {
  const isItself = [blocks.before[0], blocks.after[0]].some(
    (block) => block?.shape === 'heading' && block.text === heading,
  );
  return isItself ? undefined : heading;
}

/** The comparison's notes on a change, and a word of care where its pages have it in different places. */
export function changeNotes({ pages, anchors, notes }: ContentChange): string[] {
  const places = new Set(pages.map((url) => anchors[url]));
  const example =
    'The same words changed on each page. The heading and the text around them are from the first.';
  return places.size > 1 ? [example, ...notes] : notes;
}

function nameBlocks(blocks: readonly ShownBlock[]): string {
  const [name = 'block', other] = new Set(blocks.map(({ shape }) => SHAPE_NAMES[shape]));
  return blocks.length === 1 ? name : count(blocks.length, other === undefined ? name : 'block');
}

/** '' on the side that has nothing. */
export interface ChangeFact {
  label: string;
  before: string;
  after: string;
}

export function describeFact({ label, before, after }: ChangeFact, quote: (text: string) => string): string {
  return `${label}: ${[before, after].filter(Boolean).map(quote).join(' → ')}`;
}

/** What a change does that its words do not show: where its links lead, and what it stands in. */
export function changeFacts({ kind, blocks }: ContentChange): ChangeFact[] {
  const placeOf = (block?: ShownBlock): string => block?.within.join(' › ') || 'the main text';
  const moved = blocks.before.findIndex(
    (block, at) => blocks.after[at] && placeOf(block) !== placeOf(blocks.after[at]),
  );
  const [before, after] = [blocks.before, blocks.after].map((side) => ({
    addresses: [...new Set(side.flatMap(({ addresses }) => addresses))],
    within: placeOf(side[Math.max(moved, 0)]),
  }));
  if (!before || !after || blocks.before.length === 0 || blocks.after.length === 0) return [];
  const lost = before.addresses.filter((address) => !after.addresses.includes(address));
  const gained = after.addresses.filter((address) => !before.addresses.includes(address));
  const isReplaced = kind === 'image' && lost.length + gained.length === 0;
  return [
    ...(lost.length + gained.length > 0
      ? [
          {
            label: `Address${lost.length === 0 ? ' added' : gained.length === 0 ? ' removed' : ''}`,
            before: lost.join(' '),
            after: gained.join(' '),
          },
        ]
      : []),
    ...(isReplaced
      ? [{ label: 'Replaced under the same name', before: '', after: after.addresses.join(' ') }]
      : []),
    ...(before.within === after.within
      ? []
      : [{ label: 'Inside', before: before.within, after: after.within }]),
  ];
}

/** "5 pages of Agent, Cloud and Server". Long lists of products are counted. */
export function reachOf(
  urls: readonly string[],
  productOf: (url: string) => string | undefined,
  noun: string = 'page',
): string {
  const products = [...new Set(urls.flatMap((url) => productOf(url) ?? []))].sort();
  const pages = count(urls.length, noun);
  if (products.length === 0 || urls.some((url) => productOf(url) === undefined))
    return products.length > 1 ? `${pages}, in ${count(products.length, 'product')}` : pages;
  const last = products.length > 1 ? ` and ${products.at(-1)}` : '';
  const named =
    products.length > 5
      ? count(products.length, 'product')
      : products.slice(0, last ? -1 : 1).join(', ') + last;
  return `${pages} of ${named}`;
}

export function productFinder({ pages, productAt }: Review): (url: string) => string | undefined {
  const products = new Map(pages.map(({ url, product }) => [url, product]));
  return (url) => products.get(url) ?? productAt?.(url);
}

/** The pages that came, went or moved. Without a comparison, those that the source says are gone. */
export function wholePages({ comparison, removed, depth }: Review): (ChangedPage & { words: string })[] {
  const compared = (comparison?.pages ?? []).filter(({ status }) => status !== 'changed');
  const known = new Set(compared.flatMap(({ url, from }) => [url, from]));
  const whyGone = new Map(removed.map(({ url, file, why }) => [url, `removed (${file}): ${why}`]));
  const unseen = depth === 'builds' ? [] : removed.filter(({ url }) => !known.has(url));
  return [...compared, ...unseen.map(({ url }): ChangedPage => ({ url, status: 'removed' }))].map((page) => ({
    ...page,
    words: {
      added: 'new page',
      moved: `moved from ${page.from}`,
      changed: '',
      removed: whyGone.get(page.url) ?? 'removed',
    }[page.status],
  }));
}

/** Products in the order of their names, and the pages of none last. */
export function byProduct(pages: readonly ReviewedPage[]): [string, ReviewedPage[]][] {
  const names = [...new Set(pages.map(({ product }) => product))].sort();
  return names.map((name) => [name ?? NO_PRODUCT, pages.filter(({ product }) => product === name)]);
}

/** Why the page is in the list, as words and the file that they lead up to. */
export function whyReviewed(page: PageToReview): [words: string, file?: string] {
  const file = page.via ?? page.file;
  return file ? [because(page), file] : [''];
}

export function mostDifferentFirst(pages: readonly ReviewedPage[]): ReviewedPage[] {
  const pixelsOf = ({ screenshots }: ReviewedPage): number =>
    screenshots.reduce((sum, { changedPixels = 0 }) => sum + changedPixels, 0);
  return pages.toSorted((a, b) => pixelsOf(b) - pixelsOf(a));
}

/** "desktop: 0.4% of pixels differ", for each width at which some do. */
export function differingWidths({ screenshots }: ReviewedPage): string[] {
  return screenshots
    .filter(({ changedPixels }) => changedPixels)
    .map((screenshot) => `${screenshot.viewport}: ${describePixels(screenshot)}`);
}

/** "0.4% of pixels differ, size 1280 × 901 (was 1280 × 900)". Undefined when there was nothing to compare with. */
export function describePixels({ before, after, changedPixels }: Screenshot): string | undefined {
  if (before === undefined || changedPixels === undefined) return undefined;
  if (changedPixels === 0) return 'no pixel differs';
  const area = Math.max(before.width, after.width) * Math.max(before.height, after.height);
  const percent = (100 * changedPixels) / area;
  const share = percent < 0.1 ? 'under 0.1' : percent.toFixed(1);
  const resized = sizeOf(before) === sizeOf(after) ? '' : `, size ${sizeOf(after)} (was ${sizeOf(before)})`;
  return `${share}% of pixels differ${resized}`;
}

function sizeOf({ width, height }: Size): string {
  return `${width} × ${height}`;
}
