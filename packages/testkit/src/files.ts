import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';

export const PROJECT_ROOT: string = path.resolve(import.meta.dirname, '../../..');

export type Files = Record<string, string | Uint8Array | null>;

/** A new folder that holds `files`. Under vitest it is removed with the run's own temporary folder. */
export function folderWith(files: Files = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'docs-review-')));
  writeFiles(folder, files);
  return folder;
}

/** Null removes a file. */
export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content === null) fs.rmSync(file);
    else fs.writeFileSync(file, content);
  }
}

/** Runs git with an identity of its own, so that it works on a machine that has none. */
export function git(folder: string, ...args: string[]): string {
  const settings = [
    'user.name=Test',
    'user.email=test@example.invalid',
    'commit.gpgsign=false',
    'init.defaultBranch=main',
  ];
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  }).trim();
}

/** Commits all that is in the folder, making it a repository if need be, and returns the commit. */
export function commitAll(folder: string, message: string = 'Change'): string {
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--allow-empty', '--message', message);
  return git(folder, 'rev-parse', 'HEAD');
}
