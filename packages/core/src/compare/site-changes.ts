import type { Reference } from '../page/rendered-page.ts';
import { collapseWhitespace, count } from '../text/plain.ts';
import { withoutTimes } from './build-times.ts';
import type { SiteChange } from './comparison.ts';
import type { PageVersion } from './page-version.ts';

/** One thing around a page's content that is new, gone or different: a menu's entry, a stylesheet. */
export interface FrameDifference {
  kind: SiteChange['kind'];
  how: 'added' | 'removed' | 'changed';
  name: string;
}

const MAX_SAMPLES = 3;
const MAX_NAMED = 3;
const MAX_NAME_LENGTH = 60;
/** A script that holds the site's text for its search box changes with any edit. */
const SEARCH_INDEX = /search[\w.-]*(?:index|data)|lunr-/i;
const SUBJECTS: Record<SiteChange['kind'], string> = {
  menu: 'The menus or other text around the content',
  style: 'The styles',
  script: 'The scripts',
};

export function kindOfAsset(address: string): SiteChange['kind'] {
  return /\.s?css\b|\/css2?\?/i.test(address) ? 'style' : 'script';
}

export function frameDifferences(before: PageVersion, after: PageVersion): FrameDifference[] {
  const [oldLinks, newLinks] = withoutTwins(menuOf(before), menuOf(after));
  const entries = (version: PageVersion, links: readonly Reference[]): Map<string, string> => {
    const { around, title } = version.page;
    const linked = links
      .map((link) => [version.addressOf(link), collapseWhitespace(link.text)] as const)
      // A page's own table of contents follows its headings.
      .filter(([address]) => !address.startsWith('#'))
      .map(([address, text]): [string, string] => [`${address} ${text}`, text || address]);
    const written = [title, ...around.map(({ text }) => text)]
      .map((text) => collapseWhitespace(version.withoutBase(text)))
      .map((text): [string, string] => [withoutTimes(text), text]);
    return new Map([...linked, ...written]);
  };
  const assets = ({ page, identityOf, addressOf }: PageVersion): Map<string, string> =>
    new Map(
      page.references.filter(({ kind }) => kind === 'asset').map((one) => [identityOf(one), addressOf(one)]),
    );
  return [
    ...differences(entries(before, oldLinks), entries(after, newLinks), () => 'menu'),
    ...differences(assets(before), assets(after), kindOfAsset).filter(({ name }) => !SEARCH_INDEX.test(name)),
  ];
}

function menuOf({ page }: PageVersion): Reference[] {
  return page.references.filter(({ kind, inContent }) => kind !== 'asset' && !inContent);
}

/** A menu has thousands of links, and those at both ends that are written alike need no closer look. */
function withoutTwins(before: Reference[], after: Reference[]): [Reference[], Reference[]] {
  const isTwin = (one?: Reference, other?: Reference): boolean =>
    one?.href === other?.href && one?.text === other?.text;
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && isTwin(before[start], after[start])) start++;
  while (start + end < most && isTwin(before.at(-1 - end), after.at(-1 - end))) end++;
  return [before.slice(start, before.length - end), after.slice(start, after.length - end)];
}

/** Each map gives a name for each identity. */
function differences(
  before: ReadonlyMap<string, string>,
  after: ReadonlyMap<string, string>,
  kindOf: (name: string) => SiteChange['kind'],
): FrameDifference[] {
  const only = (one: typeof before, other: typeof before): Set<string> =>
    new Set([...one].filter(([identity]) => !other.has(identity)).map(([, name]) => name));
  const [gone, come] = [only(before, after), only(after, before)];
  return [...new Set([...gone, ...come])].map((name) => ({
    kind: kindOf(name),
    how: !gone.has(name) ? 'added' : come.has(name) ? 'changed' : 'removed',
    name,
  }));
}

/** Gathers what differs around the content of many pages, and tells each kind once. */
export class SiteChanges {
  readonly #pages = new Map<SiteChange['kind'], Set<string>>();
  readonly #tally = new Map<string, { difference: FrameDifference; pages: Set<string> }>();

  add(url: string, found: readonly FrameDifference[]): void {
    for (const difference of found) {
      const { kind, how, name } = difference;
      this.#pages.set(kind, (this.#pages.get(kind) ?? new Set<string>()).add(url));
      const key = `${kind} ${how} ${name}`;
      this.#tally.set(key, {
        difference,
        pages: (this.#tally.get(key)?.pages ?? new Set<string>()).add(url),
      });
    }
  }

  /** `changed` is the pages whose content changed. A page's own new title is no change to the site. */
  list(changed: ReadonlySet<string>): SiteChange[] {
    const commonest = [...this.#tally.values()].sort((a, b) => b.pages.size - a.pages.size);
    return [...this.#pages].flatMap(([kind, urls]) => {
      const tally = commonest.filter(({ difference }) => difference.kind === kind);
      const quiet = [...urls].filter((url) => !changed.has(url));
      if (kind === 'menu' && quiet.length === 0 && tally[0]?.pages.size === 1) return [];
      const named = tally.slice(0, MAX_NAMED).map(({ difference }) => inWords(difference));
      const more =
        tally.length > named.length ? `, and ${count(tally.length - named.length, 'more', 'more')}` : '';
      const description = `${SUBJECTS[kind]} changed on ${count(urls.size, 'page')}: ${named.join(', ')}${more}.`;
      return { kind, description, samples: samplesOf(quiet.length > 0 ? quiet : [...urls]) };
    });
  }
}

function inWords({ kind, how, name }: FrameDifference): string {
  const short = name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name;
  return `${kind === 'menu' ? `"${short}"` : short} ${{ added: 'is new', removed: 'is gone', changed: 'differs' }[how]}`;
}

/** From the start, the middle and the end of the site, which are likely to have different layouts. */
function samplesOf(urls: readonly string[]): string[] {
  const sorted = urls.toSorted();
  const places = Array.from({ length: MAX_SAMPLES }, (_, at) =>
    Math.floor((at * sorted.length) / MAX_SAMPLES),
  );
  return [...new Set(places)].flatMap((at) => sorted[at] ?? []);
}
