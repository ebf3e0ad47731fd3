import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { decodeText } from '../input/encoding.ts';
import { InputError } from '../input/input-error.ts';
import type { Root } from '../input/root.ts';
import { isBinaryName, statusOfLetter, type Change, type ChangedFile } from './change.ts';

/** What the branch has changed since it left `base`, with uncommitted and untracked work. */
export function gitChange(root: Root, base: string): Change {
  const start = mergeBase(root, base, 'HEAD');
  const untracked = git(root, ['ls-files', '-z', '--others', '--exclude-standard']).toString().split('\0');
  const files = [
    ...withIndexCopy(root, (env) => diff(root, ['--relative', start], env)),
    ...untracked.filter(Boolean).map((filename) => ({ filename, status: 'added' as const })),
  ];
  return changeSince(root, start, files);
}

/** What differs between two commits, whatever is checked out. */
export function commitChange(root: Root, from: string, to: string): Change {
  return changeSince(root, from, diff(root, ['--relative', from, to]));
}

function changeSince(root: Root, start: string, files: ChangedFile[]): Change {
  const oldName = (file: ChangedFile): string => file.previous_filename ?? file.filename;
  let texts: Map<string, string> | undefined;
  return {
    files,
    textBefore: (file) =>
      (texts ??= textsAt(
        root,
        start,
        files.map(oldName).filter((name) => !isBinaryName(name)),
      )).get(oldName(file)),
  };
}

/** The files of a pull request as GitHub would list them, with paths from the top of the repository. */
export function filesBetween(root: Root, base: string, head: string): ChangedFile[] {
  return diff(root, ['--no-relative', mergeBase(root, base, head), head]);
}

export function currentBranch(root: Root): string | undefined {
  return git(root, ['branch', '--show-current']).toString().trim() || undefined;
}

export function originUrl(root: Root): string | undefined {
  return git(root, ['config', '--default', '', '--get', 'remote.origin.url']).toString().trim() || undefined;
}

/** The branch that pull requests usually go to: the remote's default, or else main or master. */
export function defaultBase(root: Root): string {
  const refs = git(root, ['for-each-ref', '--format=%(refname) %(symref)', 'refs/remotes', 'refs/heads']);
  const targets = new Map(
    refs
      .toString()
      .split('\n')
      .map((line) => line.split(' ') as [string, string]),
  );
  // In a fork, `upstream` is where the pull request goes, and `origin` may be far behind it.
  const remotes = [...targets.keys()].flatMap((ref) => /^refs\/remotes\/[^/]+/.exec(ref)?.[0] ?? []);
  const usual = ['refs/remotes/upstream', 'refs/remotes/origin'].filter((remote) => remotes.includes(remote));
  const found = [...new Set([...(usual.length > 0 ? usual : remotes), 'refs/heads'])]
    .flatMap((folder) => [targets.get(`${folder}/HEAD`) ?? '', `${folder}/main`, `${folder}/master`])
    .find((ref) => ref !== '' && targets.has(ref));
  if (found !== undefined) return found.replace(/^refs\/\w+\//, '');
  throw new InputError(
    'There is no default branch, main or master to compare with. Name the base with --base REF.',
  );
}

export function mergeBase(root: Root, base: string, head: string): string {
  const fix = `Check the name, or fetch it and its history: git fetch origin ${base.replace(/^origin\//, '')}`;
  const explain = (reason: string): string =>
    `Cannot compare with "${base}": ${reason || 'they share no commit'}. ${fix}`;
  return git(root, ['merge-base', '--end-of-options', base, head], { explain }).toString().trim();
}

/** `git diff` rewrites the index when it finds a file that was saved unchanged, so it gets a copy. */
function withIndexCopy<Result>(root: Root, use: (env?: NodeJS.ProcessEnv) => Result): Result {
  const index = path.resolve(
    root.directory,
    git(root, ['rev-parse', '--git-path', 'index']).toString().trim(),
  );
  if (!fs.existsSync(index)) return use();
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'docs-review-'));
  try {
    fs.cpSync(index, path.join(folder, 'index'), { preserveTimestamps: true });
    return use({ ...process.env, GIT_INDEX_FILE: path.join(folder, 'index') });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function diff(root: Root, args: string[], env?: NodeJS.ProcessEnv): ChangedFile[] {
  const fields = git(root, ['diff', '--name-status', '-z', '--find-renames', ...args, '--'], { env })
    .toString()
    .split('\0');
  const files: ChangedFile[] = [];
  for (let at = 0; at < fields.length - 1;) {
    const status = statusOfLetter(fields[at++]?.charAt(0) ?? '');
    const previous = status === 'renamed' || status === 'copied' ? { previous_filename: fields[at++] } : {};
    files.push({ filename: fields[at++] ?? '', status, ...previous });
  }
  return files;
}

/** One process for all the files: a process each would take longer than all the rest. */
function textsAt(root: Root, commit: string, files: string[]): Map<string, string> {
  const wanted = files.filter((file) => !/[\r\n]/.test(file));
  const output = git(root, ['cat-file', '--batch'], {
    input: wanted.map((file) => `${commit}:./${file}\n`).join(''),
  });
  const texts = new Map<string, string>();
  let at = 0;
  for (const file of wanted) {
    const start = output.indexOf('\n', at) + 1;
    const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
    if (size !== undefined) texts.set(file, decodeText(output.subarray(start, start + Number(size))));
    at = size === undefined ? start : start + Number(size) + 1;
  }
  return texts;
}

export function git(
  root: Root,
  args: string[],
  options: { input?: string; env?: NodeJS.ProcessEnv; explain?: (reason: string) => string } = {},
): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: root.directory,
    input: options.input,
    env: options.env,
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  if (status === null)
    throw new InputError(
      `git could not run (${error?.message}). Install it, or list the changed files yourself.`,
    );
  const reason = stderr
    .toString()
    .trim()
    .split('\n', 1)
    .join()
    .replace(/^fatal: /, '');
  if (reason.startsWith('not a git repository')) {
    throw new InputError(
      `${root.directory} is in no git repository. Run this in a checkout, or list the changed files yourself.`,
    );
  }
  throw new InputError(options.explain?.(reason) ?? `git ${args[0]} failed: ${reason}`);
}
