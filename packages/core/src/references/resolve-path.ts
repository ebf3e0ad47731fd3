import * as path from 'node:path/posix';
import { isPageFormat, locationOf } from '../hugo/content-tree.ts';
import { mountedPaths, type Component } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';
import { folderOf, inFolder, leadsOut } from '../input/paths.ts';
import { stemOf, type FileFinder } from './file-finder.ts';

export interface PathQuery {
  /** A path or a bare name, with or without its extension. */
  written: string;
  /** The file that writes it. */
  user: string;
  /** What the template that takes it may make of it, such as `snippets/%s.md`. Undefined when that is not known. */
  patterns?: readonly string[];
}

const COMPONENTS: Component[] = ['content', 'assets', 'data', 'static'];
const MAX_PATH_LENGTH = 400;

/** Rules out addresses, most sentences and code. */
export function mayBePath(written: string): boolean {
  return written.length <= MAX_PATH_LENGTH && /^[^\n<>{}|*?:=,"%]*[\p{L}\p{N}]\/?$/u.test(written);
}

export function hasExtension(written: string): boolean {
  return /[^/.]\.[a-z][a-z\d]{0,9}$/i.test(written);
}

export function isMedia(written: string): boolean {
  return /\.(?:a?png|jpe?g|gif|svg|webp|avif|ico|bmp|tiff?|mp[34]|webm|mov|og[gv]|wav|pdf|zip|gz)$/i.test(
    written,
  );
}

/**
 * The file that a template would find for a path. Each site's templates look in places of their own, so this takes
 * every file whose path ends that way and keeps the likeliest. It gives several only when nothing tells them apart.
 */
export function resolvePath(site: Site, files: FileFinder, { written, user, patterns }: PathQuery): string[] {
  const { tree } = site.content;
  const filledIn = (patterns ?? []).map((pattern) => pattern.replace('%s', () => written));
  const isRelative = !written.startsWith('/');
  const onDisk = [
    ...(isRelative ? [path.join(folderOf(user), written)] : []),
    ...[...filledIn, written].map((name) => path.join(site.config.site || '.', name)),
  ].filter((file) => !leadsOut(file) && files.has(file));

  const tail = comparable(written);
  const filledTails = filledIn.map(comparable);
  const beside = isRelative
    ? tree.placesOf(user).map(({ folder }) => comparable(`${folder}/${written}`))
    : [];
  const languages = tree.placesOf(user).map(({ language }) => language);
  const scoreOf = (file: string): number => {
    const names = namesOf(site, file);
    const endsWith = (end: string): boolean => names.some((name) => name.endsWith(end));
    const fitsPattern = filledTails.some(endsWith);
    if (file === user || !(fitsPattern || endsWith(tail) || onDisk.includes(file))) return 0;
    // A file that is no page of its own is there to be included.
    const isFragment = site.pageOf(file) === undefined;
    return [
      true,
      fitsPattern,
      patterns === undefined && isFragment,
      names.some((name) => beside.includes(name)),
      onDisk.includes(file) || names.includes(tail),
      isFragment,
      tree.placesOf(file).some(({ language }) => languages.includes(language)),
      sharedFolders(file, user),
    ].reduce<number>((score, part) => score * 50 + Number(part), 0);
  };

  const stem = stemOf(written);
  const components = isPageFormat(written) ? COMPONENTS.slice(0, 2) : COMPONENTS;
  const found = best(
    [...onDisk, ...components.flatMap((component) => files.named(component, stem))],
    scoreOf,
  );
  if (found.length === 0) return written.includes('/') ? best(files.named('unmounted', stem), scoreOf) : [];
  if (languages.length === 1 || found.some((file) => onDisk.includes(file))) return found;
  // A template, or a text that several languages share, finds the file of each page's own language.
  const locations = found.flatMap((file) => tree.placesOf(file).map(locationOf));
  const isTranslation = (file: string): boolean =>
    tree.placesOf(file).some((place) => locations.includes(locationOf(place))) && scoreOf(file) > 0;
  return [...new Set([...found, ...files.named('content', stem).filter(isTranslation)])];
}

/** The files at exactly this path: in the site's folder, or in one of Hugo's components. */
export function resolveExactPath(site: Site, files: FileFinder, written: string): string[] {
  const onDisk = path.join(site.config.site || '.', written);
  if (!leadsOut(onDisk) && files.has(onDisk)) return [onDisk];
  const tail = comparable(written);
  return COMPONENTS.flatMap((component) => files.named(component, stemOf(written))).filter((file) =>
    namesOf(site, file).includes(tail),
  );
}

function best(files: readonly string[], scoreOf: (file: string) => number): string[] {
  const scored = [...new Set(files)].map((file) => ({ file, score: scoreOf(file) }));
  const top = scored.reduce((most, { score }) => Math.max(most, score), 1);
  return scored.filter(({ score }) => score === top).map(({ file }) => file);
}

/** Every way to write a file's whole path. Only text may go without its extension. */
function namesOf(site: Site, file: string): string[] {
  const paths = [file, ...mountedPaths(site.hugo, COMPONENTS, file)];
  const pages = site.content.tree.placesOf(file).filter(({ isText }) => isText);
  return [
    ...paths,
    ...(isPageFormat(file) ? paths.map((name) => name.slice(0, name.lastIndexOf('.'))) : []),
    ...pages.flatMap((place) => [
      locationOf(place),
      // Hugo takes `a.md` for the section `a/_index.md` too.
      locationOf(place) + path.extname(place.path),
      inFolder(place.folder, place.stem) + path.extname(place.path),
    ]),
  ].map(comparable);
}

/** Hugo finds pages and resources whatever their case, and takes a space for a hyphen. */
function comparable(written: string): string {
  return path.join('/', written).toLowerCase().replaceAll(' ', '-').replace(/\/$/, '');
}

function sharedFolders(file: string, other: string): number {
  const parts = other.split('/');
  return file.split('/').findIndex((part, index) => part !== parts[index]);
}
