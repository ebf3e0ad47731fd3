import { whyNothingToReview } from '@docs-review/core/impact/describe';
import { DEFAULT_MAX_PAGES } from '@docs-review/core/impact/find-impact';
import { mapChange, type MappedChange } from '@docs-review/core/review/map-change';
import { productTitleOf } from '@docs-review/core/impact/page-product';
import { openSite } from '@docs-review/core/hugo/site';
import { siteNotes } from '@docs-review/core/hugo/site-notes';
import { readPullRequest, whyNotReviewed } from '@docs-review/github/pull-request';
import { readChange } from '@docs-review/github/runner/change';
import { actionGitHub, eventName, pullRequestNumber } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { report } from './report.ts';

const NO_IMPACT: MappedChange = { pages: [], total: 0, removed: [], unpublished: [], findings: [] };
const FORK = 'The pull request is from a fork. To review forks, give visual-review-check its "build" input.';

export async function resolveReviewUrls(): Promise<void> {
  const maxPages = input.wholeNumber('max-pages', DEFAULT_MAX_PAGES);
  const site = openSite(input.root());
  const github = actionGitHub();
  const pull = await readPullRequest(github, pullRequestNumber());

  const excuse = whyNotReviewed(pull) ?? (pull.fork ? FORK : undefined);
  if (excuse !== undefined && eventName() !== 'workflow_dispatch')
    return report(NO_IMPACT, { skipReason: excuse });

  const { change, cut } = await readChange(github, pull, site.root);
  if (cut !== undefined) log.warning(cut);
  const impact = await mapChange(site, change, maxPages);
  const pages = impact.pages.map((page) => ({ ...page, product: productTitleOf(site, page) }));
  await report(
    { ...impact, pages },
    {
      cut,
      notes: siteNotes(site, impact.findings),
      skipReason: impact.pages.length === 0 ? whyNothingToReview(impact) : undefined,
    },
  );
}
