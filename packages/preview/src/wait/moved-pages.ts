import { isSuccess } from '@docs-review/core/page/page-source';
import { addressOf, urlWithin } from '@docs-review/core/text/urls';
import type { ServedSite } from '../source/served-site.ts';

/** By a page's URL in the checkout, its URL in another commit. Undefined where that commit has no such page. */
export type MovedPages = Map<string, string | undefined>;

/** Of the pages that a preview lacks, those that the other commit explains. A URL counts only if the preview has it. */
export async function explainAbsence(
  site: ServedSite,
  absent: string[],
  inOther: MovedPages,
): Promise<MovedPages> {
  const explained: MovedPages = new Map();
  for (const url of absent.filter((one) => inOther.has(one))) {
    const other = inOther.get(url);
    if (other === undefined || isSuccess(await site.probe(other))) explained.set(url, other);
  }
  return explained;
}

/** The site with each moved page at the checkout's URL too, by which findings are traced to their source. */
export function withMovedPages(site: ServedSite, moved: MovedPages): ServedSite {
  return {
    ...site,
    get: (url) => site.get(moved.get(url) ?? url),
    probe: (url) => site.probe(moved.get(url) ?? url),
    load(address) {
      const other = moved.get(urlWithin(site.base, address) ?? '');
      return site.load(other === undefined ? address : addressOf(site.base, other));
    },
  };
}

export function describeMoves(moved: MovedPages): string[] {
  const cause =
    'The base branch has changed since this branch left it, and the preview was built from another commit than the checkout';
  const effects = [...moved].map(([url, other]) =>
    other === undefined ? `${url} is not in it, and went unreviewed` : `${url} was read at ${other}`,
  );
  return moved.size > 0
    ? [`${cause}: ${effects.join('; ')}. Update the branch to bring the two together.`]
    : [];
}
