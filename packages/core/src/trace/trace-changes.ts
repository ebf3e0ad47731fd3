import { memoize } from '../collections/maps.ts';
import type { ContentChange } from '../compare/comparison.ts';
import { changeOf } from '../compare/describe-change.ts';
import type { EditGroup } from '../compare/group-edits.ts';
import type { PageEdit } from '../compare/page-edits.ts';
import type { Site } from '../hugo/site.ts';
import { productTitleOf } from '../impact/page-product.ts';
import { formatPlace } from '../input/input-error.ts';
import { count } from '../text/plain.ts';
import { pagesWithTextOf, type DiffPlace } from './diff-tracer.ts';
import type { EditTracer } from './edit-tracer.ts';

const MAX_NAMED = 3;
/** How many of a change's edits are traced, to learn whether the writer made it more than once. */
const MAX_TRACED = 30;

/** Each group as a change with its line, and with notes on the other pages that have the text of the edited file. */
export function traceChanges(
  site: Site,
  tracer: EditTracer,
  groups: readonly EditGroup[],
  wasCompared: (url: string) => boolean,
): ContentChange[] {
  const usersOf = memoize((file: string) => pagesWithTextOf(site, file).filter(wasCompared));
  return groups.map((group) => {
    // The page that the text was written for speaks for the change, and not a print version or a list.
    const isReached = ({ url }: PageEdit): number => Number(tracer.diff.reaches(url));
    group.edits.sort((a, b) => isReached(b) - isReached(a));
    const change = changeOf(group);
    const place = tracer.firstPlaced(group.edits);
    if (place === undefined) return change;
    const { file, line, edit } = place;
    const shown = new Set(change.pages);
    const others = usersOf(file).includes(edit.url) ? usersOf(file).filter((url) => !shown.has(url)) : [];
    const different = others.filter((url) => hasOwnVersion(tracer, url, place));
    const without = others.filter((url) => !different.includes(url));
    const uses = without.length === 1 ? 'uses' : 'use';
    const repeats = otherPlaces(tracer, group, place);
    const notes = [
      ...(repeats.length > 0 ? [`The same edit is also at ${listed(repeats, 'other place')}.`] : []),
      ...(different.length > 0 ? [`This edit comes out differently on ${named(site, different)}.`] : []),
      ...(without.length > 0
        ? [`This does not show on ${named(site, without)}, which also ${uses} ${file}.`]
        : []),
    ];
    return { ...change, file, ...(line !== undefined && { line }), notes: [...change.notes, ...notes] };
  });
}

function otherPlaces(tracer: EditTracer, { edits }: EditGroup, first: DiffPlace): string[] {
  const places = edits.slice(0, MAX_TRACED).flatMap((edit) => tracer.placeOf(edit) ?? []);
  return [...new Set(places.filter(({ hunk }) => hunk !== first.hunk).map(formatPlace))];
}

/** Whether a page has an edit from the same lines of the diff, other than one that both pages share. */
function hasOwnVersion(
  tracer: EditTracer,
  url: string,
  { edit, hunk }: DiffPlace & { edit: PageEdit },
): boolean {
  const shared = new Set(tracer.editsOn(edit.url).map((one) => tracer.groupOf(one)));
  return tracer
    .editsOn(url)
    .some((other) => !shared.has(tracer.groupOf(other)) && tracer.placeOf(other)?.hunk === hunk);
}

function named(site: Site, urls: readonly string[]): string {
  return listed(urls, 'other page', (url) => {
    const product = productTitleOf(site, { url });
    return product === undefined ? url : `${url} (${product})`;
  });
}

function listed(items: readonly string[], noun: string, name: (item: string) => string = String): string {
  const names = items.slice(0, MAX_NAMED).map(name);
  const last = items.length > names.length ? count(items.length - names.length, noun) : names.pop();
  return names.length > 0 ? `${names.join(', ')} and ${last}` : (last ?? '');
}
