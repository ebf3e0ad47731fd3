import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as path from 'node:path';
import { text } from 'node:stream/consumers';
import { PROJECT_ROOT } from './files.ts';

export const COMMAND_BUNDLE: string = path.join(PROJECT_ROOT, 'packages/cli/dist/index.js');

/** Nothing listens here, so a run that forgets to name its loopback GitHub cannot reach the real one. */
const NO_GITHUB = 'http://127.0.0.1:1';

export interface CommandOptions {
  cwd?: string;
  stdin?: string | Uint8Array;
  env?: Record<string, string>;
  /** Flags for Node itself, such as a cap on memory. */
  nodeFlags?: string[];
  /** Kills the process. */
  signal?: AbortSignal;
}

export interface CommandResult {
  status: number | null;
  stdout: string;
  stderr: string;
  /** Standard output, parsed. */
  readonly json: unknown;
}

/** Runs the committed `docs-review` bundle as a process. */
export async function runCommand(args: string[], options: CommandOptions = {}): Promise<CommandResult> {
  const { PATH, HOME, TMPDIR } = process.env;
  const child = spawn(process.execPath, [...(options.nodeFlags ?? []), COMMAND_BUNDLE, ...args], {
    cwd: options.cwd,
    env: {
      PATH,
      HOME,
      TMPDIR,
      GITHUB_API_URL: NO_GITHUB,
      GITHUB_GRAPHQL_URL: `${NO_GITHUB}/graphql`,
      ...options.env,
    },
  });
  options.signal?.addEventListener('abort', () => child.kill('SIGKILL'));
  child.stdin.end(options.stdin);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return {
    status: child.exitCode,
    stdout,
    stderr,
    get json(): unknown {
      if (stdout === '') throw new Error(`The command printed no JSON. It said: ${stderr}`);
      return JSON.parse(stdout) as unknown;
    },
  };
}
