import { append, memoize } from '../collections/maps.ts';
import { isHead } from '../hugo/content-tree.ts';
import { mountedPath, type Component } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';
import { folderOf, inFolder, nameOf } from '../input/paths.ts';

const NOT_SOURCE = /^(?:\..*|node_modules|public|resources)$/;

/** One of Hugo's components, or the rest of the site's folder, which a template can read too. */
export type FileGroup = Component | 'unmounted';

/** The files that a reference is resolved among. */
export interface FileFinder {
  has(file: string): boolean;
  /** The project's come before a theme's. */
  all(group: FileGroup): readonly string[];
  /** Those that have this `stemOf`. */
  named(group: FileGroup, stem: string): readonly string[];
}

/** What a path still has when a writer leaves out its folder and extension: `a/Set up.fr.md` is `set-up`. */
export function stemOf(path: string): string {
  const name = nameOf(path.endsWith('/') ? path.slice(0, -1) : path);
  const dot = name.indexOf('.', 1);
  const stem = (dot === -1 ? name : name.slice(0, dot)).toLowerCase().replaceAll(' ', '-');
  return (stem === 'index' || stem === '_index') && path.includes('/') ? stemOf(folderOf(path)) : stem;
}

/** A mount can give a file another name than it has on disk. */
export function stemsOf({ content }: Site, file: string): string[] {
  const renamed = content.tree
    .placesOf(file)
    .filter((place) => place.mount.source === file || (isHead(place) && place.folder === ''));
  return renamed.length === 0
    ? [stemOf(file)]
    : [...new Set([file, ...renamed.map(({ path }) => path)].map(stemOf))];
}

export function filesOf(site: Site): FileFinder {
  const all = memoize((group: FileGroup): string[] => {
    if (group === 'content') return site.content.allFiles();
    if (group === 'unmounted') return unmountedFiles(site);
    return site.hugo.mounts
      .filter(({ component }) => component === group)
      .flatMap(({ source }) => (site.root.isFile(source) ? source : site.root.walk(source).sort()));
  });
  const byStem = memoize((group: FileGroup) => {
    const files = new Map<string, string[]>();
    for (const file of all(group)) for (const stem of stemsOf(site, file)) append(files, stem, file);
    return files;
  });
  return {
    has: memoize((file) => site.content.has(file)),
    all,
    named: (group, stem) => byStem(group).get(stem) ?? [],
  };
}

function unmountedFiles({ root, hugo, config }: Site): string[] {
  const taken = new Set([...hugo.mounts.map(({ source }) => source), ...hugo.themes]);
  const below = (folder: string): string[] => {
    const { files, folders } = root.list(folder);
    const paths = (names: string[]): string[] =>
      names.map((name) => inFolder(folder, name)).filter((path) => !taken.has(path));
    return [...paths(files), ...paths(folders.filter((name) => !NOT_SOURCE.test(name))).flatMap(below)];
  };
  return below(config.site).sort();
}

/** As if a file that is gone were still there, to learn what used it. */
export function filesWithAlso(site: Site, files: FileFinder, gone: string): FileFinder {
  const mounts = site.hugo.mounts.filter((mount) => mountedPath(mount, gone) !== undefined);
  const groups: FileGroup[] = mounts.length === 0 ? ['unmounted'] : mounts.map(({ component }) => component);
  return {
    has: (file) => file === gone || files.has(file),
    all: memoize((group: FileGroup) =>
      groups.includes(group) ? [gone, ...files.all(group)] : files.all(group),
    ),
    named: (group, stem) => [
      ...(groups.includes(group) && stemsOf(site, gone).includes(stem) ? [gone] : []),
      ...files.named(group, stem),
    ],
  };
}
