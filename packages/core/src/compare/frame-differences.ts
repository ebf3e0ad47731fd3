import type { Reference } from '../page/rendered-page.ts';
import { collapseWhitespace, shortened } from '../text/plain.ts';
import { withoutTimes } from './build-times.ts';
import type { SiteChange } from './comparison.ts';
import type { PageVersion } from './page-version.ts';
import { commonEnds } from './pair-blocks.ts';

/** One thing around a page's content that is new, gone or different: a menu's entry, a stylesheet. */
export interface FrameDifference {
  kind: SiteChange['kind'];
  /** Says so, as part of a sentence. */
  clause: string;
}

interface Entry {
  kind: SiteChange['kind'];
  /** What a reader would call it. */
  name: string;
  /** What it leads to, or holds. */
  target: string;
}

interface Written {
  text: string;
  href?: string;
}

const MAX_NAME_LENGTH = 60;
/** A script that holds the site's text for its search box changes with any edit. */
const SEARCH_INDEX = /search[\w.-]*(?:index|data)|lunr-/i;

function kindOfAsset(address: string): SiteChange['kind'] {
  return /\.s?css\b|\/css2?\?/i.test(address) ? 'style' : 'script';
}

export function frameDifferences(before: PageVersion, after: PageVersion): FrameDifference[] {
  const [oldLinks, newLinks] = withoutTwins(menuOf(before), menuOf(after));
  const [oldTexts, newTexts] = withoutTwins(textsOf(before), textsOf(after));
  const [old, now] = [entriesOf(before, oldLinks, oldTexts), entriesOf(after, newLinks, newTexts)];
  const only = (one: typeof old, other: typeof old): Entry[] =>
    [...one].filter(([key]) => !other.has(key)).map(([, entry]) => entry);
  const [gone, come] = [only(old, now), only(now, old)];
  const byName = new Map(come.map((entry) => [entry.name, entry]));
  const byTarget = new Map(come.map((entry) => [entry.target, entry]));
  const successors = gone.map((entry) => byName.get(entry.name) ?? byTarget.get(entry.target));
  const taken = new Set(successors);
  const differences = [
    ...gone.map((entry, at) => ({
      kind: entry.kind,
      clause: `${shown(entry)} ${fateOf(entry, successors[at])}`,
    })),
    ...come
      .filter((entry) => !taken.has(entry))
      .map((entry) => ({ kind: entry.kind, clause: `${shown(entry)} is new` })),
  ];
  if (differences.some(({ kind }) => kind === 'menu')) return differences;
  const order = (entries: typeof old): string =>
    [...entries].flatMap(([key, { kind }]) => (kind === 'menu' ? key : [])).join();
  return order(old) === order(now)
    ? differences
    : [...differences, { kind: 'menu', clause: 'links are in another order' }];
}

/** By what makes each the same thing in another build. */
function entriesOf(
  version: PageVersion,
  links: readonly Reference[],
  around: readonly Written[],
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const link of links) {
    const [target, text] = [version.addressOf(link), collapseWhitespace(version.withoutBase(link.text))];
    // A page's own table of contents follows its headings.
    if (!target.startsWith('#'))
      entries.set(`${target} ${text}`, { kind: 'menu', name: text || target, target });
  }
  const texts = around.map(({ text }) => collapseWhitespace(version.withoutBase(text)));
  for (const name of texts.sort()) entries.set(withoutTimes(name), { kind: 'menu', name, target: name });
  for (const asset of version.page.references.filter(({ kind }) => kind === 'asset')) {
    const [name, target] = [version.addressOf(asset), version.identityOf(asset)];
    if (!SEARCH_INDEX.test(name)) entries.set(target, { kind: kindOfAsset(name), name, target });
  }
  return entries;
}

function fateOf({ kind, name }: Entry, successor: Entry | undefined): string {
  if (successor === undefined) return 'is gone';
  if (successor.name !== name) return `is now ${shown(successor)}`;
  return kind === 'menu' ? `now leads to ${successor.target}` : 'differs';
}

function shown({ kind, name }: Entry): string {
  return kind === 'menu' ? `"${shortened(name, MAX_NAME_LENGTH)}"` : shortened(name, MAX_NAME_LENGTH);
}

function menuOf({ page }: PageVersion): Reference[] {
  return page.references.filter(({ kind, inContent }) => kind !== 'asset' && !inContent);
}

function textsOf({ page }: PageVersion): Written[] {
  return [{ text: page.title }, ...page.around];
}

/** A menu has thousands of entries, and those at both ends that are written alike need no closer look. */
function withoutTwins<Item extends Written>(before: Item[], after: Item[]): [Item[], Item[]] {
  const [start, end] = commonEnds(
    before,
    after,
    (one, other) => one.href === other.href && one.text === other.text,
  );
  return [before.slice(start, before.length - end), after.slice(start, after.length - end)];
}
