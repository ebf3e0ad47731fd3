import * as fs from 'node:fs';
import * as path from 'node:path';
import { InputError } from '@docs-review/core/input/input-error';
import { git, submodulesOf, tryGit, type Environment } from './git.ts';

/**
 * Writes a commit's files, and its submodules', into a new folder. Unlike `git worktree`, it leaves no trace in the
 * repository. `gitEnv` lets git fetch a submodule's commit that the checkout lacks.
 */
export function checkOutCommit(
  repository: string,
  commit: string,
  folder: string,
  gitEnv: Environment = {},
): void {
  const top = git(repository, ['rev-parse', '--show-toplevel']);
  checkOut(git(top, ['rev-parse', '--absolute-git-dir']), top, commit, folder, gitEnv);
}

/** Makes a folder a repository at `commit` that reads another's objects, since `enableGitInfo` runs `git log`. */
export function borrowHistory(gitDir: string, commit: string, folder: string): void {
  const ask = (...args: string[]): string | undefined => tryGit(folder, args, at(gitDir, folder));
  const theirs = (name: string): string => path.resolve(folder, ask('rev-parse', '--git-path', name) ?? name);
  const ours = (name: string): string => path.join(folder, '.git', name);
  fs.mkdirSync(folder, { recursive: true });
  git(folder, [
    'init',
    '--quiet',
    '--template=',
    `--object-format=${ask('rev-parse', '--show-object-format')}`,
  ]);
  fs.writeFileSync(ours('objects/info/alternates'), `${theirs('objects')}\n`);
  if (fs.existsSync(theirs('shallow'))) fs.copyFileSync(theirs('shallow'), ours('shallow'));
  // Build scripts often take the site's version from `git describe`.
  const tags = ask('show-ref', '--tags');
  if (tags) fs.writeFileSync(ours('packed-refs'), `${tags}\n`);
  fs.writeFileSync(ours('HEAD'), `${commit}\n`);
}

function checkOut(
  gitDir: string,
  workTree: string,
  commit: string,
  folder: string,
  gitEnv: Environment,
): void {
  borrowHistory(gitDir, commit, folder);
  // Run as the user's repository, whose settings for line ends, LFS and partial clones made the working tree too.
  git(folder, ['read-tree', '--reset', '-u', commit], {
    ...gitEnv,
    ...at(gitDir, folder),
    GIT_INDEX_FILE: path.join(folder, '.git', 'index'),
  });
  for (const { name, commit: pinned } of submodulesOf(folder))
    checkOutSubmodule({ gitDir, workTree, folder }, name, pinned, gitEnv);
}

function checkOutSubmodule(
  parent: { gitDir: string; workTree: string; folder: string },
  name: string,
  commit: string,
  gitEnv: Environment,
): void {
  const workTree = path.join(parent.workTree, name);
  const folder = path.join(parent.folder, name);
  const own = tryGit(parent.folder, ['rev-parse', '--resolve-git-dir', path.join(workTree, '.git')]);
  // A submodule that the user chose not to check out is empty in their builds too.
  if (own === undefined && fs.existsSync(workTree)) return;
  const declared = declaredSubmodule(parent.folder, name);
  const gitDir = own ?? path.join(parent.gitDir, 'modules', declared?.name ?? name);
  const ask = (...args: string[]): string | undefined => tryGit(folder, args, at(gitDir, folder));
  if (ask('cat-file', '-e', `${commit}^{commit}`) !== undefined)
    return checkOut(gitDir, workTree, commit, folder, gitEnv);

  const fetched = path.join(parent.folder, '.git', 'modules', name);
  git(folder, ['init', '--quiet', '--template=', `--separate-git-dir=${mkdirFor(fetched)}`]);
  fs.rmSync(path.join(folder, '.git'));
  const isFetched = [ask('config', 'remote.origin.url'), declared?.url].some(
    (url) =>
      url !== undefined &&
      tryGit(folder, ['fetch', '--quiet', '--depth=1', '--end-of-options', url, commit], {
        ...gitEnv,
        ...at(fetched, folder),
      }) !== undefined,
  );
  if (isFetched) return checkOut(fetched, workTree, commit, folder, gitEnv);
  throw new InputError(
    `The submodule ${name} lacks commit ${commit}, and it could not be fetched. Run "git fetch origin ${commit}" in that folder.`,
  );
}

/** What .gitmodules says about the submodule at a path. */
function declaredSubmodule(folder: string, file: string): { name: string; url?: string } | undefined {
  const read = (...args: string[]): string | undefined =>
    tryGit(folder, ['config', '--file', '.gitmodules', ...args]);
  const entry = read('-z', '--get-regexp', String.raw`^submodule\..*\.path$`)
    ?.split('\0')
    .find((line) => line.endsWith(`.path\n${file}`));
  const name = entry?.slice('submodule.'.length, -`.path\n${file}`.length);
  return name === undefined ? undefined : { name, url: read(`submodule.${name}.url`) };
}

function at(gitDir: string, workTree: string): Environment {
  return { GIT_DIR: gitDir, GIT_WORK_TREE: workTree };
}

function mkdirFor(file: string): string {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  return file;
}
