import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';

/** Temporary folders for the builds of one repository. */
export interface Scratch {
  /** This run's own. Its path is the same from run to run, since Hugo writes paths into the scripts that it bundles. */
  folder: string;
  /** Outlives the run. */
  cache: string;
  /** Frees a folder's name at once, and removes its files in the background. */
  discard: (folder: string) => void;
  remove: () => void;
}

const REMOVE = `for (const folder of process.argv.slice(1)) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 })`;

export function openScratch(repository: string): Scratch {
  const name = `docs-review-${shortHash([repository, process.getuid?.()])}`;
  const usual = path.join(fs.realpathSync.native(tmpdir()), name);
  const home = claim(usual) ? usual : fs.mkdtempSync(`${usual}-`);
  const folder = path.join(home, 'run');
  const discard = (unwanted: string): void => {
    if (!fs.existsSync(unwanted)) return;
    const trash = fs.mkdtempSync(path.join(home, 'trash-'));
    fs.renameSync(unwanted, path.join(trash, 'files'));
    removeInBackground([trash]);
  };
  const remove = (): void => {
    if (home !== usual) return removeInBackground([home]);
    discard(folder);
    fs.rmSync(path.join(home, 'pid'), { force: true });
  };
  // A run that was stopped leaves these behind.
  const left = fs.readdirSync(home).filter((name) => name.startsWith('trash-'));
  if (left.length > 0) removeInBackground(left.map((name) => path.join(home, name)));
  discard(folder);
  return { folder, cache: path.join(home, 'cache'), discard, remove };
}

/** Removing the copy of a large site takes about as long as a quick build of it, and nobody needs to wait for that. */
function removeInBackground(folders: readonly string[]): void {
  spawn(process.execPath, ['-e', REMOVE, ...folders], {
    cwd: tmpdir(),
    env: {},
    stdio: 'ignore',
    detached: true,
    windowsHide: true,
  })
    // The next run removes what is left.
    .on('error', () => {})
    .unref();
}

export function shortHash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

/** Takes the folder for this process, unless it is another user's or another run is using it. */
function claim(home: string): boolean {
  const lock = path.join(home, 'pid');
  try {
    fs.mkdirSync(home, { recursive: true, mode: 0o700 });
    const stats = fs.lstatSync(home);
    if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return false;
    if (fs.existsSync(lock) && !isRunning(Number(fs.readFileSync(lock, 'utf8')))) fs.rmSync(lock);
    fs.writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch {
    return false;
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}
