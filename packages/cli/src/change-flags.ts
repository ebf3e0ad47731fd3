import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Change, ChangedFile } from '@docs-review/core/change/change';
import { parseFileList } from '@docs-review/core/change/file-list';
import { currentBranch, defaultBase, gitChange, mergeBase } from '@docs-review/core/change/git';
import { pullRequestChange } from '@docs-review/core/change/pull-request';
import { decodeText } from '@docs-review/core/input/encoding';
import { InputError, messageOf } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import type { Flag, Invocation } from './command.ts';
import { readPullRequestChange } from './pull-request.ts';
import { warn } from './terminal.ts';

export const CHANGE_FLAGS: Record<string, Flag> = {
  base: {
    value: 'REF',
    help: 'Review all work since this git ref, committed or not (default: the default branch)',
  },
  pr: { value: 'N', help: 'Review this pull request (token: GITHUB_TOKEN or GH_TOKEN)' },
  repo: { value: 'OWNER/NAME', help: "With --pr (default: GITHUB_REPOSITORY, or git's origin)" },
  files: {
    value: 'FILE',
    help: "Review the files in this list: one path a line, or GitHub's JSON; - is standard input",
  },
  description: { value: 'TEXT', help: "The pull request's description, for the pages that it names" },
};

export interface DescribedChange extends Change {
  /** For a change that git gave: the ref that it is compared with, and their merge base. */
  base?: { ref: string; commit: string };
  /** What the rules of labeler.yml go by. */
  repository?: { head?: string; base?: string; repositoryFiles?: ChangedFile[]; unlisted?: number };
}

export async function readChange(invocation: Invocation): Promise<DescribedChange> {
  const change = await changeFrom(invocation);
  return { ...change, description: invocation.text('description') ?? change.description };
}

async function changeFrom(invocation: Invocation): Promise<DescribedChange> {
  const { root } = invocation;
  const [base, pr, files] = ['base', 'pr', 'files'].map((flag) => invocation.text(flag));
  if ([base, pr, files].filter((value) => value !== undefined).length > 1)
    throw new InputError('Say what changed with only one of --base REF, --pr N and --files FILE.');
  if (pr !== undefined) return readPullRequestChange(root, pr, invocation.text('repo'));
  if (files !== undefined) return listedChange(root, files);
  const ref = base ?? defaultBase(root);
  const commit = mergeBase(root, ref, 'HEAD');
  if (base === undefined)
    warn(`Comparing with ${ref}, from commit ${commit.slice(0, 7)}. Use --base for another.`);
  return {
    ...gitChange(root, commit),
    base: { ref, commit },
    repository: { head: currentBranch(root), base: ref.replace(/^(origin|upstream)\//, '') },
  };
}

async function listedChange(root: Root, list: string): Promise<Change> {
  const files = parseFileList(root, decodeText(await readList(list)), list === '-' ? 'standard input' : list);
  if (!files.some(({ patch }) => patch)) return { files, textBefore: () => undefined };
  return pullRequestChange(root, '', files);
}

async function readList(list: string): Promise<Buffer> {
  try {
    return list === '-' ? await buffer(process.stdin) : readFileSync(list);
  } catch (error) {
    throw new InputError(
      `--files cannot read "${list}": ${messageOf(error)}. Give a list of paths, or - for standard input.`,
    );
  }
}
