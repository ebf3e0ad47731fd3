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
  /** What the template that takes it may put before it. Undefined when the template is not in the checkout. */
  folders?: readonly string[];
}

const COMPONENTS: Component[] = ['content', 'assets', 'data', 'static'];
const MAX_PATH_LENGTH = 400;

/** Rules out addresses, sentences and code. */
export function mayBePath(written: string): boolean {
  return written.length <= MAX_PATH_LENGTH && /^[^\n<>{}|*?:=,"]*[\p{L}\p{N}]\/?$/u.test(written);
}

export function hasExtension(written: string): boolean {
  return /[^/.]\.[a-z][a-z\d]{0,9}$/i.test(written);
}

/**
 * The file that a template would find for a path. Each site's templates look in places of their own, so this takes
 * every file whose path ends that way and keeps the likeliest. It gives several only when nothing tells them apart.
 */
export function resolvePath(site: Site, files: FileFinder, query: PathQuery): string[] {
  const { written, user, folders } = query;
  const tail = comparable(written);
  const places = site.content.tree.placesOf(user);
  const bases = [
    ...(written.startsWith('/') ? [] : [folderOf(user)]),
    site.config.site,
    inFolder(site.config.site, 'content'),
  ];
  const inTemplateFolder = (folders ?? []).map((folder) => comparable(`${folder}/${written}`));
  const beside = written.startsWith('/')
    ? []
    : places.map(({ folder }) => comparable(path.join(folder, written)));

  const unmounted = [...(folders ?? []).map((folder) => inFolder(site.config.site, folder)), ...bases]
    .map((base) => path.join(base || '.', written))
    .flatMap((file) => (hasExtension(file) ? file : `${file}.md`))
    .filter((file) => !leadsOut(file) && files.has(file));
  const components = isPageFormat(written) || !hasExtension(written) ? COMPONENTS.slice(0, 2) : COMPONENTS;
  const mounted = components.flatMap((component) => files.named(component, stemOf(written)));

  const ranked = [...new Set([...unmounted, ...mounted])].flatMap((file) => {
    const names = namesOf(site, file);
    const isExact = unmounted.includes(file) || names.includes(tail);
    if (file === user || (!isExact && !names.some((name) => name.endsWith(tail)))) return [];
    const rank = [
      names.some((name) => inTemplateFolder.includes(name)),
      // A file that is no page of its own is there to be included.
      folders === undefined && site.pageOf(file) === undefined,
      names.some((name) => beside.includes(name)),
      isExact,
      site.pageOf(file) === undefined,
      site.content.tree
        .placesOf(file)
        .some((place) => places.some(({ language }) => language === place.language)),
      sharedFolders(file, user),
    ];
    return { file, score: rank.reduce<number>((sum, part) => sum * 100 + Number(part), 0) };
  });
  const best = ranked.reduce((most, { score }) => Math.max(most, score), 0);
  return ranked.filter(({ score }) => score === best).map(({ file }) => file);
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
