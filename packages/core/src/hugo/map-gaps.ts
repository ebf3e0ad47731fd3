import { leadsOut } from '../input/paths.ts';
import { pathBelow, type Root } from '../input/root.ts';
import { filledFolder } from './module-folders.ts';
import type { Mount } from './mounts.ts';
import { asSettings, type Settings } from './values.ts';

// Each sentence names something that Hugo builds from and that cannot be read here.

const UNKNOWN = 'cannot be known without building the site';

/** Content that is outside the root, that a step of the build makes, or that is in a submodule. */
export function contentGaps(root: Root, mounts: readonly Mount[], declared: readonly Mount[]): string[] {
  const sourcesOf = (some: readonly Mount[]): string[] =>
    some.filter(({ component }) => component === 'content').map(({ source }) => source);
  const sources = sourcesOf(mounts);
  const submodules = [...(root.readText('.gitmodules') ?? '').matchAll(/^\s*path\s*=\s*(.*\S)/gm)]
    .map(([, path = '']) => path)
    .filter((path) => sources.some((source) => pathBelow(source, path) !== undefined));
  const missing = [...sourcesOf(declared), ...submodules].filter(
    (source) => !leadsOut(source) && !root.isFile(source) && filledFolder(root, source) === undefined,
  );
  const sentence = (source: string, where: string): string =>
    `The content folder "${source}" is ${where}, so any pages that it adds ${UNKNOWN}.`;
  return [
    ...new Set(sources.filter(leadsOut).map((source) => sentence(source, 'outside the root'))),
    ...new Set(missing.map((source) => sentence(source, 'not in this checkout'))),
  ];
}

/** One sentence for them all, since a theme may come in a dozen modules. */
export function moduleGaps(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const quoted = names.map((name) => `"${name}"`).join(', ');
  const [subject, adds] =
    names.length === 1 ? [`The module ${quoted} is`, 'it adds'] : [`The modules ${quoted} are`, 'they add'];
  return [`${subject} not in this checkout, so any pages and templates that ${adds} ${UNKNOWN}.`];
}

/** Besides languages, Hugo can build a site for each version and role. The map has only the default one. */
export function dimensionGaps(settings: Settings): string[] {
  return ['versions', 'roles']
    .filter((name) => Object.keys(asSettings(settings[name])).length > 1)
    .map((name) => `The site has several ${name}, whose pages ${UNKNOWN}.`);
}
