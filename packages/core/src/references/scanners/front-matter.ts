import { append, lazy, memoize } from '../../collections/maps.ts';
import { isPageFormat } from '../../hugo/content-tree.ts';
import type { Site } from '../../hugo/site.ts';
import { dataFilesFor } from '../data-files.ts';
import { stemOf, stemsOf, type FileFinder } from '../file-finder.ts';
import { frontMatterValues, type FrontMatterValue } from '../front-matter-values.ts';
import { nameIndex } from '../name-index.ts';
import { hasExtension, isMedia, mayBePath, resolvePath } from '../resolve-path.ts';
import { filesBelowSection } from '../sections.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';

/** Hugo's own keys, by which no template reads a file. */
const NO_FILES = new Set(['aliases', 'url', 'slug', 'title', 'linktitle', 'description']);
const SOURCE_LINE = /^[ \t"]*source\b.*/im;

/** The file that a page's `source` names. */
export function sourceScanner(site: Site): ReferenceScanner {
  return {
    kinds: ['source'],
    keysOf: (file) => (isPageFormat(file) ? [file] : []),
    referencesIn(user) {
      const source = isPageFormat(user) ? site.content.sourceOf(user) : undefined;
      if (source === undefined) return [];
      const offset = Math.max(0, site.content.frontMatterOf(user).text.search(SOURCE_LINE));
      return [
        {
          kind: 'source',
          key: source,
          offset,
          isOwnPageOnly: true,
          resolve: (files) => (files.has(source) ? [source] : []),
        },
      ];
    },
  };
}

/** The other files that front matter names, a page's own or that of a cascade above it. */
export function frontMatterScanner(site: Site, templates: Templates): ReferenceScanner {
  const { content } = site;
  const readers = lazy(() => templates.byParam());
  const valuesOf = frontMatterValues(
    site,
    ({ key, written, setIn }) =>
      !NO_FILES.has(key) &&
      mayBePath(written) &&
      (hasExtension(written) || readers().has(key)) &&
      (key !== 'source' || content.sourceOf(setIn) === undefined),
  );

  const referencesOf = memoize((value: FrontMatterValue): Reference[] => {
    const { key, written, setIn } = value;
    const reading = readers().get(key) ?? [];
    const isShown = reading.some((calls) => calls.readsFiles || (calls.findsPages && calls.showsContent));
    const offset = (content.frontMatterOf(setIn).text || content.textOf(setIn)).indexOf(written);
    const common = {
      key: stemOf(written),
      ...(offset !== -1 && { offset }),
      writtenIn: setIn,
      isOwnPageOnly: true,
    };
    if (hasExtension(written) || (isShown && written.includes('/'))) {
      // A published page that front matter names is linked to, unless a template shows its text.
      const resolve = (files: FileFinder): string[] =>
        resolvePath(site, files, { written, user: setIn }).filter((file) => isShown || !site.pageOf(file));
      return [{ ...common, kind: isMedia(written) ? 'asset' : 'front-matter', resolve }];
    }
    const keyed = reading.flatMap(({ data }) => data.filter(({ isKeyed }) => isKeyed));
    const picked = (files: FileFinder): string[] =>
      keyed
        .flatMap((access) => dataFilesFor(site, files, access, [written]))
        .filter((file) => stemOf(file) === common.key);
    return keyed.length > 0 ? [{ ...common, kind: 'data', resolve: picked }] : [];
  });
  const asCascaded = memoize((reference: Reference): Reference =>
    reference.kind === 'front-matter' ? { ...reference, kind: 'cascade' } : reference,
  );
  const referencesIn = memoize((user: string) =>
    valuesOf(user).flatMap((value) =>
      value.setIn === user ? referencesOf(value) : referencesOf(value).map(asCascaded),
    ),
  );

  // Parsing all front matter is slow, so it is done only where a file's name is written, or a key that templates read.
  const headOf = memoize((user: string) => {
    const { text } = content.frontMatterOf(user);
    return text.includes('source') && content.sourceOf(user) !== undefined
      ? text.replace(SOURCE_LINE, '')
      : text;
  });
  const naming = nameIndex(headOf);
  const withThoseBelow = (user: string): string[] =>
    content.frontMatterOf(user).mentions('cascade') ? [user, ...filesBelowSection(site, user)] : [user];
  const withReadKeys = memoize((users: readonly string[]) => {
    const byKey = new Map<string, string[]>();
    const keys = [...readers().keys()];
    const setting =
      keys.length === 0
        ? []
        : users.filter((user) => keys.some((key) => headOf(user).toLowerCase().includes(key)));
    for (const user of new Set(setting.flatMap(withThoseBelow)))
      for (const { key } of referencesIn(user)) append(byKey, key, user);
    return byKey;
  });
  const siteCascades = JSON.stringify(
    site.hugo.languages.map(({ cascadeSetting }) => cascadeSetting),
    (_key, value: unknown) => (typeof value === 'bigint' ? 0 : value),
  ).toLowerCase();

  return {
    kinds: ['front-matter', 'cascade', 'asset', 'data'],
    keysOf: (file) => stemsOf(site, file),
    referencesIn,
    narrow(file, users) {
      const stems = stemsOf(site, file);
      if (stems.some((stem) => siteCascades.includes(`${stem}.`))) return users;
      const reading = stems.flatMap((stem) => withReadKeys(users).get(stem) ?? []);
      return [...new Set([...naming(file, users).flatMap(withThoseBelow), ...reading])];
    },
  };
}
