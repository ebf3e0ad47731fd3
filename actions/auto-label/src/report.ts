import { MAX_LABELS } from '@docs-review/core/labels/plan';
import { markdownCode, markdownTable, markdownText } from '@docs-review/core/text/markdown';
import type { RefusedLabel } from '@docs-review/github/item-labels';
import { log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';
import type { ItemPlan } from './plans.ts';

/** A job's outputs hold 1 MB. */
const FILES_A_LABEL = 100;

/** A plan once it is carried out: `labels` are those that the item ends with. */
export interface LabellingOutcome extends ItemPlan {
  refused: RefusedLabel[];
}

const RESULTS = {
  added: 'Added',
  removed: 'Removed',
  present: 'Already there',
  withheld: 'Left off',
  'no-room': 'No room',
  refused: 'Refused',
};
const DRY_RESULTS = { ...RESULTS, added: 'Would be added', removed: 'Would be removed' };

interface Row {
  name: string;
  status: keyof typeof RESULTS;
  reason: string;
}

export async function report(outcomes: LabellingOutcome[], dryRun: boolean): Promise<void> {
  const results = dryRun ? DRY_RESULTS : RESULTS;
  for (const outcome of outcomes) {
    for (const { name, status, reason } of rowsOf(outcome)) {
      log.info(`#${outcome.number} ${results[status]}: ${name} (${reason})`);
    }
    for (const note of outcome.notes) log.info(`#${outcome.number} ${note}`);
    for (const warning of warningsOf(outcome)) log.warning(`#${outcome.number}: ${warning}`);
  }
  setOutputs(outputsOf(outcomes));
  await writeSummary(outcomes.map((outcome) => summaryOf(outcome, results)).join('\n\n'));
}

function outputsOf(outcomes: LabellingOutcome[]): Record<string, unknown> {
  const last = outcomes.at(-1);
  return {
    'new-labels': last ? namesWith('added', last).join(',') : '',
    'all-labels': last?.labels.join(',') ?? '',
    labels: outcomes.flatMap((outcome) =>
      outcome.earned.map((label) => ({
        pr: outcome.number,
        ...earnedRow(label, outcome),
        files: label.files.slice(0, FILES_A_LABEL),
        fileCount: label.files.length,
      })),
    ),
  };
}

function summaryOf(outcome: LabellingOutcome, results: typeof RESULTS): string {
  const rows = rowsOf(outcome).map(({ name, status, reason }) => [
    markdownCode(name),
    results[status],
    markdownText(reason),
  ]);
  return [
    `### Labels of #${outcome.number}`,
    rows.length > 0 ? markdownTable(['Label', 'Result', 'Why'], rows) : 'No label to add or remove.',
    ...outcome.notes.map(markdownText),
    ...warningsOf(outcome).map((warning) => `**Warning.** ${markdownText(warning)}`),
  ].join('\n\n');
}

function rowsOf(outcome: LabellingOutcome): Row[] {
  return [
    ...outcome.earned.map((label) => earnedRow(label, outcome)),
    ...outcome.remove.map(({ name, why }) =>
      unlessRefused({ name, status: 'removed', reason: why }, outcome),
    ),
  ];
}

function earnedRow(label: LabellingOutcome['earned'][number], outcome: LabellingOutcome): Row {
  const reason = label.status === 'withheld' ? `${label.reason}, but ${label.why}` : label.reason;
  return unlessRefused({ name: label.name, status: label.status, reason }, outcome);
}

function unlessRefused(row: Row, { refused }: LabellingOutcome): Row {
  return refused.some(({ name }) => name === row.name) ? { ...row, status: 'refused' } : row;
}

function namesWith(status: Row['status'], outcome: LabellingOutcome): string[] {
  return rowsOf(outcome)
    .filter((row) => row.status === status)
    .map(({ name }) => name);
}

function warningsOf(outcome: LabellingOutcome): string[] {
  const { refused, warnings } = outcome;
  const refusals = [...new Set(refused.map(({ why }) => why))].map((why) => {
    const names = refused.filter((label) => label.why === why).map(({ name }) => name);
    return `Could not change ${names.join(', ')}. ${why}`;
  });
  const excess = namesWith('no-room', outcome).join(', ');
  const noRoom = `A pull request holds ${MAX_LABELS} labels, which leaves no room for ${excess}.`;
  return [...warnings, ...refusals, ...(excess ? [noRoom] : [])];
}
