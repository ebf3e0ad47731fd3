import type { Root } from '@docs-review/core/input/root';
import type { Line } from '@docs-review/core/report/terminal';

export interface Flag {
  /** What the help calls the flag's value. A flag without one is a switch. */
  value?: string;
  help: string;
}

/** The command line, once it has been checked against the subcommand's flags. */
export interface Invocation {
  root: Root;
  operands: string[];
  text(flag: string): string | undefined;
  /** Every value of a flag that may be given several times. */
  all(flag: string): string[];
  isSet(flag: string): boolean;
}

export interface CommandResult {
  /** What `--json` prints. */
  json: unknown;
  /** What a person reads instead. The lines are printed as text, whatever they hold. */
  lines: Line[];
  /** 0 (the default) it ran, 1 findings at or above `--fail-on`, 2 it could not finish. */
  status?: 0 | 1 | 2;
}

export interface Command {
  /** What follows the subcommand's name in its usage line. Without it, operands are refused. */
  operands?: string;
  flags: Record<string, Flag>;
  run(invocation: Invocation): Promise<CommandResult>;
}
