import { lstatSync } from 'node:fs';
import * as path from 'node:path';
import type { Change, ChangedFile } from '@docs-review/core/change/change';
import { commitChange } from '@docs-review/core/change/git';
import { pullRequestChange } from '@docs-review/core/change/pull-request';
import type { Root } from '@docs-review/core/input/root';
import { Checkout } from '../checkout.ts';
import type { GitHub } from '../client.ts';
import { readFiles, type PullRequest } from '../pull-request.ts';
import { serverUrl } from './context.ts';
import { input } from './inputs.ts';
import { rootFolder } from './workspace.ts';

/** The job's checkout, which fetches with the `token` input. */
export function actionCheckout(root: Root): Checkout {
  return new Checkout(root, serverUrl(), input.text('token'));
}

/** What a pull request changes in the files that are checked out. `cut` is a warning that files are missing. */
export async function readChange(
  github: GitHub,
  pull: PullRequest,
  root: Root,
): Promise<{ change: Change; cut?: string }> {
  const checkout = actionCheckout(root);
  const { files, cut } = await readFiles(github, pull, root, checkout);
  const change = pullRequestChange(root, rootFolder(root), files, pull.body);

  // GitHub names a file as the branch does. Where the base has since moved it, the merge has it under its new name.
  const isMissing = ({ filename, status }: ChangedFile): boolean =>
    status !== 'removed' && !lstatSync(path.join(root.directory, filename), { throwIfNoEntry: false });
  const merge =
    change.files.some(isMissing) &&
    checkout.asMerge(checkout.commit, pull.head.sha) &&
    checkout.fetchMerge(pull.number, pull.head.sha);
  return merge
    ? { change: { ...commitChange(root, merge.base, merge.commit), description: pull.body } }
    : { change, cut };
}
