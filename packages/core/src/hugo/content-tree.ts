import { memoize } from '../collections/maps.ts';
import { folderOf, inFolder, nameOf } from '../input/paths.ts';
import type { HugoConfig, Language } from './hugo-config.ts';
import { matchesHugoGlob } from './hugo-glob.ts';
import { mountedFile, mountedPath, type Mount } from './mounts.ts';
import type { Listing, SiteFiles } from './site-files.ts';

/** A file as Hugo sees it, once the content folders of all mounts and languages are laid over one another. */
export interface ContentFile {
  file: string;
  mount: Mount;
  /** Within the content tree: `docs/install.fr.md`. */
  path: string;
  folder: string;
  /** Without its extension and language: `install`, `_index`. */
  stem: string;
  language: Language;
  /** Whether it is in a format that Hugo makes pages of. */
  isText: boolean;
}

const PAGE_FORMATS = /\.(md|markdown|mdown|html?|adoc|asciidoc|ad|pandoc|pdc|rst|org)$/i;
/** Hidden files and editors' backups. */
const ALWAYS_IGNORED = /(^|\/)[.#]|~(\/|$)/;

export function isPageFormat(file: string): boolean {
  return PAGE_FORMATS.test(file);
}

/** A template that makes pages. */
export function isContentAdapter(file: string): boolean {
  return /(^|\/)_content(\.[\w-]+)?\.gotmpl$/.test(file);
}

export class ContentTree {
  readonly #hugo: HugoConfig;
  readonly #files: SiteFiles;
  readonly #mounts: Mount[];

  constructor(hugo: HugoConfig, files: SiteFiles) {
    this.#hugo = hugo;
    this.#files = files;
    this.#mounts = hugo.mounts.filter(({ component }) => component === 'content');
  }

  /** Every file of the content mounts. */
  allFiles(): string[] {
    return this.filesBelow(this.#mounts.map(({ source }) => source));
  }

  filesBelow(sources: readonly string[]): string[] {
    const found = new Set<string>();
    const folders = [...sources];
    for (const source of folders) if (this.#files.has(source)) found.add(source);
    // The list grows as it is walked.
    for (const folder of folders) {
      const listing = this.#files.list(folder);
      for (const name of listing.files) found.add(inFolder(folder, name));
      for (const name of listing.folders) if (name !== '.git') folders.push(inFolder(folder, name));
    }
    return [...found];
  }

  /** The places that a file has in the tree, whether or not it exists: one, or one for each mount that takes it. */
  readonly placesOf: (file: string) => ContentFile[] = memoize((file: string) => {
    let places: ContentFile[] = [];
    for (const mount of this.#mounts) {
      const path = mountedPath(mount, file);
      if (!path) continue;
      const name = nameOf(path);
      const isText = isPageFormat(path);
      const stem = name.includes('.') ? name.slice(0, name.lastIndexOf('.')) : name;
      const bySuffix = this.#languageBySuffix(stem);
      for (const language of bySuffix ? [bySuffix] : this.#languagesOf(mount)) {
        if (places.some((place) => place.path === path && place.language === language)) continue;
        const bare = bySuffix ? stem.slice(0, stem.lastIndexOf('.')) : stem;
        places = places.concat({ file, mount, path, folder: folderOf(path), stem: bare, language, isText });
      }
    }
    return places;
  });

  /** The files that may stand at a path of the tree, those of `language` first. They need not exist. */
  filesAt(path: string, language?: Language): string[] {
    const speaks = (mount: Mount): number =>
      Number(language !== undefined && this.#languagesOf(mount).includes(language));
    const mounts =
      this.#mounts.length === 1 ? this.#mounts : this.#mounts.toSorted((a, b) => speaks(b) - speaks(a));
    return mounts.flatMap((mount) => mountedFile(mount, path) ?? []);
  }

  /** What stands at a path of the tree, in any language, in the order of the mounts. */
  placesAt(path: string): ContentFile[] {
    return this.#mounts.flatMap((mount) => {
      const file = mountedFile(mount, path);
      return file !== undefined && this.#files.has(file)
        ? this.placesOf(file).filter((place) => place.mount === mount)
        : [];
    });
  }

  /** The names in a folder of the tree. */
  readonly namesIn: (folder: string) => Listing = memoize((folder: string) => {
    const listings = this.filesAt(folder).map((source) => this.#files.list(source));
    if (listings.length === 1 && listings[0]) return listings[0];
    const all = (kind: keyof Listing): string[] => [...new Set(listings.flatMap((listing) => listing[kind]))];
    return { files: all('files'), folders: all('folders') };
  });

  /** Why Hugo does not read a file at all. */
  whyIgnored({ file, path, language }: ContentFile): string | undefined {
    if (ALWAYS_IGNORED.test(path)) return 'Hugo ignores names that start with . or # or end with ~';
    if (this.#isIgnored(file)) return "ignoreFiles in Hugo's configuration matches it";
    if (language.disabled) return `its language, ${language.code}, is disabled`;
    if (this.#mounts.length === 1) return undefined;
    const winner = this.placesAt(path).find((other) => other.language === language)?.file;
    return winner === undefined || winner === file ? undefined : `${winner} is mounted in its place`;
  }

  /** The `index` or `_index` file that speaks for a folder in a language. */
  headOf(folder: string, language: Language): ContentFile | undefined {
    return this.headsIn(folder).find((head) => head.language === language);
  }

  /** The outermost folder at or above this one that is a leaf bundle. All below it is that page's resources. */
  readonly leafBundleOver: (folder: string) => string | undefined = memoize((folder: string) => {
    const outer = folder === '' ? undefined : this.leafBundleOver(folderOf(folder));
    return outer ?? (this.headsIn(folder).some(isLeafHead) ? folder : undefined);
  });

  /** Whether a file is part of a leaf bundle's page, and so no page itself. */
  isResource(place: ContentFile): boolean {
    const bundle = this.leafBundleOver(place.folder);
    return bundle !== undefined && !(bundle === place.folder && isLeafHead(place));
  }

  /** An earlier mount wins over a later one. */
  rankOf(mount: Mount): number {
    return this.#mounts.indexOf(mount);
  }

  /** The `index` and `_index` files of a folder, in all languages. */
  readonly headsIn: (folder: string) => ContentFile[] = memoize((folder: string) =>
    this.#mounts
      .flatMap((mount) => this.#headFilesIn(mount, folder))
      .flatMap((file) => this.placesOf(file))
      .filter(
        (head) =>
          head.folder === folder && head.isText && isHead(head) && this.whyIgnored(head) === undefined,
      ),
  );

  #headFilesIn(mount: Mount, folder: string): string[] {
    const source = mountedFile(mount, folder);
    // A mount of a single file, such as a README that serves as a section's page.
    if (source === undefined)
      return folderOf(mount.target) === folder && isPageFormat(mount.target) ? [mount.source] : [];
    const names = this.#files.list(source).files.filter((name) => /^_?index\./i.test(name));
    return names.sort().map((name) => inFolder(source, name));
  }

  /** Hugo tests folders too, and skips all that is in one that matches. */
  #isIgnored(file: string): boolean {
    return (
      this.#hugo.ignoreFiles.some((pattern) => pattern.test(`/${file}`)) ||
      this.#isIgnoredFolder(folderOf(file))
    );
  }

  readonly #isIgnoredFolder: (folder: string) => boolean = memoize(
    (folder: string) => folder !== '' && this.#isIgnored(folder),
  );

  #languageBySuffix(stem: string): Language | undefined {
    if (!stem.includes('.')) return undefined;
    const suffix = stem.slice(stem.lastIndexOf('.') + 1).toLowerCase();
    return this.#hugo.languages.find(({ code }) => code === suffix);
  }

  readonly #languagesOf = memoize((mount: Mount): Language[] => {
    const { languages } = this.#hugo;
    if (mount.languages.length === 0) return [languages[0]];
    return languages.filter(({ code }) => mount.languages.some((glob) => matchesHugoGlob(glob, code)));
  });
}

/** Whether a file speaks for its folder. */
export function isHead({ stem }: ContentFile): boolean {
  return /^_?index$/i.test(stem);
}

/** Whether a file makes its folder a leaf bundle, in every language and whatever `_index` file is beside it. */
function isLeafHead({ stem }: ContentFile): boolean {
  return stem.toLowerCase() === 'index';
}

/** A page's path as written, without extension or language: `Docs/Install`. */
export function locationOf(place: ContentFile): string {
  return isHead(place) ? place.folder : inFolder(place.folder, place.stem);
}
