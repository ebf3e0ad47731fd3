import { InputError, messageOf } from '@docs-review/core/input/input-error';
import { parseChoice } from '@docs-review/core/input/values';
import project from '../../../package.json' with { type: 'json' };
import { commandHelp, generalHelp } from './help.ts';
import { parseInvocation } from './invocation.ts';
import { SUBCOMMANDS } from './subcommands.ts';
import { paint, print, warn } from './terminal.ts';

/** Runs the command line and returns the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const ours = error instanceof Error && !(error instanceof InputError);
    for (const line of ((ours && error.stack) || messageOf(error)).split('\n')) warn(line);
    return 2;
  }
}

async function dispatch([first, ...rest]: string[]): Promise<number> {
  if (first === '--version') {
    print(project.version);
    return 0;
  }
  if (first === undefined || ['--help', '-h', 'help'].includes(first)) {
    print(generalHelp());
    return first === undefined ? 2 : 0;
  }
  const name = parseChoice('The subcommand', first, Object.keys(SUBCOMMANDS) as (keyof typeof SUBCOMMANDS)[]);
  const { summary, command } = SUBCOMMANDS[name];
  if (rest.includes('--help') || rest.includes('-h')) {
    print(commandHelp(name, summary, command));
    return 0;
  }
  const invocation = parseInvocation(name, command, rest);
  const { json, lines, status = 0 } = await command.run(invocation);
  print(invocation.isSet('json') ? JSON.stringify(json, null, 2) : paint(lines));
  return status;
}
