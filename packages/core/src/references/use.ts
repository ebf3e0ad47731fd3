import type { Site } from '../hugo/site.ts';
import type { FileFinder } from './file-finder.ts';
import type { Templates } from './templates.ts';

export type UseKind =
  /** A page takes its body from the file that its `source` names. */
  | 'source'
  /** A shortcode or a template reads the file, and shows its text. */
  | 'include'
  /** A page's own front matter, or a cascade above it, names the file. */
  | 'front-matter'
  | 'cascade'
  /** The file is a template. */
  | 'shortcode'
  | 'partial'
  | 'hook'
  | 'layout'
  | 'data'
  /** An image, a download or another file that is linked to or embedded. */
  | 'asset'
  /** The file is a page, of which only the title or the description is shown. */
  | 'listing';

/** Whether it is a use by which one file's text shows as part of another's. */
export function showsText({ kind }: { kind: UseKind }): boolean {
  return kind === 'source' || kind === 'include' || kind === 'front-matter' || kind === 'cascade';
}

/** An edge of the graph. Paths are from the root. */
export interface Use {
  user: string;
  used: string;
  kind: UseKind;
  /** Where the use is written: in `user`, or for a cascade in the section's file. Hugo picks a layout unasked. */
  place?: { file: string; line: number };
  /** Whether it holds for the user's own page only, and not for the pages that include the user's text. */
  isOwnPageOnly?: boolean;
  /** Every file that the reference names, `used` among them. Of translations, a page shows only its own. */
  among: readonly string[];
}

/** Something that a file writes and that may name other files. Working out which is put off until it matters. */
export interface Reference {
  kind: UseKind;
  /** A word that it shares with every file that it can name. */
  key: string;
  offset?: number;
  /** The file that `offset` is in, where that is not the user. */
  writtenIn?: string;
  isOwnPageOnly?: boolean;
  /** For a layout: whether it is one that pages in general have. */
  isSiteWide?: boolean;
  resolve(files: FileFinder): string[];
}

/** Finds one family of references. */
export interface ReferenceScanner {
  kinds: UseKind[];
  referencesIn: (user: string) => Reference[];
  /** The keys of the references that may name a file. With none, the site is not scanned for this family. */
  keysOf: (file: string) => string[];
  /** For a family that is slow to scan for: the few among `users` that may name a file. */
  narrow?: (file: string, users: readonly string[]) => readonly string[];
}

export type ScannerFactory = (site: Site, templates: Templates, files: FileFinder) => ReferenceScanner;
