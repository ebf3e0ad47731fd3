import * as path from 'node:path/posix';
import { append, remembered } from '../collections/maps.ts';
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

/** Lists each folder and reads each file at most once. */
export function filesOnDisk(root: Root): SiteFiles {
  return {
    list: remembered((folder) => root.list(folder)),
    read: remembered((file) => root.readBytes(file)),
    has: (file) => root.isFile(file),
  };
}

/** `files` with some given other text, and those that map to null taken away. */
export function filesWith(files: SiteFiles, texts: ReadonlyMap<string, string | null>): SiteFiles {
  const byFolder = new Map<string, string[]>();
  for (const file of texts.keys()) append(byFolder, folderOf(file), file);
  return {
    list: remembered((folder) => {
      const listing = files.list(folder);
      const names = new Set(listing.files);
      for (const file of byFolder.get(folder) ?? []) {
        if (texts.get(file) === null) names.delete(path.basename(file));
        else names.add(path.basename(file));
      }
      return { ...listing, files: [...names] };
    }),
    read(file) {
      const text = texts.get(file);
      if (text === undefined) return files.read(file);
      return text === null ? undefined : Buffer.from(text);
    },
    has: (file) => (texts.has(file) ? texts.get(file) !== null : files.has(file)),
  };
}
