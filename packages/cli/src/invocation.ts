import { parseArgs } from 'node:util';
import { InputError, messageOf } from '@docs-review/core/input/input-error';
import { Root } from '@docs-review/core/input/root';
import { nearest } from '@docs-review/core/input/suggest';
import type { Command, Flag, Invocation } from './command.ts';

export const COMMON_FLAGS: Record<string, Flag> = {
  root: { value: 'DIR', help: "The repository's root (default: .)" },
  json: { help: 'Print JSON alone on standard output' },
};

export function parseInvocation(name: string, command: Command, args: string[]): Invocation {
  const flags = { ...command.flags, ...COMMON_FLAGS };
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value }]) => [
      flag,
      { type: value ? 'string' : 'boolean', multiple: true } as const,
    ]),
  );
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: command.operands !== undefined });
  } catch (error) {
    throw new InputError(`${explain(error, Object.keys(flags))} See "docs-review ${name} --help".`);
  }
  const { values, positionals } = parsed;
  const all = (flag: string): string[] => (values[flag] ?? []).map(String);
  return {
    root: new Root(all('root').at(-1) ?? '.'),
    operands: positionals,
    all,
    text: (flag) => all(flag).at(-1),
    isSet: (flag) => all(flag).length > 0,
  };
}

function explain(error: unknown, flags: string[]): string {
  const unknown = /^Unknown option '-+([^']*)'/.exec(messageOf(error))?.[1];
  if (unknown === undefined) return messageOf(error).replace(/\.?$/, '.');
  const meant = nearest(unknown, flags);
  return `There is no flag --${unknown}.${meant ? ` Did you mean --${meant}?` : ''}`;
}
