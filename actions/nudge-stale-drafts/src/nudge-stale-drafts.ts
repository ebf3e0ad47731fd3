import { WAITING_LABELS } from '@docs-review/core/labels/label-pattern';
import { DEFAULT_MESSAGE } from '@docs-review/core/nudge/plan';
import { nudgeSummary, nudgeVerdict } from '@docs-review/core/nudge/summary';
import { applyNudges, surveyDrafts } from '@docs-review/github/nudge/nudge';
import { actionGitHub } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';

export async function nudgeStaleDrafts(): Promise<void> {
  const exempt = input.list('exempt-labels');
  const options = {
    now: Date.now(),
    days: input.days('days', 3),
    exemptLabels: exempt.length > 0 ? exempt : [WAITING_LABELS],
    maxNudges: input.wholeNumber('max-nudges', 10),
    message: input.text('message') ?? DEFAULT_MESSAGE,
  };
  const dryRun = input.boolean('dry-run', false);

  const github = actionGitHub();
  const { drafts, stale } = await surveyDrafts(github, options);
  const due = stale.filter(({ status }) => status === 'nudge').map(({ draft }) => draft.number);
  const { nudged, errors } = dryRun ? { nudged: due, errors: [] } : await applyNudges(github, stale);

  const run = { drafts, stale, nudged, dryRun, days: options.days };
  log.info(nudgeVerdict(run));
  for (const error of errors) log.error(error);
  setOutputs({ nudged });
  await writeSummary(nudgeSummary(run));
}
