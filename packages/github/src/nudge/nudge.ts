import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@docs-review/core/input/input-error';
import { planNudges, type NudgeOptions, type StaleDraft } from '@docs-review/core/nudge/plan';
import { DAY } from '@docs-review/core/text/time';
import type { GitHub, Repository } from '../client.ts';
import { hasStatus } from '../errors.ts';
import { defaultPause } from '../label-sync/apply.ts';
import { readDrafts, readLastNudge, type OpenDraft } from './drafts.ts';
import { readPushes } from './pushes.ts';

type Plan = StaleDraft<OpenDraft>[];

export async function surveyDrafts(
  github: GitHub,
  options: NudgeOptions,
): Promise<{ drafts: number; stale: Plan }> {
  const drafts = await readDrafts(github);
  const addPushes = async (some: OpenDraft[], source: Repository & { ref?: string }): Promise<void> => {
    const pushes = await readPushes(github, source, options.now - options.days * DAY);
    for (const draft of some) {
      draft.activity.push(...(pushes?.get(draft.ref) ?? []));
      draft.pushes = pushes ? 'read' : 'hidden';
    }
  };
  const seemStale = planNudges(drafts, options).map(({ draft }) => draft);
  const own = seemStale.filter(({ fork }) => !fork);
  if (own.length > 0) await addPushes(own, github.repository);

  // Each fork costs a request, so it is asked only when its draft is about to be nudged.
  for (;;) {
    const stale = planNudges(drafts, options);
    const next = stale.find(({ status, draft }) => status === 'nudge' && !draft.pushes)?.draft;
    if (!next?.fork) return { drafts: drafts.length, stale };
    await addPushes([next], { ...next.fork, ref: next.ref });
  }
}

/** Posts the plan's comments. A failure that would meet the others too stops the run. */
export async function applyNudges(
  github: GitHub,
  plan: Plan,
): Promise<{ nudged: number[]; errors: string[] }> {
  const pause = defaultPause(github.octokit.request.endpoint.DEFAULTS.baseUrl);
  const nudged: number[] = [];
  const errors: string[] = [];
  for (const entry of plan) {
    if (entry.status !== 'nudge') continue;
    if (nudged.length > 0) await sleep(pause * 1000);
    try {
      await postNudge(github, entry.draft, entry.comment);
      nudged.push(entry.draft.number);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(`Could not nudge #${entry.draft.number}. ${error.message}`);
      if (!hasStatus(error, 404, 410, 422)) break;
    }
  }
  return { nudged, errors };
}

async function postNudge(github: GitHub, draft: OpenDraft, body: string): Promise<void> {
  const comment = { ...github.repository, issue_number: draft.number, body };
  await github.writeOnce<unknown>(
    (once) => github.octokit.rest.issues.createComment({ ...comment, ...once }),
    async () => ((await readLastNudge(github, draft)) ?? 0) > (draft.nudgedAt ?? 0) || undefined,
  );
}
