import { append } from '../collections/maps.ts';
import { folderOf, inFolder } from '../input/paths.ts';
import { pathBelow, type Root } from '../input/root.ts';
import { urlKey } from '../text/urls.ts';
import type { Content } from './content.ts';
import type { HugoConfig } from './hugo-config.ts';
import { mountedFile } from './mounts.ts';
import { valueOf, type PageNode } from './page-node.ts';
import { resourceFolder, urlOf } from './page-url.ts';
import type { Page, Target } from './page.ts';
import { logicalPath } from './sanitize.ts';
import { asList, asText } from './values.ts';

export type Claim = Extract<Target, { page: Page }>;

/** Everything that a site serves, by URL. */
export class UrlIndex {
  /** Pages come before aliases. More than one claim to a URL is a collision. */
  readonly claims = new Map<string, Claim[]>();
  readonly pages: Page[] = [];
  readonly #unpublished = new Map<string, Target>();
  readonly #nodes: PageNode[] = [];
  readonly #content: Content;
  readonly #hugo: HugoConfig;
  readonly #root: Root;
  #others: Map<string, Target> | undefined;
  #lists: PageNode[] | undefined;

  constructor(root: Root, hugo: HugoConfig, content: Content) {
    this.#root = root;
    this.#hugo = hugo;
    this.#content = content;
    for (const outcome of content.allFiles().flatMap((file) => content.outcomesOf(file))) {
      if (outcome.node) this.#nodes.push(outcome.node);
      if ('page' in outcome) {
        this.pages.push(outcome.page);
      } else if (outcome.node) {
        this.#unpublished.set(urlKey(urlOf(outcome.node)), { kind: 'unpublished', ...outcome.unpublished });
      }
    }
    for (const page of this.pages) append(this.claims, urlKey(page.url), { kind: 'page', page });
    for (const page of this.pages) {
      for (const key of new Set(page.aliases.map(urlKey))) {
        // Hugo skips an alias that is its page's own URL.
        if (key !== urlKey(page.url)) append(this.claims, key, { kind: 'alias', page });
      }
    }
  }

  targetAt(url: string): Target | undefined {
    const key = urlKey(url);
    return (
      this.claims.get(key)?.[0] ??
      this.#listsAndResources().get(key) ??
      this.#staticFile(url) ??
      this.#unpublished.get(key)
    );
  }

  /** The URLs of pages, with or without a file. */
  urls(): string[] {
    const lists = [...this.#listsAndResources().values()].flatMap((target) =>
      target.kind === 'list' ? target.url : [],
    );
    return [...new Set([...this.pages.map(({ url }) => url), ...lists])];
  }

  /** The published pages that have no file: the home page, top-level sections, taxonomies and their terms. */
  get lists(): PageNode[] {
    return (this.#lists ??= this.#listNodes().filter(
      (node) => !node.content && this.#content.isPublished(node),
    ));
  }

  #listsAndResources(): Map<string, Target> {
    if (this.#others) return this.#others;
    const lists = this.lists.map(urlOf);
    // With the default language in a folder of its own, Hugo redirects the root to it.
    if (this.#hugo.languages[0].prefix !== '') lists.push('/');
    const resources = this.#content
      .allFiles()
      .flatMap((file) => resourceUrls(this.#content, file).map((url) => ({ url, file })));
    return (this.#others = new Map<string, Target>([
      ...lists.map((url) => [urlKey(url), { kind: 'list', url }] as const),
      ...resources.map(({ url, file }) => [urlKey(url), { kind: 'file', file }] as const),
    ]));
  }

  #listNodes(): PageNode[] {
    const { nodes, tree } = this.#content;
    const given = this.#hugo.languages
      .filter(({ disabled }) => !disabled)
      .flatMap((language) => ['', ...language.taxonomies].map((path) => nodes.ofList(path, language)));
    const terms = this.#nodes.flatMap((node) =>
      node.language.taxonomies.flatMap((plural) =>
        asList(valueOf(node, plural))
          .filter(() => this.#content.isPublished(node))
          .map((term) => {
            // With `disablePathToLower` a term keeps its case, unless it has a file.
            const written = `${plural}/${asText(term)}`;
            const isAsWritten = node.language.keepsCase && !tree.headOf(logicalPath(written), node.language);
            return nodes.ofList(isAsWritten ? written : logicalPath(written), node.language);
          }),
      ),
    );
    const sections = this.#nodes.flatMap((node) =>
      node.parent ? [node.parent, node.parent.parent ?? node.parent] : [],
    );
    return [...new Set([...given, ...sections, ...terms])];
  }

  #staticFile(url: string): Target | undefined {
    const path = url.replace(/^\/|\/$/g, '');
    if (path.split('/').includes('..')) return undefined;
    const file = this.#hugo.mounts
      .filter(({ component }) => component === 'static')
      .flatMap((mount) =>
        [path, inFolder(path, 'index.html')].flatMap((name) => mountedFile(mount, name) ?? []),
      )
      .find((candidate) => this.#root.isFile(candidate));
    return file === undefined ? undefined : { kind: 'file', file };
  }
}

/** The pages, one for each language, whose bundle a file is a resource of. */
export function bundleOwners(content: Content, file: string): { page: Page; name: string }[] {
  const { tree } = content;
  return tree.placesOf(file).flatMap((place) => {
    let folder = tree.leafBundleOver(place.folder);
    // A file that is gone may have left with its own bundle, so the section above did not own it.
    const isOwned = folder !== undefined || (!place.isText && content.has(file));
    if (!isOwned || tree.whyIgnored(place) !== undefined) return [];
    folder ??= place.folder;
    while (folder !== '' && tree.headsIn(folder).length === 0) folder = folderOf(folder);
    const name = pathBelow(folder, place.path) ?? '';
    const heads = tree.headsIn(folder);
    if (heads.some((head) => head.file === file)) return [];
    return heads.flatMap((head) => content.pagesOf(head.file)).map((page) => ({ page, name }));
  });
}

/** A file that is no page is published beside its bundle's page, or else at its own path. */
export function resourceUrls(content: Content, file: string): string[] {
  const places = content.tree
    .placesOf(file)
    .filter((place) => !place.isText && !content.tree.whyIgnored(place));
  if (places.length === 0) return [];
  const owned = bundleOwners(content, file).map(({ page, name }) => resourceFolder(page.url) + name);
  return owned.length > 0 ? owned : places.map(({ language, path }) => `${language.prefix}/${path}`);
}
