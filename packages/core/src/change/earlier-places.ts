import { diffArrays } from 'diff';
import type { Site } from '../hugo/site.ts';
import type { Place } from '../input/input-error.ts';
import type { Root } from '../input/root.ts';
import type { Change } from './change.ts';
import { oldName, textsBefore } from './texts-before.ts';

/**
 * Returns the function that tells where a place of the root was before `change`.
 * A line that the change brought has only its file, and a file that it brought is undefined.
 */
export function placesBefore(root: Root, change: Change): (place: Place) => Place | undefined {
  const byName = new Map(change.files.map((file) => [file.filename, file]));
  const lineMaps = new Map<string, (number | undefined)[]>();
  return (place) => {
    const changed = byName.get(place.file);
    if (!changed) return place;
    if (changed.status === 'added' || changed.status === 'copied') return undefined;
    const lines =
      lineMaps.get(place.file) ?? oldLines(change.textBefore(changed) ?? '', root.readText(place.file) ?? '');
    lineMaps.set(place.file, lines);
    return { file: oldName(changed), line: place.line && lines[place.line - 1] };
  };
}

/** For each line of `now`, its number in `before`. */
function oldLines(before: string, now: string): (number | undefined)[] {
  let old = 0;
  return diffArrays(before.split(/\r?\n/), now.split(/\r?\n/)).flatMap(({ value, added, removed }) => {
    const numbers = value.map(() => (added ? undefined : ++old));
    return removed ? [] : numbers;
  });
}

/**
 * Of the site's pages, those that had another URL before `change`, each with that URL.
 * It is undefined for a page that was not published then.
 */
export function urlsBefore(
  site: Site,
  change: Change,
  pages: readonly { url: string; file?: string }[],
): Map<string, string | undefined> {
  const before = site.contentWith(textsBefore(site.content, change.files, change));
  const byName = new Map(change.files.map((file) => [file.filename, file]));
  const moved = new Map<string, string | undefined>();
  for (const { url, file } of pages) {
    // A file gives a page for each language that it is mounted in, always in the same order.
    const index = file === undefined ? -1 : site.content.pagesOf(file).findIndex((page) => page.url === url);
    if (file === undefined || index < 0) continue;
    const changed = byName.get(file);
    const urls =
      changed?.status === 'added'
        ? []
        : before.pagesOf(changed ? oldName(changed) : file).map((page) => page.url);
    if (!urls.includes(url)) moved.set(url, urls[index]);
  }
  return moved;
}
