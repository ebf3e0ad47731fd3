import { createInterface } from 'node:readline';
import { InputError } from '@docs-review/core/input/input-error';
import { parseChoice, parseSeconds } from '@docs-review/core/input/values';
import { MODES } from '@docs-review/core/labels/sync/change';
import { parseSince } from '@docs-review/core/labels/sync/runs-to-undo';
import type { Report } from '@docs-review/core/labels/sync/report';
import { reportLines, verdict } from '@docs-review/core/labels/sync/wording';
import { connect, parseRepository } from '@docs-review/github/client';
import { syncLabels } from '@docs-review/github/label-sync/sync-labels';
import { proxyAwareFetch } from '@docs-review/preview/source/transport';
import type { Command } from '../command.ts';
import { warn } from '../terminal.ts';

export const command: Command = {
  operands: MODES.join('|'),
  flags: {
    repo: {
      value: 'OWNER/NAME',
      help: 'The repository (default: GITHUB_REPOSITORY). The token is GITHUB_TOKEN',
    },
    'labels-file': { value: 'FILE', help: 'The labels, from the root (default: data/labels.yml)' },
    'backup-file': {
      value: 'FILE',
      help: 'The backup, from the root (default: label-backup-OWNER-NAME.json)',
    },
    confirm: {
      value: 'OWNER/NAME',
      help: "Confirm a delete with the repository's name, in place of the prompt",
    },
    prune: { help: 'Have delete also remove the labels that the files do not mention' },
    since: { value: 'TIME', help: 'Have restore undo only the runs from this UTC date or time on' },
    'dry-run': { help: 'Show what the mode would do, and change nothing' },
    'skip-discussions': { help: 'Leave discussions out. They lose the labels that are deleted' },
    pause: { value: 'SECONDS', help: 'Between writes (default: 1, or 0 for an API on this machine)' },
  },

  async run(invocation) {
    const [operand, ...surplus] = invocation.operands;
    if (operand === undefined || surplus.length > 0)
      throw new InputError(`Give one mode: ${MODES.join(', ')}.`);
    const mode = parseChoice('The mode', operand, MODES);
    const repo = invocation.text('repo') ?? process.env.GITHUB_REPOSITORY;
    if (!repo) throw new InputError('Name the repository with --repo OWNER/NAME.');
    const [since, pause] = [invocation.text('since'), invocation.text('pause')];

    const report = await syncLabels(
      connect({ repository: parseRepository('--repo', repo), onWait: warn, fetch: proxyAwareFetch }),
      {
        mode,
        root: invocation.root,
        labelsFile: invocation.text('labels-file'),
        backupFile: invocation.text('backup-file'),
        confirm: invocation.text('confirm') ?? (process.stdin.isTTY ? askForName : undefined),
        prune: invocation.isSet('prune'),
        since: since === undefined ? undefined : parseSince('--since', since),
        dryRun: invocation.isSet('dry-run'),
        skipDiscussions: invocation.isSet('skip-discussions'),
        pause: pause === undefined ? undefined : parseSeconds('--pause', pause),
        onProgress: warn,
      },
    );
    if (invocation.isSet('json') && !report.complete) warn(verdict(report));
    return { json: report, lines: reportLines(report), status: report.complete ? 0 : 2 };
  },
};

/** Gives '' when the person closes the input instead. */
function askForName(plan: Report): Promise<string> {
  for (const line of reportLines(plan)) warn(line);
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise<string>((resolve) => {
    terminal.once('close', () => resolve(''));
    terminal.question(`To delete these labels, type ${plan.repository}: `, resolve);
  }).finally(() => terminal.close());
}
