import { pullRequestChange } from '@docs-review/core/change/pull-request';
import { whyNothingToReview } from '@docs-review/core/impact/describe';
import { DEFAULT_MAX_PAGES } from '@docs-review/core/impact/find-impact';
import { mapChange, type MappedChange } from '@docs-review/core/review/map-change';
import { productTitleOf } from '@docs-review/core/impact/page-product';
import { openSite } from '@docs-review/core/hugo/site';
import { siteNotes } from '@docs-review/core/hugo/site-notes';
import { readFiles, readPullRequest, type PullRequest } from '@docs-review/github/pull-request';
import { actionGitHub, pullRequestNumber } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { rootFolder } from '@docs-review/github/runner/workspace';
import { report } from './report.ts';

const NO_IMPACT: MappedChange = { pages: [], total: 0, removed: [], unpublished: [], findings: [] };

export async function resolveReviewUrls(): Promise<void> {
  const maxPages = input.wholeNumber('max-pages', DEFAULT_MAX_PAGES);
  const site = openSite(input.root());
  const github = actionGitHub();
  const pull = await readPullRequest(github, pullRequestNumber());

  const excuse = process.env.GITHUB_EVENT_NAME === 'workflow_dispatch' ? undefined : whyNotReviewed(pull);
  if (excuse !== undefined) return report(NO_IMPACT, { skipReason: excuse });

  const { files, cut } = await readFiles(github, pull, site.root);
  if (cut !== undefined) log.warning(cut);
  const impact = await mapChange(
    site,
    pullRequestChange(site.root, rootFolder(site.root), files, pull.body),
    maxPages,
  );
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

function whyNotReviewed({ draft, fork, labels }: PullRequest): string | undefined {
  if (draft) return 'The pull request is a draft. The review starts when it is marked ready.';
  if (fork) return 'The pull request is from a fork. Run the workflow by hand to review it.';
  const isWaived = labels.some((label) => label.toLowerCase() === 'skip-review');
  return isWaived ? 'The pull request has the label skip-review.' : undefined;
}
