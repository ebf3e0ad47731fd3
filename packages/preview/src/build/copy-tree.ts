import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { pathBelow } from '@docs-review/core/input/root';
import { borrowHistory } from './check-out.ts';
import { git, gitList, submodulesOf, tryGit } from './git.ts';

/** A checkout, and the folder that is to stand in for it. */
export interface Copy {
  from: string;
  to: string;
  /** Whether installed packages may be hard links. That is quick, and safe only while nothing installs over them. */
  linksPackages?: boolean;
}

/** Copies what git would commit with `git add --all`: tracked and untracked files, and whole submodules. */
export function copyWorkingTree(copy: Copy): void {
  const { from, to } = copy;
  borrowHistory(git(from, ['rev-parse', '--absolute-git-dir']), git(from, ['rev-parse', 'HEAD']), to);
  git(to, ['read-tree', 'HEAD']);
  copyEntries(copy, gitList(from, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']));
}

/** The files and folders that git ignores, in submodules too: installed packages, generated pages, a cloned theme. */
export function ignoredEntries(top: string): string[] {
  const own = gitList(top, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']);
  const nested = submodulesOf(top)
    .map(({ name }) => name)
    .filter((name) => isCheckout(path.join(top, name)))
    .flatMap((name) => ignoredEntries(path.join(top, name)).map((entry) => `${name}/${entry}`));
  return [...own, ...nested].map((entry) => entry.replace(/\/$/, ''));
}

/** Copies files and folders, named from the top of the checkout. What is there already stays. */
export function copyEntries(copy: Copy, entries: readonly string[]): void {
  const made = new Set<string>();
  for (const entry of entries) {
    const stats = lstat(path.join(copy.from, entry));
    if (!stats) continue;
    const folder = path.dirname(path.join(copy.to, entry));
    if (!made.has(folder)) fs.mkdirSync(folder, { recursive: true });
    made.add(folder);
    copyEntry(copy, entry.replace(/\/$/, ''), stats);
  }
}

/** Changes whenever a file in these entries does. Installed packages count only through their lock files. */
export function digestOf(top: string, entries: readonly string[]): string {
  const hash = createHash('sha256');
  const add = (entry: string): void => {
    const file = path.join(top, entry);
    const stats = lstat(file);
    if (stats?.isFile()) hash.update(`${entry}\0${stats.size}\0`).update(fs.readFileSync(file));
    if (!stats?.isDirectory() || path.basename(entry) === '.git') return;
    const isPackages = path.basename(entry) === 'node_modules';
    for (const name of fs.readdirSync(file).sort()) {
      if (!isPackages || /^\.(package-lock\.json|yarn-integrity|yarn-state\.yml)$/.test(name))
        add(`${entry}/${name}`);
    }
  };
  entries.forEach(add);
  return hash.digest('hex');
}

function copyEntry(copy: Copy, entry: string, kind: fs.Stats | fs.Dirent): void {
  const [from, to] = [`${copy.from}/${entry}`, `${copy.to}/${entry}`];
  try {
    if (kind.isSymbolicLink()) fs.symlinkSync(linkTarget(copy, entry), to);
    else if (kind.isFile())
      copyFile(from, to, copy.linksPackages === true && /(^|\/)node_modules\//.test(entry));
    else if (kind.isDirectory()) copyFolder(copy, entry);
  } catch (error) {
    // A file that the user cannot read is none that their build reads.
    if (!['EEXIST', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

function copyFolder(copy: Copy, entry: string): void {
  const [from, to] = [`${copy.from}/${entry}`, `${copy.to}/${entry}`];
  if (lstat(to)?.isDirectory() === false) return;
  fs.mkdirSync(to, { recursive: true });
  for (const child of fs.readdirSync(from, { withFileTypes: true })) {
    if (child.name !== '.git') copyEntry(copy, `${entry}/${child.name}`, child);
    else if (!lstat(`${to}/.git`)) {
      const [gitDir, commit] = tryGit(from, ['rev-parse', '--absolute-git-dir', 'HEAD'])?.split('\n') ?? [];
      if (gitDir && commit) borrowHistory(gitDir, commit, to);
    }
  }
}

function copyFile(from: string, to: string, mayLink: boolean): void {
  try {
    if (mayLink) return fs.linkSync(from, to);
  } catch {
    // The copy is on another file system.
  }
  fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
}

/** A link within the checkout leads into the copy, and any other leads where it did. */
function linkTarget({ from, to }: Copy, entry: string): string {
  const target = path.resolve(from, path.dirname(entry), fs.readlinkSync(path.join(from, entry)));
  const inside = pathBelow(from.replaceAll('\\', '/'), target.replaceAll('\\', '/'));
  return inside === undefined
    ? target
    : path.relative(path.dirname(path.join(to, entry)), path.join(to, inside)) || '.';
}

export function isCheckout(folder: string): boolean {
  return fs.existsSync(path.join(folder, '.git'));
}

function lstat(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch {
    // A folder on the way has become a file.
    return undefined;
  }
}
