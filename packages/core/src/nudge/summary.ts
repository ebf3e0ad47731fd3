import { markdownCode, markdownLink, markdownTable, markdownText } from '../text/markdown.ts';
import { count } from '../text/plain.ts';
import type { StaleDraft } from './plan.ts';

export interface NudgeRun {
  /** How many drafts are open. */
  drafts: number;
  days: number;
  stale: StaleDraft[];
  /** The numbers of those that got their comment, or in a dry run would. */
  nudged: number[];
  dryRun: boolean;
}

const BY_COMMIT_DATES = ', by the dates of its commits: the token cannot see its pushes';

const LEFT_ALONE = {
  'nudged-before': 'Already nudged since its last activity',
  locked: 'Not nudged: its conversation is locked',
  nobody: 'Not nudged: no person is its author or assignee',
  'over-limit': 'Left for a later run by `max-nudges`',
};

export function nudgeVerdict({ drafts, days, stale, nudged, dryRun }: NudgeRun): string {
  const done = dryRun ? `This dry run would nudge ${nudged.length}` : `Nudged ${nudged.length}`;
  return `Quiet for more than ${count(days, 'day')}: ${stale.length} of ${count(drafts, 'open draft')}. ${done}.`;
}

export function nudgeSummary(run: NudgeRun): string {
  const rows = run.stale.map((entry) => [
    `${markdownLink(`#${entry.draft.number}`, entry.draft.url)} ${markdownText(entry.draft.title)}`,
    markdownText(entry.draft.people.join(', ')),
    count(entry.quietDays, 'day') + (entry.draft.pushes === 'hidden' ? BY_COMMIT_DATES : ''),
    resultOf(entry, run),
  ]);
  const table = rows.length > 0 ? [markdownTable(['Draft', 'Person', 'Quiet for', 'Result'], rows)] : [];
  return ['### Stale drafts', nudgeVerdict(run), ...table].join('\n\n');
}

function resultOf(entry: StaleDraft, { nudged, dryRun }: NudgeRun): string {
  if (entry.status === 'exempt') return `Exempt: ${markdownCode(entry.label)}`;
  if (entry.status !== 'nudge') return LEFT_ALONE[entry.status];
  if (dryRun) return '**Would be nudged**';
  return nudged.includes(entry.draft.number) ? '**Nudged**' : '**Could not be nudged**';
}
