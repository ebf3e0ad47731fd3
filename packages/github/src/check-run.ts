import type { CheckOutput } from '@docs-review/core/report/check-output';
import type { RestEndpointMethodTypes } from '@octokit/rest';
import type { Annotation } from './check-run-annotations.ts';
import type { GitHub } from './client.ts';

const ANNOTATIONS_A_REQUEST = 50;

type Listed = RestEndpointMethodTypes['checks']['listForRef']['response']['data']['check_runs'][number];

export type Conclusion = 'success' | 'neutral' | 'failure' | 'skipped' | 'cancelled';

/** Names a check run even before GitHub has: `key` is unique, and becomes its `external_id`. */
export interface CheckRun {
  name: string;
  sha: string;
  key: string;
  id?: number;
}

export interface CheckResult {
  conclusion: Conclusion;
  output: CheckOutput;
  annotations?: Annotation[];
  /** Takes the place of the run's key, for review-metrics to read. */
  externalId?: string;
}

/** Creates the run in progress, and returns its id. */
export function startCheckRun(github: GitHub, run: CheckRun, output: CheckOutput): Promise<number> {
  const { octokit, repository } = github;
  const fields = { name: run.name, head_sha: run.sha, external_id: run.key, output };
  return github.writeOnce(
    async (once) =>
      (await octokit.rest.checks.create({ ...repository, ...fields, status: 'in_progress', ...once })).data
        .id,
    async () => (await findCheckRun(github, run))?.id,
  );
}

/** GitHub appends annotations, so after an outage their count tells whether to send a batch again. */
export async function completeCheckRun(github: GitHub, id: number, result: CheckResult): Promise<void> {
  const { checks } = github.octokit.rest;
  const { conclusion, output, externalId: external_id, annotations: all = [] } = result;
  const run = { ...github.repository, check_run_id: id };
  for (let sent = 0; sent < all.length; sent += ANNOTATIONS_A_REQUEST) {
    const annotations = all.slice(sent, sent + ANNOTATIONS_A_REQUEST);
    await github.writeOnce<unknown>(
      (once) => checks.update({ ...run, output: { ...output, annotations }, ...once }),
      async () => (await checks.get(run)).data.output.annotations_count > sent || undefined,
    );
  }
  await github.writeOnce<unknown>(
    (once) => checks.update({ ...run, status: 'completed', conclusion, output, external_id, ...once }),
    async () => (await checks.get(run)).data.status === 'completed' || undefined,
  );
}

/** Completes the run if it exists and is still open. */
export async function closeCheckRun(github: GitHub, run: CheckRun, result: CheckResult): Promise<void> {
  const found = await findCheckRun(github, run);
  if (found && found.status !== 'completed') await completeCheckRun(github, found.id, result);
}

/** The newest run of this name on the commit that was neither skipped nor cut short. */
export async function findRealResult(
  github: GitHub,
  run: Pick<CheckRun, 'name' | 'sha'>,
): Promise<{ id: number; conclusion: Conclusion } | undefined> {
  for (const { id, conclusion } of (await listCheckRuns(github, run)).toSorted((a, b) => b.id - a.id)) {
    if (conclusion === 'success' || conclusion === 'neutral' || conclusion === 'failure') {
      return { id, conclusion };
    }
  }
  return undefined;
}

async function findCheckRun(github: GitHub, run: CheckRun): Promise<Listed | undefined> {
  return (await listCheckRuns(github, run)).find(
    ({ id, external_id }) => id === run.id || external_id === run.key,
  );
}

function listCheckRuns(
  { octokit, repository }: GitHub,
  { name, sha }: Pick<CheckRun, 'name' | 'sha'>,
): Promise<Listed[]> {
  const parameters = { ...repository, ref: sha, check_name: name, filter: 'all', per_page: 100 } as const;
  return octokit.paginate(octokit.rest.checks.listForRef, parameters);
}
