import { memoize } from '../collections/maps.ts';
import type { ContentChange } from '../compare/comparison.ts';
import { changeOf, type EditGroup } from '../compare/group-edits.ts';
import type { PageEdit } from '../compare/page-edits.ts';
import type { Site } from '../hugo/site.ts';
import { productTitleOf } from '../impact/page-product.ts';
import { count } from '../text/plain.ts';
import { pagesWithTextOf, type DiffPlace } from './diff-tracer.ts';
import type { EditTracer } from './edit-tracer.ts';

const MAX_NAMED = 3;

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
    const notes = [
      ...(different.length > 0 ? [`This edit comes out differently on ${named(site, different)}.`] : []),
      ...(without.length > 0
        ? [`This does not show on ${named(site, without)}, which also ${uses} ${file}.`]
        : []),
    ];
    return { ...change, file, ...(line !== undefined && { line }), notes: [...change.notes, ...notes] };
  });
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
  const names = urls.slice(0, MAX_NAMED).map((url) => {
    const product = productTitleOf(site, { url });
    return product === undefined ? url : `${url} (${product})`;
  });
  const last = urls.length > names.length ? count(urls.length - names.length, 'other page') : names.pop();
  return names.length > 0 ? `${names.join(', ')} and ${last}` : (last ?? '');
}
