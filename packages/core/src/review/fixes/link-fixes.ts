import { append, memoize } from '../../collections/maps.ts';
import type { ChangedPage, RenamedAnchor } from '../../compare/comparison.ts';
import { isPageFormat } from '../../hugo/content-tree.ts';
import type { Page } from '../../hugo/page.ts';
import type { Site } from '../../hugo/site.ts';
import { sourceLocator, type Address, type Locator } from '../../links/address.ts';
import { destinationOf, type Destinations } from '../../links/destination.ts';
import { addressJudge, type Verdict } from '../../links/policy.ts';
import { addressOnPage, namesFile, pathTo } from '../../links/written-link.ts';
import { graphOf } from '../../references/graph.ts';
import { linksInSource, type SourceLink } from '../../references/source-links.ts';
import { showsText } from '../../references/use.ts';
import { pagesOf, type Fix, type RawFinding } from '../../rules/engine/finding.ts';
import { fingerprint } from '../../rules/engine/fingerprint.ts';
import { decodePath, urlKey } from '../../text/urls.ts';
import { lineEditor } from './line-edit.ts';

/** What a change moved and renamed. */
export interface Renames {
  pages: readonly Pick<ChangedPage, 'url' | 'from'>[];
  renamedAnchors?: readonly RenamedAnchor[];
}

/** The one address that a dead link can have meant. */
interface Meant {
  /** Each is given only where it is another than the link has. The page's own path is ''. */
  path?: string;
  anchor?: string;
  /** A sentence for the finding, when the change is the cause. */
  news?: string;
}

const WORKS = new Set<Verdict['status']>(['ok', 'redirected', 'unverified-anchor']);

/** Gives a `fix` to each link finding that has a line and exactly one right edit. They must not be merged yet. */
export async function withLinkFixes(
  findings: readonly RawFinding[],
  site: Site,
  answers: Destinations,
  renames: Renames = { pages: [] },
): Promise<RawFinding[]> {
  const byCause = new Map<string, RawFinding[]>();
  for (const finding of findings) if (deadAddressOf(finding)) append(byCause, fingerprint(finding), finding);
  if (byCause.size === 0) return [...findings];

  const fixer = new LinkFixer(site, answers, renames);
  const mended = new Map<RawFinding, RawFinding>();
  for (const [first, ...rest] of byCause.values()) {
    const meant = first && (await fixer.meantBy(first));
    if (!first || !meant) continue;
    const fix = await fixer.fixFor(first, rest, meant);
    const message = meant.news ? `${first.message} ${meant.news}` : first.message;
    mended.set(first, { ...first, message, ...(fix && { fix }) });
  }
  return findings.map((finding) => mended.get(finding) ?? finding);
}

function deadAddressOf({ rule, evidence }: RawFinding): Address | undefined {
  if (rule !== 'broken-link' && rule !== 'broken-anchor') return undefined;
  return evidence?.kind === 'link' && !evidence.inMenu ? evidence.address : undefined;
}

class LinkFixer {
  readonly #site: Site;
  readonly #answers: Destinations;
  readonly #judge: (address: Address) => Promise<Verdict>;
  readonly #locator: Locator;
  readonly #moves: Map<string, string>;
  readonly #anchors: Map<string, string>;

