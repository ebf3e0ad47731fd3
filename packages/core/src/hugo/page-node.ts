import { memoize } from '../collections/maps.ts';
import { folderOf, nameOf } from '../input/paths.ts';
import { sectionCascade, type Cascade } from './cascade.ts';
import { locationOf, type ContentFile, type ContentTree } from './content-tree.ts';
import { splitDatedName, type DateFields } from './dates.ts';
import type { FrontMatter } from './front-matter.ts';
import type { Language } from './hugo-config.ts';
import type { PageIdentity } from './page-matcher.ts';
import type { PageKind } from './page.ts';
import { parseDate, type PageDate } from './parse-date.ts';
import { logicalPath } from './sanitize.ts';

const ZERO_TIME = Date.parse('0001-01-01T00:00:00Z');

/** A page in Hugo's tree, published or not, with or without a file. */
export interface PageNode {
  identity: PageIdentity;
  language: Language;
  /** Its path as written, without extension or language: `Docs/Install`. */
  location: string;
  content?: ContentFile;
  frontMatter?: FrontMatter;
  /** The nearest section above it. The home page has none. */
  parent?: PageNode;
  /** What cascades to it and through it. */
  cascade: Cascade;
}

/** A front matter value, the page's own or one that cascades to it. `key` is in lower case. */
export function valueOf(node: PageNode, key: string): unknown {
  const own = node.frontMatter?.get(key);
  if (own !== undefined) return own;
  const rules = node.cascade(key);
  return rules.length === 0 ? undefined : rules.find(({ targets }) => targets(node.identity))?.values[key];
}

/** Builds nodes on demand, so that one page costs only the front matter of the sections above it. */
export class PageNodes {
  readonly #tree: ContentTree;
  readonly #frontMatterOf: (file: string) => FrontMatter;

  constructor(tree: ContentTree, frontMatterOf: (file: string) => FrontMatter) {
    this.#tree = tree;
    this.#frontMatterOf = frontMatterOf;
  }

  readonly ofFile: (content: ContentFile) => PageNode = memoize((content: ContentFile) => {
    const location = locationOf(content);
    const isBranch = content.stem.toLowerCase() === '_index' || location === '';
    return this.#node(location, content.language, isBranch, content);
  });

  /** A list that Hugo makes with no file: a term, say. */
  ofList(location: string, language: Language): PageNode {
    const head = this.#tree.headOf(location, language);
    return head ? this.ofFile(head) : this.#node(location, language, true);
  }

  /** The home page and top-level folders are sections anyway; a deeper folder needs an `_index` file. */
  readonly #sectionAt = memoize((language: Language) => {
    const sectionAt: (folder: string) => PageNode = memoize((folder: string) =>
      folder.includes('/') && !this.#tree.headOf(folder, language)
        ? sectionAt(folderOf(folder))
        : this.ofList(folder, language),
    );
    return sectionAt;
  });

  /** What cascades to a folder's pages, from the `_index` files in it and above it, in any language. */
  readonly #cascadeIn = memoize((language: Language) => {
    const cascadeIn: (folder: string) => Cascade = memoize((folder: string) => {
      const own = this.#tree.headOf(folder, language);
      const others = this.#tree.headsIn(folder).filter((head) => head.language !== language);
      return [...others, ...(own ? [own] : [])].reduce(
        (inherited, head) => sectionCascade(this.#frontMatterOf(head.file), inherited, head !== own),
        folder === '' ? language.cascade : cascadeIn(folderOf(folder)),
      );
    });
    return cascadeIn;
  });

  #node(location: string, language: Language, isBranch: boolean, content?: ContentFile): PageNode {
    const path = logicalPath(location);
    const identity = {
      kind: isBranch ? branchKind(path, language) : 'page',
      path: `/${path}`,
      language: language.code,
      siteLanguages: language.siteLanguages,
    } as const;
    const parent = location === '' ? undefined : this.#sectionAt(language)(folderOf(location));
    const frontMatter = content && this.#frontMatterOf(content.file);
    const inherited = location === '' ? language.cascade : this.#cascadeIn(language)(folderOf(location));
    const cascade = frontMatter ? sectionCascade(frontMatter, inherited) : inherited;
    return { identity, language, location, content, frontMatter, parent, cascade };
  }
}

function branchKind(path: string, { taxonomies }: Language): PageKind {
  if (path === '') return 'home';
  if (taxonomies.includes(path)) return 'taxonomy';
  return taxonomies.some((plural) => path.startsWith(`${plural}/`)) ? 'term' : 'section';
}

export function dateOf(node: PageNode, name: keyof DateFields): PageDate | undefined {
  for (const field of node.language.dateFields[name]) {
    // By then `date` has been settled, from whichever key gave it.
    if (field === 'date' && name !== 'date') return dateOf(node, 'date');
    const value = dateValueOf(node, field);
    const date = value === undefined ? undefined : parseDate(value);
    // Generators write Go's zero time to mean no date.
    if (date && date.instant !== ZERO_TIME) return date;
  }
  return undefined;
}

/** The keys that Hugo tries for a date and cannot read. It tries none after one that it can. */
export function unreadableDateKeys(node: PageNode): string[] {
  const keys = new Set<string>();
  for (const fields of Object.values(node.language.dateFields)) {
    for (const field of fields) {
      const value = dateValueOf(node, field) ?? '';
      if (field === ':git' || field === ':filemodtime' || (value !== '' && parseDate(value))) break;
      if (value !== '' && field !== ':filename') keys.add(field);
    }
  }
  return [...keys];
}

function dateValueOf(node: PageNode, field: string): unknown {
  return field === ':filename' ? splitDatedName(baseNameOf(node))?.date : valueOf(node, field);
}

/** The last part of its path: the name of its file or, for a bundle, of its folder. */
export function baseNameOf(node: PageNode): string {
  return nameOf(node.location);
}
