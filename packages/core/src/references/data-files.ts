import { mountedPaths } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';
import type { FileFinder } from './file-finder.ts';

/** Where a template reads `site.Data`. */
export interface DataAccess {
  /** In lower case: `site.Data.a.b` and `index site.Data "a" "b"` are both `['a', 'b']`. */
  keys: string[];
  /** Whether a key is worked out when it runs, as in `index site.Data.a $name`. */
  isKeyed: boolean;
  /** Whether it is the whole condition of an `if`. */
  isTest: boolean;
  offset: number;
}

/** These stand in `keys` for one that is worked out. */
const ANY = '*';
const LANGUAGE = ':language';

const ARGUMENT = /"[^"\n]*"|\([^()]*\)|[\w$.]+/g;
const DATA = new RegExp(
  String.raw`(\bindex\s+\(?\s*)?[\w$.]*?\b(?:[sS]ite|hugo)\.Data\b((?:\.\w+)*)(?=((?:\s+(?:${ARGUMENT.source}))*)(\s+\()?(?:\s*\)((?:\.\w+)+))?)`,
  'g',
);

/** Those in one action of a template, which begins at `start`. */
export function dataAccesses(action: string, start: number): DataAccess[] {
  return Array.from(action.matchAll(DATA), (match) => {
    const { index, 1: isIndexed, 2: fields = '', 3: args = '', 4: nested, 5: fieldsAfter = '' } = match;
    const picked = isIndexed
      ? [...(args.match(ARGUMENT) ?? []).map(keyOf), nested ? ANY : '', ...fieldsAfter.split('.')]
      : [];
    const keys = [...fields.split('.'), ...picked].filter(Boolean).map((key) => key.toLowerCase());
    return {
      keys,
      isKeyed: keys.length === 0 || keys.includes(ANY),
      isTest: /^-?\s*if\s+[\w$.]+\s*-?$/.test(action),
      offset: start + index,
    };
  });
}

function keyOf(argument: string): string {
  if (argument.startsWith('"')) return argument.slice(1, -1);
  return /^[^%]*\.Language\b(?:\.Lang|\.Name)?\)?$/.test(argument) ? LANGUAGE : ANY;
}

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
  const isWorkedOut = (depth: number): boolean => (access.keys[depth] ?? ANY) === ANY;
  const fits = (key: string, depth: number): boolean =>
    access.keys[depth] === LANGUAGE
      ? site.hugo.languages.some(({ code }) => code === key)
      : isWorkedOut(depth) || key === access.keys[depth];
  const within = files.all('data').flatMap((file) => {
    const own = dataKeysOf(site, file) ?? [];
    return own.every(fits) ? { file, open: own.filter((_, depth) => isWorkedOut(depth)) } : [];
  });
  const parts = new Set(words.flatMap((word) => word.toLowerCase().split(/[./\s]/)));
  const named = within.filter(({ open }) => open.some((key) => parts.has(key)));
  const exact = named.filter(({ open }) => open.every((key) => parts.has(key)));
  return ([exact, named].find((some) => some.length > 0) ?? within).map(({ file }) => file);
}
