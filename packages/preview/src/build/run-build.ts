import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { InputError } from '@docs-review/core/input/input-error';
import { withoutRepository, type Environment } from './git.ts';

/** How much of a build's output is kept for its findings. */
const MAX_OUTPUT_LINES = 2000;
const SHELL_NOT_FOUND = 127;
const SEGMENT = 'docs-review';

export interface BuildJob {
  command: string;
  /** The site's folder, in a copy. */
  folder: string;
  /** Where the site's configuration publishes to, from `folder`. */
  publishDir: string;
  env: Environment;
  /** Render only the pages with these logical paths. */
  only?: readonly string[];
  onOutput?: (line: string) => void;
}

export type BuildResult = { published: string } | { output: string[]; problem: string };

export async function runBuild(job: BuildJob): Promise<BuildResult> {
  const { command, folder, only } = job;
  // The usual place, where a later step of the command, such as a search indexer, expects it.
  const destination = path.join(folder, job.publishDir);
  fs.rmSync(destination, { recursive: true, force: true });
  if (only) defineSegment(folder, only);
  const foldersBefore = new Set(fs.readdirSync(folder));

  const child = spawn(command, {
    cwd: folder,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      ...environmentIn(folder, job.env),
      HUGO_PUBLISHDIR: destination,
      ...(only && { HUGO_RENDERSEGMENTS: SEGMENT }),
    },
  });
  const output: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (raw) => {
      const line = stripVTControlCharacters(raw);
      if (output.push(line) > MAX_OUTPUT_LINES) output.splice(MAX_OUTPUT_LINES / 2, 1);
      job.onOutput?.(line);
    });
  }
  const [status, signal] = (await once(child, 'close')) as [number | null, string | null];

  if (status === SHELL_NOT_FOUND) {
    const said = output.findLast(Boolean) ?? 'a program is missing';
    throw new InputError(
      `The build command "${command}" could not run (${said}). Install what it needs, or put it on the PATH.`,
    );
  }
  if (status !== 0)
    return { output, problem: signal ? `was stopped by ${signal}` : `ended with exit status ${status}` };
  // The command may have a --destination of its own.
  const published = fs.existsSync(destination)
    ? destination
    : fs
        .readdirSync(folder)
        .filter((name) => !foldersBefore.has(name))
        .map((name) => path.join(folder, name))
        .find((made) => fs.existsSync(path.join(made, 'index.html')));
  if (published !== undefined) return { published };
  throw new InputError(
    `The build command "${command}" wrote nothing to ${job.publishDir}/. It must build the site into the folder that HUGO_PUBLISHDIR names, so leave out Hugo's --destination.`,
  );
}

/** Of the Hugo that the command names, or else of the one on the PATH. '' where there is none. */
export function hugoVersion(command: string, folder: string, env: Environment): string {
  const program = /(?:^|\s)(\S*[\\/]hugo[\w.-]*)(?=\s|$)/.exec(command)?.[1] ?? 'hugo';
  const { stdout } = spawnSync(program, ['version'], {
    cwd: folder,
    env: environmentIn(folder, env),
    encoding: 'utf8',
  });
  return stdout ?? '';
}

/** Many sites install Hugo, Sass or PostCSS from npm. */
function environmentIn(folder: string, env: Environment): Environment {
  const name = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const programs = [env[name], path.join(folder, 'node_modules', '.bin')];
  return { ...withoutRepository(env), PWD: folder, [name]: programs.filter(Boolean).join(path.delimiter) };
}

/** Hugo reads the config folder whatever `--config` says, so this works with any command. */
function defineSegment(folder: string, paths: readonly string[]): void {
  const includes = paths.map((logical) => ({ path: logical.replace(/[\\*?[\]{}!]/g, '\\$&') }));
  fs.mkdirSync(path.join(folder, 'config/_default'), { recursive: true });
  fs.writeFileSync(
    path.join(folder, 'config/_default/segments.json'),
    JSON.stringify({ [SEGMENT]: { includes } }),
  );
}
