import { memoize } from '../collections/maps.ts';
import { productAt } from '../config/products.ts';
import type { Site } from '../hugo/site.ts';
import type { RenderedPage } from '../page/rendered-page.ts';
import { detached } from '../text/plain.ts';
import { decodePath } from '../text/urls.ts';
import { HEADING } from './block-text.ts';
import { withoutBuildTimes } from './build-times.ts';
import type { ChangedPage, Comparison, RenamedAnchor } from './comparison.ts';
import { contentUnits } from './content-units.ts';
import { changeOf } from './describe-change.ts';
import { frameDifferences, type FrameDifference } from './frame-differences.ts';
import { groupEdits, pagesOfGroup, type EditGroup } from './group-edits.ts';
import { pageEdits, type PageEdit } from './page-edits.ts';
import { Side, type ComparedSite, type Reading, type ServedPage } from './page-version.ts';
import { pairsIn, stretches } from './pair-blocks.ts';
import { SiteChanges } from './site-changes.ts';
import { vocabularyOf } from './words.ts';

/** What two versions of one page differ in. */
export interface PageDifference {
  hasEdits: boolean;
  around: FrameDifference[];
  /** The ids that only one version has. */
  anchors: string[];
}

/** A comparison, with the edits behind each of its changes, in the same order. */
export interface Compared {
  comparison: Comparison;
  groups: EditGroup[];
  /** Pages that read the same and may yet have a new finding: their title changed, Hugo dropped HTML, or what they link to changed. */
  affected: string[];
  /** Of two whole builds, the pages that have the same content and the same anchors. */
  same?: ReadonlySet<string>;
  /** Pages that one side has in a state that cannot be read. */
  unreadable: string[];
}

/** Is shown each pair of pages while they are in memory. Unless `mayDiffer`, they have the same findings. */
export type PairReader = (url: string, before: ServedPage, after: ServedPage, mayDiffer: boolean) => void;

/** Is given two versions of page after page, keeps only what differs, and then tells it all at once. */
export class PageComparer {
  readonly base: Side;
  readonly head: Side;
  readonly siteChanges: SiteChanges = new SiteChanges();
  /** Whether the site says where its main content is, and whether both sides were built for one address. */
  readonly hasSelector: boolean;
  readonly hasOneBase: boolean;
  readonly #site: Site;
  readonly #onPair: PairReader | undefined;
  readonly #edits = new Map<string, PageEdit[]>();
  readonly #renamedAnchors = new Map<string, RenamedAnchor[]>();
  readonly #others: ChangedPage[] = [];
  readonly #retitled = new Set<string>();
  readonly #affected = new Set<string>();
  readonly #unreadable: string[] = [];

  constructor(site: Site, base: ComparedSite, head: ComparedSite, onPair?: PairReader) {
    this.#onPair = onPair;
    this.#site = site;
    this.base = new Side(base, head, site);
    this.head = new Side(head, base, site);
    this.hasSelector = site.config.inspect.content !== undefined;
    this.hasOneBase = base.base.href === head.base.href;
  }

  read(url: string, from: string = url): Promise<[before: Reading, after: Reading]> {
    return Promise.all([this.base.read(from), this.head.read(url)]);
  }

  /** For a page that was added, moved or removed. */
  addPage(page: ChangedPage): void {
    this.#others.push(page);
  }

  addAffected(url: string): void {
    this.#affected.add(url);
  }

  addUnreadable(url: string): void {
    this.#unreadable.push(url);
  }

  async add(
    url: string,
    base: ServedPage,
    head: ServedPage,
    hasMoved: boolean = false,
  ): Promise<PageDifference> {
    const [before, after] = [base.page, head.page];
    const [old, now] = await Promise.all([this.base.version(base), this.head.version(head)]);
    const [lost, gained] = [anchorsOnlyIn(before, after), anchorsOnlyIn(after, before)];
    const dangling = new Set([...linkedAmong(lost, after), ...linkedAmong(gained, before)]);
    const edits = pageEdits(
      url,
      contentUnits(old, generated(before, lost, dangling)),
      contentUnits(now, generated(after, gained, dangling)),
    );
    if (edits.length > 0) this.#edits.set(url, edits);
    this.#renamedAnchors.set(url, renamedAnchors(url, before, after, lost, gained));
    if (before.title !== after.title) this.#retitled.add(url);
    if (before.title !== after.title || before.hasOmission !== after.hasOmission || dangling.size > 0)
      this.addAffected(url);
    // A page that has moved has another place in its menus.
    const around = hasMoved ? [] : frameDifferences(old, now);
    this.siteChanges.add(url, around);
    this.#onPair?.(url, base, head, hasMoved || edits.length > 0 || this.#affected.has(url));
    return { hasEdits: edits.length > 0, around, anchors: [...lost, ...gained].map(detached) };
  }

