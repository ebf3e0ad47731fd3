import { git, writeFiles, commitAll, type Files } from '../files.ts';
import type { PullFile, PullSeed, RepositoryState } from '../github/state.ts';

const STATUSES: Record<string, string> = {
  A: 'added',
  D: 'removed',
  M: 'modified',
  R: 'renamed',
  T: 'changed',
};

export type PullRequestSeed = Omit<PullSeed, 'files' | 'head' | 'base'> & {
  /** What its commit writes. Null removes a file. */
  changes: Files;
  branch?: string;
  /** The commit that it branches from. Default: `main`. */
  start?: string;
};

/**
 * Opens a pull request in `origin`, a git repository on its branch `main`, and on the loopback GitHub.
 * Returns its number. The repository is left on `main`.
 */
export function openPullRequest(state: RepositoryState, origin: string, seed: PullRequestSeed): number {
  const { changes, branch, start = 'main', ...rest } = seed;
  const { number, pull } = state.addPull(rest);
  const sha = git(origin, 'rev-parse', start);
  pull.head = { sha, ref: branch ?? `topic-${number}` };
  pushToPullRequest(state, origin, number, changes);
  return number;
}

/** Adds a commit, and returns it. GitHub's own refs and its list of files follow, with `main` as it is now. */
export function pushToPullRequest(
  state: RepositoryState,
  origin: string,
  number: number,
  changes: Files,
): string {
  const { pull } = state.item(number);
  if (!pull) throw new Error(`#${number} is not a pull request.`);
  git(origin, 'checkout', '--quiet', '--detach', pull.head.sha);
  writeFiles(origin, changes);
  const sha = commitAll(origin);
  git(origin, 'update-ref', `refs/pull/${number}/head`, sha);
  if (!pull.fork) git(origin, 'update-ref', `refs/heads/${pull.head.ref}`, sha);

  git(origin, 'checkout', '--quiet', '--detach', 'main');
  git(origin, 'merge', '--quiet', '--no-ff', '--no-edit', sha);
  git(origin, 'update-ref', `refs/pull/${number}/merge`, 'HEAD');
  git(origin, 'checkout', '--quiet', 'main');

  state.push(number, sha);
  pull.base = { sha: git(origin, 'rev-parse', 'main'), ref: 'main' };
  pull.files = changedFiles(origin, `main...${sha}`);
  return sha;
}

function changedFiles(origin: string, range: string): PullFile[] {
  const diff = (...flags: string[]): string => git(origin, 'diff', '--find-renames', ...flags, range);
  const patches = diff()
    .split(/^diff --git .*\n/m)
    .slice(1);
  const entries = diff('--name-status', '-z').matchAll(/(?:R\d+\0([^\0]+)|([A-Z]))\0([^\0]+)\0/g);
  return [...entries].map(([, previous_filename, letter = 'R', filename = ''], index) => ({
    filename,
    status: STATUSES[letter] ?? 'modified',
    previous_filename,
    patch: /^@@[^]*/m.exec(patches[index] ?? '')?.[0].replace(/\n$/, ''),
  }));
}
