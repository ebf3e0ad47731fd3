import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { text } from 'node:stream/consumers';
import { folderWith } from '../files.ts';
import { parseCommands, parseValues, type WorkflowCommand } from './commands.ts';

const MAX_SUMMARY_BYTES = 1024 * 1024;

export interface Interruptions {
  /** Cancels as the runner does: SIGINT, SIGTERM after 7.5 s, and a kill at 10 s. */
  cancel?: AbortSignal;
  /** Kills at once, as a crash would. */
  kill?: AbortSignal;
}

export interface StepResult {
  /** Null when a signal ended the process. */
  status: number | null;
  /** Standard output, then standard error. */
  log: string;
  commands: WorkflowCommand[];
  /** The messages of its `::warning::` commands. */
  warnings: string[];
  errors: string[];
  outputs: Record<string, string>;
  state: Record<string, string>;
  /** What it set for later steps through GITHUB_ENV. */
  exported: Record<string, string>;
  summary: string;
}

/** Runs one step's process, and collects what it tells the runner. */
export async function runStepProcess(
  [program = '', ...args]: string[],
  options: Interruptions & { cwd: string; env: Record<string, string | undefined> },
): Promise<StepResult> {
  const names = ['GITHUB_OUTPUT', 'GITHUB_STATE', 'GITHUB_ENV', 'GITHUB_STEP_SUMMARY'];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ''])));
  const files = Object.fromEntries(names.map((name) => [name, path.join(folder, name)]));
  const child = spawn(program, args, { cwd: options.cwd, env: { ...options.env, ...files } });
  child.stdin.end();
  options.cancel?.addEventListener('abort', () => cancel(child));
  options.kill?.addEventListener('abort', () => child.kill('SIGKILL'));
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);

  const read = (name: string): string => readFileSync(path.join(folder, name), 'utf8');
  const log = stdout + stderr;
  const commands = parseCommands(log);
  const messages = (name: string): string[] =>
    commands.filter((command) => command.name === name).map(({ message }) => message);
  const summary = read('GITHUB_STEP_SUMMARY');
  return {
    status: child.exitCode,
    log,
    commands,
    warnings: messages('warning'),
    errors: messages('error'),
    outputs: parseValues(read('GITHUB_OUTPUT')),
    state: parseValues(read('GITHUB_STATE')),
    exported: parseValues(read('GITHUB_ENV')),
    summary: Buffer.byteLength(summary) > MAX_SUMMARY_BYTES ? '' : summary,
  };
}

function cancel(child: ChildProcess): void {
  child.kill('SIGINT');
  setTimeout(() => child.kill('SIGTERM'), 7500).unref();
  setTimeout(() => child.kill('SIGKILL'), 10_000).unref();
}
