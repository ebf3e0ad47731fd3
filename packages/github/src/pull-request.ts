import type { ChangedFile } from '@docs-review/core/change/change';
import { filesBetween } from '@docs-review/core/change/git';
import { InputError } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import { count } from '@docs-review/core/text/plain';
import type { Checkout } from './checkout.ts';
import { fullName, type GitHub } from './client.ts';
import { GitHubError, hasStatus } from './errors.ts';

/** GitHub's list of a pull request's files ends here, and does not say so. */
const MAX_LISTED_FILES = 3000;

export interface PullRequest {
  number: number;
  head: { sha: string; ref: string };
  base: { sha: string; ref: string };
  draft: boolean;
  fork: boolean;
  labels: string[];
  /** Those whose review is awaited. */
  reviewers: string[];
  body: string;
  /** How many files it changes. */
  fileCount: number;
}

export interface PullRequestFiles {
  /** With paths from the top of the repository. */
  files: ChangedFile[];
  /** Set when files are missing from the list: a warning that says so, and what to do. */
  cut?: string;
  /** How many are missing. */
  unlisted?: number;
}

/** The pull request as it is now. An event's payload may be old: a re-run replays it. */
export async function readPullRequest({ octokit, repository }: GitHub, number: number): Promise<PullRequest> {
  const { data } = await octokit.rest.pulls.get({ ...repository, pull_number: number }).catch((error) => {
    if (!hasStatus(error, 404)) throw error;
    const missing = `${fullName(repository)} has no pull request #${number}`;
    throw new GitHubError(`${missing}. Check the number, and that the token can read the repository.`, 404);
  });
  // Only the head is needed for sure, and a proxy or an older server may leave out the rest.
  const { base, labels = [], changed_files = 0 }: Partial<typeof data> = data;
  const origin = data.head.repo as { full_name: string } | null | undefined;
  return {
    number,
    head: { sha: data.head.sha, ref: data.head.ref },
    base: { sha: base?.sha ?? '', ref: base?.ref ?? '' },
    draft: data.draft ?? false,
    // A fork that has been deleted leaves no repository behind.
    fork:
      origin === null ||
      (origin !== undefined && origin.full_name !== (base?.repo?.full_name ?? fullName(repository))),
    labels: labels.map(({ name }) => name),
    reviewers: data.requested_reviewers?.map(({ login }) => login) ?? [],
    body: data.body ?? '',
    fileCount: changed_files,
  };
}

/**
 * The files that GitHub lists. Past its limit, and where it finds the diff too large to list at all, git supplies
 * them from the repository at `root`. Given a `checkout`, the history that this takes is fetched.
 */
export async function readFiles(
  github: GitHub,
  pull: PullRequest,
  root: Root,
  checkout?: Checkout,
): Promise<PullRequestFiles> {
  let refusal: GitHubError | undefined;
  const listed = await listFiles(github, pull.number).catch((error: unknown) => {
    if (!hasStatus(error, 422)) throw error;
    refusal = error;
    return [];
  });
  if (!refusal && (listed.length < MAX_LISTED_FILES || listed.length >= pull.fileCount))
    return { files: listed };
  try {
    const names = new Set(listed.map(({ filename }) => filename));
    checkout?.fetchBranchPoint(pull.base.sha, pull.head.sha);
    const all = filesBetween(root, pull.base.sha, pull.head.sha);
    return { files: [...listed, ...all.filter(({ filename }) => !names.has(filename))] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const fix = 'Fetch both branches, with "fetch-depth: 0" in a workflow, so that git can supply the rest.';
    if (refusal) throw new GitHubError(`${refusal.message} ${fix}`, refusal.status);
    const sizes = `${count(listed.length, 'file')} of ${count(pull.fileCount, 'changed file')}`;
    return {
      files: listed,
      unlisted: pull.fileCount - listed.length,
      cut: `The list of files is cut: GitHub gives only ${sizes}. ${fix}`,
    };
  }
}

/** As GitHub has them, with the patches that its own diff shows. */
export async function listFiles({ octokit, repository }: GitHub, number: number): Promise<ChangedFile[]> {
  const parameters = { ...repository, pull_number: number, per_page: 100 };
  const entries = await octokit.paginate(octokit.rest.pulls.listFiles, parameters);
  return entries.map(({ filename, status, previous_filename, patch }) => ({
    filename,
    status,
    ...(previous_filename ? { previous_filename } : {}),
    ...(patch ? { patch } : {}),
  }));
}

/** Why a pull request is not reviewed unless somebody starts the run by hand. */
export function whyNotReviewed({ draft, labels }: PullRequest): string | undefined {
  if (draft) return 'The pull request is a draft. The review starts when it is marked ready.';
  const isWaived = labels.some((label) => label.toLowerCase() === 'skip-review');
  return isWaived ? 'The pull request has the label skip-review.' : undefined;
}
