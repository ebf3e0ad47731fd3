import type { ChangedPage, Comparison, ContentChange } from '../compare/comparison.ts';
import type { Site } from '../hugo/site.ts';
import { productTitleOf } from '../impact/page-product.ts';
import type { Review, ReviewedPage } from '../report/review.ts';
import { count } from '../text/plain.ts';
import type { SiteComparison } from './compare-sites.ts';
import type { Explanation } from './explain-comparison.ts';

const MAX_NAMED = 5;
/** So many pages that only one build has are more than a change usually adds or removes. */
const SUSPECT_GAP = { pages: 10, share: 0.25 };
const LIVE_BASELINE =
  'The changes are those between the preview and the live site, which may differ for other reasons than this change.';
const MAY_BE_STALE =
  'The change edits pages, and none of them differs. If readers should see a difference, check that the site was built after the edit.';

export interface ComparisonContext {
  site: Site;
  /** Absent when there is no diff. */
  explanation?: Explanation;
  /** Whether the baseline is a hosted site. */
  isLive: boolean;
}

/** The review with its changes, with the pages that only the comparison found, and with each page marked as changed or not. */
export function applyComparison(
  review: Review,
  compared: SiteComparison,
  context: ComparisonContext,
): Review {
  const { site, explanation, isLive } = context;
  const { comparison, isWhole } = compared;
  const shown = comparison.pages.filter(({ status }) => status !== 'removed');
  const [changed, listed] = [
    new Set(shown.map(({ url }) => url)),
    new Set(review.pages.map(({ url }) => url)),
  ];
  const [opened, unreadable] = [new Set(compared.urls), new Set(compared.unreadable)];
  const found = shown
    .filter(({ url }) => !listed.has(url))
    .map((page) => renderedPage(site, page, explanation));
  const pages = [...review.pages.filter(({ url }) => opened.has(url)), ...found].map((page) => ({
    ...page,
    changed: unreadable.has(page.url) ? undefined : changed.has(page.url),
  }));

  const all = explanation?.changes ?? comparison.changes;
  const isUntraced = (change: ContentChange): boolean =>
    explanation !== undefined && change.file === undefined;
  const isUnexpected = (change: ContentChange): boolean =>
    isUntraced(change) && !change.pages.some((url) => listed.has(url));
  const respelled = new Set(all.filter((change) => isUnexpected(change) && isRespelledTerm(site, change)));
  const untraced = all.filter((change) => isUntraced(change) && !respelled.has(change));
  const isSilent = comparison.pages.length + comparison.siteChanges.length + unreadable.size === 0;
  const isEdited = pages.some(({ reason }) => reason === 'changed' || reason === 'shared');
  const notes = [
    ...(isWhole ? lopsidedNotes(comparison) : []),
    ...(explanation && isWhole && isSilent && isEdited && !review.build ? [MAY_BE_STALE] : []),
    ...(isLive && comparison.pages.length > 0 ? [LIVE_BASELINE] : []),
    ...(untraced.some(isUnexpected) ? [untracedNote(untraced.length, review)] : []),
    ...(respelled.size > 0 ? [respelledNote([...respelled])] : []),
    ...(unreadable.size > 0 ? [unreadableNote(compared.unreadable)] : []),
  ];
  return {
    ...review,
    depth: isWhole ? 'builds' : 'pages',
    comparison: {
      ...comparison,
      changes: [...all.filter((change) => !isUntraced(change)), ...untraced],
    },
    pages,
    total: isWhole ? pages.length : review.total,
    // Whatever such a file changed has now been seen.
    untraced: isWhole ? undefined : review.untraced,
    notes: [...review.notes, ...notes],
  };
}

function renderedPage(site: Site, { url }: ChangedPage, explanation: Explanation | undefined): ReviewedPage {
  const target = explanation && site.isHugoSite ? site.targetAt(url) : undefined;
  const file = target?.kind === 'page' ? target.page.file : undefined;
  const via = explanation?.fileBehind(url);
  return {
    url,
    file,
    reason: 'rendered',
    via,
    product: productTitleOf(site, { url, file }),
    screenshots: [],
  };
}

/** A build that stopped halfway looks like a change that removes, or adds, most of the site. */
function lopsidedNotes({ pages, compared }: Comparison): string[] {
  return Object.entries({ removed: 'newer', added: 'older' }).flatMap(([status, age]) => {
    const lacking = pages.filter((page) => page.status === status).length;
    if (lacking < Math.max(SUSPECT_GAP.pages, SUSPECT_GAP.share * compared)) return [];
    return `The ${age} build lacks ${count(lacking, 'page')} that the other has. If you did not expect that, check that it finished and that you named its whole folder.`;
  });
}

/** Where pages write one tag in several ways, each build by Hugo may pick another for the pages that it generates. */
function isRespelledTerm(site: Site, { kind, before, after, pages }: ContentChange): boolean {
  const isGenerated = (url: string): boolean => site.isHugoSite && site.targetAt(url)?.kind !== 'page';
  return kind === 'text' && before.toLowerCase() === after.toLowerCase() && pages.every(isGenerated);
}

function respelledNote(changes: readonly ContentChange[]): string {
  const [{ before = '', after = '' } = {}] = changes;
  return `Not listed: ${count(changes.length, 'change')} of capitals alone on generated pages, such as "${before}" to "${after}". When pages spell a tag in several ways, each build may pick another. Spell it one way to stop this.`;
}

function untracedNote(changes: number, { build }: Review): string {
  const cause = build
    ? 'Your site may come out a little differently each time that it is built.'
    : 'The baseline may be older than the commit that this change starts from.';
  return `${count(changes, 'change', 'changes')} could not be traced to the diff, and ${changes === 1 ? 'is' : 'are'} listed last. ${cause}`;
}

function unreadableNote(urls: readonly string[]): string {
  const named = urls.slice(0, MAX_NAMED).join(', ') + (urls.length > MAX_NAMED ? ', …' : '');
  return `No changes are shown for ${count(urls.length, 'page')} that one of the two sites did not give in a readable form: ${named}`;
}
