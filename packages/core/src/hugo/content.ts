import { memoize } from '../collections/maps.ts';
import { decodeText } from '../input/encoding.ts';
import { InputError } from '../input/input-error.ts';
import { inFolder, leadsOut } from '../input/paths.ts';
import { tidyPath } from '../input/root.ts';
import { ContentTree, isPageFormat, type ContentFile } from './content-tree.ts';
import { FrontMatter } from './front-matter.ts';
import type { HugoConfig, Language } from './hugo-config.ts';
import { namesakeFinder } from './namesakes.ts';
import { PageNodes, type PageNode } from './page-node.ts';
import { aliasesOf, urlOf } from './page-url.ts';
import type { Page, UnpublishedFile } from './page.ts';
import { whyUnpublished } from './publishing.ts';
import type { SiteFiles } from './site-files.ts';

/** What Hugo makes of a content file. */
export type FileOutcome =
  { page: Page; node: PageNode } | { unpublished: UnpublishedFile; node?: PageNode; namesake?: ContentFile };

const NO_BYTES = Buffer.alloc(0);

/** A site's content files: which become pages, at which URLs, with which shared bodies. */
export class Content {
  readonly tree: ContentTree;
  readonly nodes: PageNodes;
  readonly frontMatterOf: (file: string) => FrontMatter;
  /** Files that were refused, for their size or for where they lead. */
  readonly refused = new Map<string, InputError>();
  readonly #files: SiteFiles;
  readonly #namesakeOf: (place: ContentFile) => ContentFile | undefined;
  readonly #siteFolder: string;
  readonly #now = Date.now();
  #allFiles: string[] | undefined;

  /** `known` gives front matter that has been read already. */
  constructor(
    hugo: HugoConfig,
    files: SiteFiles,
    siteFolder: string,
    known?: (file: string) => FrontMatter | undefined,
  ) {
    this.frontMatterOf = memoize((file: string) => known?.(file) ?? new FrontMatter(file, this.#read(file)));
    this.#files = files;
    this.#siteFolder = siteFolder;
    this.tree = new ContentTree(hugo, files);
    this.#namesakeOf = namesakeFinder(this.tree);
    this.nodes = new PageNodes(this.tree, this.frontMatterOf);
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  /** '' when there is no such file. */
  textOf(file: string): string {
    return decodeText(this.#read(file));
  }

  allFiles(): string[] {
    return (this.#allFiles ??= this.tree.allFiles().sort());
  }

  /** One for each place that the file has in the tree. None when it is not in a page format. */
  readonly outcomesOf: (file: string) => FileOutcome[] = memoize((file: string) =>
    isPageFormat(file) && this.#files.has(file)
      ? this.tree.placesOf(file).map((place) => this.#outcome(place))
      : [],
  );

  pagesOf(file: string): Page[] {
    return this.outcomesOf(file)
      .filter((outcome) => 'page' in outcome)
      .map(({ page }) => page);
  }

  isPublished(node: PageNode): boolean {
    return whyUnpublished(node, this.#now) === undefined;
  }

  /** The file that a `source:` names, whether or not it exists. */
  sourceOf(file: string): string | undefined {
    const frontMatter = this.frontMatterOf(file);
    const written = frontMatter.mentions('source') ? frontMatter.get('source') : undefined;
    // Other sites use the key for other things, such as a link to an original.
    if (typeof written !== 'string' || written.includes('://') || !isPageFormat(written.trim()))
      return undefined;
    return this.#sourceIn(this.tree.placesOf(file)[0]?.language)(written);
  }

  readonly #sourceIn = memoize((language: Language | undefined) =>
    memoize((written: string): string | undefined => {
      const path = tidyPath(written.trim().replace(/^[/\\]+/, ''));
      if (leadsOut(path)) return path;
      const unmounted = [`content/${path}`, path].map((name) => inFolder(this.#siteFolder, name));
      const candidates = [...this.tree.filesAt(path, language), ...unmounted];
      return candidates.find((candidate) => this.#files.has(candidate)) ?? candidates[0];
    }),
  );

  #outcome(place: ContentFile): FileOutcome {
    const { file } = place;
    const ignored = this.tree.whyIgnored(place);
    if (ignored !== undefined) return { unpublished: { file, why: ignored } };
    if (this.tree.isResource(place)) {
      const bundle = this.tree.leafBundleOver(place.folder);
      return { unpublished: { file, why: `it is a resource of the leaf bundle /${bundle}` } };
    }
    const namesake = this.#namesakeOf(place);
    if (namesake)
      return { namesake, unpublished: { file, why: `Hugo takes ${namesake.file} for the same page` } };
    const node = this.nodes.ofFile(place);
    const why = whyUnpublished(node, this.#now);
    if (why !== undefined) return { node, unpublished: { file, why } };
    return { node, page: new PublishedPage(file, urlOf(node), node, this.sourceOf(file)) };
  }

  #read(file: string): Buffer {
    try {
      return this.#files.read(file) ?? NO_BYTES;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refused.set(file, error);
      return NO_BYTES;
    }
  }
}

/** Few questions need a page's aliases, so they are parsed when asked for. */
class PublishedPage implements Page {
  readonly file: string;
  readonly url: string;
  readonly kind: Page['kind'];
  readonly language: string;
  readonly source: string | undefined;
  readonly #node: PageNode;
  #aliases: string[] | undefined;

  constructor(file: string, url: string, node: PageNode, source: string | undefined) {
    this.file = file;
    this.url = url;
    this.kind = node.identity.kind;
    this.language = node.identity.language;
    this.source = source;
    this.#node = node;
  }

  get aliases(): string[] {
    return (this.#aliases ??= aliasesOf(this.#node, this.url));
  }
}
