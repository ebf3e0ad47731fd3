import { append, memoize } from '../collections/maps.ts';
import { isHead } from '../hugo/content-tree.ts';
import { mountedPath, type Component } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';
import { folderOf, inFolder, nameOf } from '../input/paths.ts';

const NOT_SOURCE = /^(?:\..*|node_modules|public|resources)$/;

/** The files that a reference is resolved among. */
export interface FileFinder {
  has(file: string): boolean;
  /** The files of one of Hugo's components, the project's before a theme's. */
  all(component: Component): readonly string[];
  /** Those of them that have this `stemOf`. */
  named(component: Component, stem: string): readonly string[];
  /** The same among the files of the site's folder that no mount takes. A template can read those too. */
  unmounted(stem: string): readonly string[];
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
  const all = memoize((component: Component): string[] =>
    component === 'content'
      ? site.content.allFiles()
      : site.hugo.mounts
          .filter((mount) => mount.component === component)
          .flatMap(({ source }) => (site.root.isFile(source) ? source : site.root.walk(source).sort())),
  );
  const byStem = memoize((component: Component | 'unmounted') => {
    const files = new Map<string, string[]>();
    for (const file of component === 'unmounted' ? unmountedFiles(site) : all(component))
      for (const stem of stemsOf(site, file)) append(files, stem, file);
    return files;
  });
  return {
    has: memoize((file) => site.content.has(file)),
    all,
    named: (component, stem) => byStem(component).get(stem) ?? [],
    unmounted: (stem) => byStem('unmounted').get(stem) ?? [],
  };
}

function unmountedFiles({ root, hugo, config }: Site): string[] {
  const mounted = new Set(hugo.mounts.map(({ source }) => source));
  const below = (folder: string): string[] => {
    const { files, folders } = root.list(folder);
    const inner = folders.filter((name) => !NOT_SOURCE.test(name)).map((name) => inFolder(folder, name));
    return [
      ...files.map((name) => inFolder(folder, name)),
      ...inner.filter((one) => !mounted.has(one)).flatMap(below),
    ];
  };
  return below(config.site).sort();
}

/** As if a file that is gone were still there, to learn what used it. */
export function filesWithAlso(site: Site, files: FileFinder, gone: string): FileFinder {
  const components = site.hugo.mounts
    .filter((mount) => mountedPath(mount, gone) !== undefined)
    .map(({ component }) => component);
  const all = memoize((component: Component) =>
    components.includes(component) ? [gone, ...files.all(component)] : files.all(component),
  );
  return {
    has: (file) => file === gone || files.has(file),
    all,
    named: (component, stem) => [
      ...(components.includes(component) && stemOf(gone) === stem ? [gone] : []),
      ...files.named(component, stem),
    ],
    unmounted: (stem) => [
      ...(components.length === 0 && stemOf(gone) === stem ? [gone] : []),
      ...files.unmounted(stem),
    ],
  };
}
