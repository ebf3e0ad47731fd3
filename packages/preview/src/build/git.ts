import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { InputError } from '@docs-review/core/input/input-error';

export type Environment = Record<string, string | undefined>;

/** Git sets these for its hooks. Inherited, they would point a command in a copy at the user's own repository. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/;

/** Each of these would write to the user's repository, or run something of theirs. */
const SETTINGS = [
  'core.hooksPath=/dev/null',
  'core.fsmonitor=false',
  'core.splitIndex=false',
  'submodule.recurse=false',
];

export function withoutRepository(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLES.test(name)));
}

/** Git's output, without the last line break. `env` is added to this process's own. */
export function git(folder: string, args: string[], env: Environment = {}): string {
  const { status, stdout, stderr, error } = run(folder, args, env);
  if (status === 0) return stdout.replace(/\n$/, '');
  throw new InputError(`git ${args[0]} failed in ${folder}: ${error?.message ?? stderr.trim()}`);
}

/** Undefined when git fails. */
export function tryGit(folder: string, args: string[], env: Environment = {}): string | undefined {
  const { status, stdout } = run(folder, args, env);
  return status === 0 ? stdout.replace(/\n$/, '') : undefined;
}

/** The entries of a listing that was asked for with `-z`. */
export function gitList(folder: string, args: string[]): string[] {
  return git(folder, args).split('\0').filter(Boolean);
}

/** The submodules in a checkout's index, each with the commit that it is pinned to. */
export function submodulesOf(folder: string): { name: string; commit: string }[] {
  return gitList(folder, ['ls-files', '-z', '--stage']).flatMap((entry) => {
    const [, commit, name] = /^160000 (\w+) \d\t(.*)$/s.exec(entry) ?? [];
    return commit && name ? { name, commit } : [];
  });
}

function run(folder: string, args: string[], env: Environment): SpawnSyncReturns<string> {
  return spawnSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: folder,
    env: { ...withoutRepository(process.env), GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}