  /** `compared` is how many pages were, changed or not. */
  finish(compared: number): Compared {
    const others = this.#others;
    const byUrl = (a: { url: string }, b: { url: string }): number =>
      a.url < b.url ? -1 : Number(a.url > b.url);
    const namesOf = memoize((url: string) => {
      const product = productAt(this.#site.products, url);
      const section = product?.contentPath ?? url.split('/').slice(0, -2).slice(0, 3).join(' ');
      return vocabularyOf([product?.name, product?.otherName, product?.version, section].join(' '));
    });
    const known = new Set(others.map(({ url }) => url));
    const isDatedByLayout = (url: string): boolean => this.#site.hugo.hasGitInfo || known.has(url);
    const edits = this.#withoutPagers([...this.#edits.values()].flat().sort(byUrl));
    const groups = groupEdits(withoutBuildTimes(edits, compared, isDatedByLayout), namesOf);
    const changed = new Set(groups.flatMap(pagesOfGroup));
    const pages = [...changed]
      .filter((url) => !known.has(url))
      .map((url): ChangedPage => ({ url, status: 'changed' }));
    const comparison = {
      pages: [...pages, ...others].sort(byUrl),
      changes: groups.map(changeOf),
      siteChanges: this.siteChanges.list(changed, compared),
      renamedAnchors: [...this.#renamedAnchors.values()].flat().sort(byUrl),
      compared,
    };
    return {
      comparison,
      groups,
      affected: [...this.#affected].sort(),
      unreadable: this.#unreadable.toSorted(),
    };
  }

  /** A page that comes, goes or gets another title changes its neighbours' links to it. That is a change to a menu. */
  #withoutPagers(edits: readonly PageEdit[]): PageEdit[] {
    const shifted = new Set([...this.#retitled, ...this.#others.map(({ url }) => url)]);
    return edits.filter(({ url, before, after }) => {
      const units = [...before, ...after];
      const isPager =
        units.length === 2 &&
        units.every(({ mayBePager }) => mayBePager) &&
        units.some(({ links }) => links.some((link) => shifted.has(link)));
      if (isPager)
        this.siteChanges.add(url, [
          { kind: 'menu', clause: 'the links to the previous and next pages differ' },
        ]);
      return !isPager;
    });
  }
}

function anchorsOnlyIn(page: RenderedPage, other: RenderedPage): Set<string> {
  const known = new Set(other.anchors);
  return new Set(page.anchors.filter((anchor) => !known.has(anchor)));
}

/** Those of some anchors that a page's content links to, within the page. */
function linkedAmong(anchors: ReadonlySet<string>, { blocks }: RenderedPage): string[] {
  if (anchors.size === 0) return [];
  return blocks
    .flatMap(({ references }) => references)
    .flatMap(({ href }) => (href.startsWith('#') ? decodePath(href.slice(1)) : []))
    .filter((anchor) => anchors.has(anchor));
}

/** An id that is no heading's, and that the other build neither has nor links to, was made up by this build. */
function generated(
  page: RenderedPage,
  own: ReadonlySet<string>,
  dangling: ReadonlySet<string>,
): (anchor: string) => boolean {
  return (anchor) =>
    own.has(anchor) && !dangling.has(anchor) && !headingsOf(page).some(({ id }) => id === anchor);
}

function headingsOf({ blocks }: RenderedPage): RenderedPage['blocks'] {
  return blocks.filter(({ tag, id }) => id !== undefined && HEADING.test(tag));
}

/** Headings that have changed their id, and kept their place among the others. */
function renamedAnchors(
  url: string,
  before: RenderedPage,
  after: RenderedPage,
  lost: ReadonlySet<string>,
  gained: ReadonlySet<string>,
): RenamedAnchor[] {
  if (lost.size === 0 || gained.size === 0) return [];
  return stretches(headingsOf(before), headingsOf(after), ({ id = '' }) => id)
    .flatMap((stretch) => (stretch.isSame ? [] : pairsIn(stretch)))
    .flatMap(([old, now]) =>
      old?.id && now?.id && lost.has(old.id) && gained.has(now.id)
        ? { url, from: detached(old.id), to: detached(now.id) }
        : [],
    );
}
