import { originUrl } from '@docs-review/core/change/git';
import { InputError } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import { parseRepository, type Repository } from '@docs-review/github/client';

/** The repository that `--repo` names, or else the workflow's, or else git's origin. */
export function findRepository(root: Root, repo: string | undefined): Repository {
  if (repo !== undefined) return parseRepository('--repo', repo);
  if (process.env.GITHUB_REPOSITORY)
    return parseRepository('GITHUB_REPOSITORY', process.env.GITHUB_REPOSITORY);
  const name = /([\w-]+\/[\w.-]+?)(\.git)?\/?$/.exec(originUrl(root) ?? '')?.[1];
  if (name === undefined)
    throw new InputError('Cannot tell which repository is meant. Add --repo OWNER/NAME.');
  return parseRepository("git's origin", name);
}