  constructor(site: Site, answers: Destinations, { pages, renamedAnchors = [] }: Renames) {
    this.#site = site;
    this.#answers = answers;
    this.#judge = addressJudge(answers, site);
    this.#locator = sourceLocator(site.hugo);
    this.#moves = new Map(
      pages.flatMap(({ url, from }) => (from === undefined ? [] : [[urlKey(from), url]])),
    );
    this.#anchors = new Map(renamedAnchors.map(({ url, from, to }) => [`${urlKey(url)}#${from}`, to]));
  }

  async meantBy(finding: RawFinding): Promise<Meant | undefined> {
    const address = deadAddressOf(finding);
    if (address === undefined) return undefined;
    const { fragment } = address;
    const path = finding.rule === 'broken-link' ? this.#moves.get(urlKey(address.path)) : undefined;
    const moved = path && `The change moved the page to ${path}.`;
    const certain = path === undefined ? finding.correction : await this.#twinAt({ path, fragment });
    if (this.#anchors.size > 0 && fragment !== '') {
      const { url } = await destinationOf(this.#answers, path ?? address.path, true);
      const anchor = this.#anchors.get(`${urlKey(url)}#${decodePath(fragment)}`);
      if (anchor) return { path, anchor, news: `${moved ?? ''} The heading is now #${anchor}.`.trim() };
    }
    if (certain === undefined) return moved ? { path, news: moved } : undefined;
    const anchor = certain.slice(certain.indexOf('#') + 1);
    return { path: path ?? (finding.rule === 'broken-link' ? '' : undefined), anchor, news: moved };
  }

  /** The edit, if it mends the link on every page that shows its file and spoils it on none. */
  async fixFor(first: RawFinding, rest: readonly RawFinding[], meant: Meant): Promise<Fix | undefined> {
    const { file, line, spot, link: href, url = '' } = first;
    const address = deadAddressOf(first);
    const target = this.#site.isHugoSite ? this.#site.targetAt(url) : undefined;
    if (!file || !line || !address || target?.kind !== 'page' || !this.#isOurs(file)) return undefined;
    const { linksAt, edit } = this.#sourceOf(file);
    const written = linksAt.get(`${line} ${decodePath(String(spot ?? href))}`) ?? [];
    const [link] = written;
    if (link === undefined) return undefined;

    const path = meant.path ? pathTo(this.#site, link, file, target.page, meant.path) : meant.path;
    if (path === undefined && meant.path !== undefined) return undefined;
    const fragment =
      meant.anchor?.replace(/[\s%()<>"']/g, percentEncoded) ?? /#(.*)/s.exec(link.target)?.[1] ?? '';

    const seen = new Map([first, ...rest].flatMap((one) => pagesOf(one).map((page) => [page, one] as const)));
    const pages = this.#pagesShowing(file, [...seen.keys()]);
    const onPage = (page: Page, text: string): Address | undefined =>
      addressOnPage(this.#site, this.#locator, page, text);
    // A file is the same page from anywhere, but a bare anchor is not.
    const isFixedTarget = namesFile(link) && !link.target.startsWith('#');
    for (const page of pages) {
      const known = seen.get(page.url);
      const before = (known && deadAddressOf(known)) ?? (isFixedTarget ? address : onPage(page, link.target));
      if (before === undefined || (!known && (await this.#works(before)))) return undefined;
      const after =
        path === undefined ? before.path : isFixedTarget ? meant.path : onPage(page, `${path}#`)?.path;
      if (!after || !(await this.#works({ path: after, fragment }))) return undefined;
    }
    const change = edit(line, written, { path, fragment: meant.anchor === undefined ? undefined : fragment });
    return change && { file, line, ...change };
  }

  async #twinAt(address: Address): Promise<string | undefined> {
    const { isCertain, suggestion } = await this.#judge(address);
    return isCertain ? suggestion : undefined;
  }

  async #works({ path, fragment }: Address): Promise<boolean> {
    return WORKS.has((await this.#judge({ path, fragment })).status);
  }

  #pagesShowing(file: string, found: readonly string[]): Page[] {
    const pages = new Map(this.#pagesUsing(file).map((page) => [page.url, page]));
    for (const url of found) {
      const target = this.#site.targetAt(url);
      if (target?.kind === 'page') pages.set(url, target.page);
    }
    return [...pages.values()];
  }

  readonly #pagesUsing = memoize((file: string) =>
    graphOf(this.#site)
      .pagesUsing(file, showsText)
      .map(({ page }) => page),
  );

  /** A template's text is no link until it has run, and a theme's files are somebody else's. */
  #isOurs(file: string): boolean {
    const site = this.#site;
    return isPageFormat(file) && !site.isInTheme(file) && (site.content.has(file) || !file.endsWith('.html'));
  }

  readonly #sourceOf = memoize((file: string) => {
    const text = this.#site.root.readText(file) ?? '';
    const linksAt = new Map<string, SourceLink[]>();
    for (const link of linksInSource(text, file))
      append(linksAt, `${link.line} ${decodePath(link.target)}`, link);
    return { linksAt, edit: lineEditor(text) };
  });
}

function percentEncoded(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}
