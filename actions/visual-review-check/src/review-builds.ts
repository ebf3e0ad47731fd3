import * as path from 'node:path';
import { commitChange } from '@docs-review/core/change/git';
import { openSite, type Site } from '@docs-review/core/hugo/site';
import { InputError } from '@docs-review/core/input/input-error';
import { Root } from '@docs-review/core/input/root';
import type { Checkout, Merge } from '@docs-review/github/checkout';
import type { PullRequest } from '@docs-review/github/pull-request';
import { actionCheckout } from '@docs-review/github/runner/change';
import { eventName, eventPayload } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { rootFolder, scratchFolder } from '@docs-review/github/runner/workspace';
import { checkOutCommit } from '@docs-review/preview/build/check-out';
import { SiteBuilder, type BuildOptions } from '@docs-review/preview/build/site-builder';
import { runReview } from '@docs-review/preview/review';
import { buildEnvironment } from './build-environment.ts';
import { unlessGitFails } from './head-and-merge.ts';
import { withGivenFindings, type BuildInputs } from './inputs.ts';
import type { Job } from './job.ts';
import type { CheckOutcome } from './outcome.ts';
import { namesPreview, previewLocator } from './preview-location.ts';
import { publishReview } from './publish.ts';

const NO_MERGE =
  'No merge of this commit with its base was found, perhaps because of a conflict, so the branch was compared with the commit that it started from.';
const KEPT_TOKEN =
  'actions/checkout has left its token on the disk, where the build can read it. Give that step "persist-credentials: false".';

/** Builds the pull request's merge commit and that commit's base, so a branch that is behind shows only its own changes. */
export async function reviewBuilds(job: Job, build: BuildInputs): Promise<CheckOutcome> {
  const { inputs, pull, checkout } = job;
  refuseUntrustedCode(pull);
  if (checkout.keepsCredentials) log.warning(KEPT_TOKEN);

  const merge = unlessGitFails('The merge commit is not built', () =>
    checkout.fetchMerge(pull.number, pull.head.sha),
  );
  const { commit, base }: Merge = merge ?? {
    commit: pull.head.sha,
    base: checkout.fetchBranchPoint(pull.base.sha, pull.head.sha),
  };
  const root = commit === checkout.commit ? inputs.root : copyOf(checkout, commit);
  const site = openSite(root, inputs.siteOptions);
  if (readsHistory(site, build)) checkout.fetchHistory(commit);
  const emptySubmodules = checkout.emptySubmodules.map(
    (name) =>
      `The submodule ${name} is not checked out, so the site was built without it. Give actions/checkout "submodules: recursive".`,
  );
  const locate = namesPreview(inputs) ? previewLocator({ ...job, site }) : undefined;

  return publishReview(job, { root, merge }, async (shared) => {
    const review = await runReview({
      ...shared,
      site,
      change: { ...commitChange(inputs.root, base, commit), description: pull.body },
      listing: inputs.listing,
      build: { ...buildOptions(checkout, build), base, head: commit, onStep: (step) => log.info(`${step}.`) },
    });
    // The links are for people, who open them later, so the preview is not waited for.
    const hosted = (await locate?.())?.open?.();
    return {
      ...review,
      linkBase: hosted?.isOnline ? hosted.base.href : undefined,
      findings: withGivenFindings(review.findings, inputs),
      notes: [...(merge ? [] : [NO_MERGE]), ...emptySubmodules, ...review.notes],
    };
  });
}

/** On a push, builds the pushed commit into the cache, where the pull requests made on it find their base. */
export async function fillCache(site: Site, build: BuildInputs): Promise<void> {
  const checkout = actionCheckout(site.root);
  const commit = checkout.commit ?? 'HEAD';
  if (readsHistory(site, build)) checkout.fetchHistory(commit);
  const builder = new SiteBuilder(site, buildOptions(checkout, build));
  try {
    const built = builder.keptBuild(commit) ?? (await builder.buildAndKeep(commit));
    if ('failure' in built)
      throw new InputError(`The build command "${build.command}" ${built.failure.problem}.`);
    log.info(`The build of commit ${commit.slice(0, 7)} is in ${build.cache}.`);
  } finally {
    builder.close();
  }
}

/** Only the `pull_request` event of the fork's own pull request runs with a read-only token and no secrets. */
function refuseUntrustedCode({ fork, number }: PullRequest): void {
  if (!fork || (eventName() === 'pull_request' && eventPayload().pull_request?.number === number)) return;
  throw new InputError(
    `Refused to build #${number}: it is from a fork, and the build would run its code in a ${eventName()} run, ` +
      'which can have a write token or secrets. Use "build" for forks only in a workflow that runs on their pull_request event.',
  );
}

/** In a shallow checkout, every page was last changed by the commit that is built, so all would differ. */
function readsHistory({ hugo }: Site, { command }: BuildInputs): boolean {
  return hugo.hasGitInfo || /enableGitInfo/i.test(command) || process.env.HUGO_ENABLEGITINFO === 'true';
}

function buildOptions(
  checkout: Checkout,
  { command, cache, token, headerValues }: BuildInputs,
): BuildOptions {
  return {
    command,
    cache,
    checkout: checkout.root,
    env: buildEnvironment(process.env, token, headerValues),
    gitEnv: checkout.env,
    onOutput: log.info,
  };
}

/** The root as it is in a commit that is not the one checked out, as in a run that was started by hand. */
function copyOf({ root, env }: Checkout, commit: string): Root {
  const { directory } = scratchFolder();
  checkOutCommit(root.directory, commit, directory, env);
  return new Root(path.join(directory, rootFolder(root)));
}
