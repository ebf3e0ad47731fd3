import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';

const OLDEST_MINOR = 157;
const version = /\bv0\.(\d+)/.exec(spawnSync('hugo', ['version'], { encoding: 'utf8' }).stdout ?? '')?.[1];

/** Whether a recent Hugo is on the PATH. The tests that need one are skipped without it. */
export const HAS_HUGO: boolean = Number(version) >= OLDEST_MINOR;

/** Keeps Hugo from downloading anything. */
export const OFFLINE: Record<string, string> = { GOPROXY: 'off', HUGO_SECURITY_HTTP_URLS: 'none' };

/** Builds the site in a folder with the Hugo on the PATH. Rejects with Hugo's message. */
export async function runHugo(site: string, destination: string, ...flags: string[]): Promise<void> {
  await promisify(execFile)('hugo', ['-s', site, '-d', destination, '--noBuildLock', ...flags], {
    env: { ...process.env, ...OFFLINE },
  });
}
