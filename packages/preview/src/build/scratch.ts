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
  remove: () => void;
}

export function openScratch(repository: string): Scratch {
  const name = `docs-review-${shortHash([repository, process.getuid?.()])}`;
  const usual = path.join(fs.realpathSync.native(tmpdir()), name);
  const home = claim(usual) ? usual : fs.mkdtempSync(`${usual}-`);
  const folder = path.join(home, 'run');
  fs.rmSync(folder, { recursive: true, force: true });
  const remove = (): void => {
    const own = home === usual ? [folder, path.join(home, 'pid')] : [home];
    for (const file of own) fs.rmSync(file, { recursive: true, force: true, maxRetries: 3 });
  };
  return { folder, cache: path.join(home, 'cache'), remove };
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
