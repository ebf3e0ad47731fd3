import * as path from 'node:path/posix';
import { append, memoize } from '../collections/maps.ts';
import { folderOf } from '../input/paths.ts';
import type { Root } from '../input/root.ts';

export interface Listing {
  files: string[];
  folders: string[];
}

/** The files that a site is made of: those on disk, or those that were there before a change. */
export interface SiteFiles {
  list(folder: string): Listing;
  read(file: string): Buffer | undefined;
  has(file: string): boolean;
}

export function filesOnDisk(root: Root): SiteFiles {
  return {
    list: memoize((folder) => root.list(folder)),
    read: memoize((file) => root.readBytes(file)),
    has: (file) => root.isFile(file),
  };
}

/** Other text for some files. Null takes a file away. */
export type OtherTexts = ReadonlyMap<string, string | null>;

export function filesWith(files: SiteFiles, texts: OtherTexts): SiteFiles {
  const byFolder = new Map<string, string[]>();
  for (const file of texts.keys()) append(byFolder, folderOf(file), file);
  const bytesOf = (file: string): Buffer => Buffer.from(texts.get(file) ?? '');
  return {
    list: memoize((folder) => {
      const listing = files.list(folder);
      const names = new Set(listing.files);
      for (const file of byFolder.get(folder) ?? []) {
        if (texts.get(file) === null) names.delete(path.basename(file));
        else names.add(path.basename(file));
      }
      return { ...listing, files: [...names] };
    }),
    read: (file) => (texts.has(file) ? bytesOf(file) : files.read(file)),
    has: (file) => (texts.has(file) ? texts.get(file) !== null : files.has(file)),
  };
}
