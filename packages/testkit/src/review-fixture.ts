import { buildExample, changesOf, exampleRepository, type Fixture } from './example.ts';
import { checkRuns, type StoredCheckRun } from './github/routes/check-runs.ts';
import type { LoopbackGitHub } from './github/server.ts';
import { pullRequestEvent } from './github/webhooks.ts';
import type { PreviewServer } from './preview-server.ts';
import { runWorkflow, type WorkflowRun } from './workflow.ts';
import { openPullRequest } from './workflow/origin.ts';

export interface FixtureReview {
  number: number;
  labels: string[];
  checkRuns: StoredCheckRun[];
  review: WorkflowRun;
  /** The logs of the steps that failed, in either workflow. */
  failures: string[];
}

/** Opens a fixture pull request on the example site, deploys its preview, and runs the two workflows on it. */
export async function reviewFixture(
  fixture: Fixture,
  github: LoopbackGitHub,
  preview: PreviewServer,
): Promise<FixtureReview> {
  const origin = exampleRepository();
  const { title, description: body } = fixture;
  const number = openPullRequest(github.state, origin, { title, body, changes: changesOf(fixture) });
  preview.files = await buildExample(origin, `refs/pull/${number}/head`, preview.url);

  const options = {
    github,
    origin,
    event: pullRequestEvent(github.state, number),
    vars: { DOCS_PREVIEW_URL: preview.url },
  };
  const [labelling, review] = await Promise.all([
    runWorkflow('.github/workflows/auto-label.yml', options),
    runWorkflow('.github/workflows/doc-review.yml', options),
  ]);
  const failures = [...labelling.failures, ...review.failures];
  return {
    number,
    labels: github.state.labelsOf(number),
    checkRuns: checkRuns(github.state),
    review,
    failures,
  };
}
