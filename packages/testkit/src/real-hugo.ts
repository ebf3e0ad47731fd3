import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { messageOf } from '@docs-review/core/input/input-error';
import { Root } from '@docs-review/core/input/root';
import { folderWith } from './files.ts';

/** .ci/run installs this one. */
const OLDEST_MINOR = 162;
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

export interface HugoBuild {
  /** The text of each file that Hugo wrote, by its path. */
  published: Record<string, string>;
  /** Hugo's message, if it failed. After some errors, such as a bad date, it still writes the site. */
  errors?: string;
}

/** As `runHugo`, for a test that compares with what Hugo wrote, or with what it refused. */
export async function publishedByHugo(site: string, ...flags: string[]): Promise<HugoBuild> {
  const output = new Root(folderWith());
  const errors = await runHugo(site, output.directory, ...flags).then(() => undefined, messageOf);
  const published = Object.fromEntries(output.walk('').map((file) => [file, output.readText(file) ?? '']));
  return { published, errors };
}
