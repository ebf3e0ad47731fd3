import { mountedPaths } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';
import type { FileFinder } from './file-finder.ts';
import type { DataAccess } from './template-calls.ts';

/** Where a data file is in `site.Data`: `data/a/b.yml` is `['a', 'b']`. Undefined for any other file. */
export function dataKeysOf(site: Site, file: string): string[] | undefined {
  return mountedPaths(site.hugo, ['data'], file)[0]
    ?.toLowerCase()
    .replace(/\.\w+$/, '')
    .split('/');
}

/**
 * The files that an access can read. Where it works out a key, `words` are what that key may be, such as a
 * shortcode's arguments; when none of them is the name of a file, any file will do.
 */
export function dataFilesFor(
  site: Site,
  files: FileFinder,
  access: DataAccess,
  words: readonly string[] = [],
): string[] {
  const { keys } = access;
  const within = files
    .all('data')
    .map((file) => ({ file, own: dataKeysOf(site, file) ?? [] }))
    .filter(({ own }) => own.every((key, depth) => depth >= keys.length || key === keys[depth]));
  const parts = new Set(words.flatMap((word) => word.toLowerCase().split(/[./\s]/)));
  const named = within.filter(({ own }) => own.slice(keys.length).some((key) => parts.has(key)));
  const exact = named.filter(({ own }) => own.slice(keys.length).every((key) => parts.has(key)));
  return ([exact, named].find((some) => some.length > 0) ?? within).map(({ file }) => file);
}
