import type { Command } from './command.ts';
import { COMMON_FLAGS } from './invocation.ts';
import { SUBCOMMANDS } from './subcommands.ts';

export function generalHelp(): string {
  return [
    'Usage: docs-review SUBCOMMAND [flags]',
    '',
    ...columns(Object.entries(SUBCOMMANDS).map(([name, { summary }]) => [name, summary])),
    '',
    'Run "docs-review SUBCOMMAND --help" for its flags.',
    'Exit status: 0 it ran, 1 findings at or above --fail-on, 2 it could not run.',
  ].join('\n');
}

export function commandHelp(name: string, summary: string, command: Command): string {
  const flags = Object.entries({ ...command.flags, ...COMMON_FLAGS });
  return [
    `Usage: docs-review ${name} ${command.operands ? `${command.operands} ` : ''}[flags]`,
    '',
    `${summary}.`,
    '',
    ...columns(flags.map(([flag, { value, help }]) => [`--${flag} ${value ?? ''}`, help])),
  ].join('\n');
}

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}
