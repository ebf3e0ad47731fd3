import { count } from '../text/plain.ts';
import type { SiteChange } from './comparison.ts';
import type { FrameDifference } from './frame-differences.ts';

const MAX_SAMPLES = 3;
const MAX_NAMED = 3;
const SUBJECTS: Record<SiteChange['kind'], string> = {
  menu: 'The menus or other text around the content',
  style: 'The styles',
  script: 'The scripts',
};

/** Gathers what differs around the content of many pages, and tells each kind once. */
export class SiteChanges {
  readonly #tally = new Map<string, FrameDifference & { pages: Set<string> }>();

  add(url: string, found: readonly FrameDifference[]): void {
    for (const difference of found) {
      const known = this.#tally.get(difference.clause) ?? { ...difference, pages: new Set<string>() };
      this.#tally.set(difference.clause, known);
      known.pages.add(url);
    }
  }

  /** `changed` is the pages whose content changed. What only they have, such as a new title, is their own affair. */
  list(changed: ReadonlySet<string>, compared: number): SiteChange[] {
    const isWidespread = (pages: ReadonlySet<string>): boolean =>
      pages.size > Math.max(1, compared / 2) || [...pages].some((url) => !changed.has(url));
    const shared = [...this.#tally.values()]
      .filter(({ kind, pages }) => kind !== 'menu' || isWidespread(pages))
      .sort((a, b) => b.pages.size - a.pages.size);
    return (['menu', 'style', 'script'] as const).flatMap((kind) => {
      const found = shared.filter((difference) => difference.kind === kind);
      const urls = [...new Set(found.flatMap(({ pages }) => [...pages]))];
      if (urls.length === 0) return [];
      const named = found.slice(0, MAX_NAMED).map(({ clause }) => clause);
      const more =
        found.length > named.length ? `, and ${count(found.length - named.length, 'more', 'more')}` : '';
      const description = `${SUBJECTS[kind]} changed on ${count(urls.length, 'page')}: ${named.join(', ')}${more}.`;
      const quiet = urls.filter((url) => !changed.has(url));
      return { kind, description, samples: samplesOf(quiet.length > 0 ? quiet : urls) };
    });
  }
}

/** From the start, the middle and the end of the site, which are likely to have different layouts. */
function samplesOf(urls: readonly string[]): string[] {
  const sorted = urls.toSorted();
  const places = Array.from({ length: MAX_SAMPLES }, (_, at) =>
    Math.floor((at * sorted.length) / MAX_SAMPLES),
  );
  return [...new Set(places)].flatMap((at) => sorted[at] ?? []);
}
