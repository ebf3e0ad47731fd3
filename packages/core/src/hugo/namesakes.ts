import * as path from 'node:path/posix';
import { memoize } from '../collections/maps.ts';
import { folderOf, inFolder, nameOf } from '../input/paths.ts';
import { isHead, locationOf, type ContentFile, type ContentTree } from './content-tree.ts';
import { logicalPath } from './sanitize.ts';

/**
 * `a.md`, `a.html`, `a.en.md` and `a/index.md` are one page to Hugo, which keeps one file and drops the others.
 * Makes a function that gives the file that is kept in place of another, if one is.
 */
export function namesakeFinder(tree: ContentTree): (place: ContentFile) => ContentFile | undefined {
  const keyOf = (name: string): string => logicalPath(name.split('.', 1)[0] ?? '');
  const repeatedIn = memoize((folder: string) => {
    const { files, folders } = tree.namesIn(folder);
    const seen = new Set<string>();
    return new Set([...files, ...folders].map(keyOf).filter((key) => seen.has(key) || !seen.add(key)));
  });

  return (place) => {
    const location = locationOf(place);
    const [folder, key] = [folderOf(location), keyOf(nameOf(location))];
    const heads = isHead(place) ? tree.headsIn(place.folder) : [];
    if (heads.length < 2 && !repeatedIn(folder).has(key)) return undefined;
    const { files, folders } = tree.namesIn(folder);
    const rivals = [
      ...heads,
      ...folders
        .filter((name) => keyOf(name) === key)
        .flatMap((name) => tree.headsIn(inFolder(folder, name))),
      ...files.filter((name) => keyOf(name) === key).flatMap((name) => tree.placesAt(inFolder(folder, name))),
    ].filter(
      (rival) =>
        rival.isText &&
        rival.language === place.language &&
        logicalPath(locationOf(rival)) === logicalPath(location) &&
        !tree.whyIgnored(rival) &&
        !tree.isResource(rival),
    );
    const [kept] = rivals.sort((a, b) => tree.rankOf(a.mount) - tree.rankOf(b.mount) || preferredFirst(a, b));
    return kept === place ? undefined : kept;
  };
}

/** Within one mount: a section before a bundle before a single file; `.md` before `.html`; a named language before none. */
function preferredFirst(a: ContentFile, b: ContentFile): number {
  const form = ({ stem }: ContentFile): number => ['index', '_index'].indexOf(stem.toLowerCase());
  const [first, second] = [path.extname(a.path), path.extname(b.path)];
  return (
    form(b) - form(a) || Number(second > first) - Number(second < first) || b.path.length - a.path.length
  );
}
