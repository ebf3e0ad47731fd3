import { pullRequestChange } from '@docs-review/core/change/pull-request';
import { folderInRepository } from '@docs-review/core/change/repository';
import type { Root } from '@docs-review/core/input/root';
import { parseWholeNumber } from '@docs-review/core/input/values';
import { connect } from '@docs-review/github/client';
import { readFiles, readPullRequest } from '@docs-review/github/pull-request';
import { proxyAwareFetch } from '@docs-review/preview/source/transport';
import type { DescribedChange } from './change-flags.ts';
import { findRepository } from './repository.ts';
import { warn } from './terminal.ts';

export async function readPullRequestChange(
  root: Root,
  pr: string,
  repo: string | undefined,
): Promise<DescribedChange> {
  const number = parseWholeNumber('--pr', pr.replace(/^#/, ''), 1);
  const github = connect({ repository: findRepository(root, repo), onWait: warn, fetch: proxyAwareFetch });
  const pull = await readPullRequest(github, number);
  const { files, cut, unlisted } = await readFiles(github, pull, root);
  if (cut !== undefined) warn(cut);
  return {
    ...pullRequestChange(root, folderInRepository(root), files, pull.body),
    repository: { head: pull.head.ref, base: pull.base.ref, repositoryFiles: files, unlisted },
  };
}
