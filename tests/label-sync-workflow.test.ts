import { commitAll, folderWith } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { NO_LIMITS } from '@docs-review/testkit/github/rate-limits';
import { storedArtifacts } from '@docs-review/testkit/github/routes/artifacts';
import { dispatchEvent, pullRequestEvent, pushEvent } from '@docs-review/testkit/github/webhooks';
import {
  labelState,
  migratedItems,
  seedOldLabels,
  shippedLabelFiles,
} from '@docs-review/testkit/label-migration';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { expect, it } from 'vitest';

async function start() {
  const github = await githubForTest({ limits: NO_LIMITS });
  const { state } = github;
  seedOldLabels(state, 300);
  const origin = folderWith(shippedLabelFiles());
  commitAll(origin);
  const run = async (event) => {
    const result = await runWorkflow('.github/workflows/label-sync.yml', { github, origin, event });
    for (const [name, files] of Object.entries(result.artifacts))
      storedArtifacts(state).push({ name, files });
    return result;
  };
  return { github, state, origin, run };
}

it("plans a fork's pull request from its own files, and writes nothing", async () => {
  const { github, state, origin, run } = await start();
  const number = openPullRequest(state, origin, {
    fork: true,
    changes: { 'data/labels.yml': '- name: proposed' },
  });
  const { jobs, failures } = await run(pullRequestEvent(state, number));
  expect(failures).toEqual([]);
  expect(jobs.plan.steps.at(-1).summary).toContain('create `proposed`');
  expect(github.writes).toEqual([]);
});

it('does nothing on a push to another branch', async () => {
  const { github, state, origin, run } = await start();
  openPullRequest(state, origin, { branch: 'topic', changes: { 'data/labels.yml': '- name: proposed' } });
  const { jobs } = await run(pushEvent(state, ['data/labels.yml'], 'topic'));
  expect([jobs.plan.result, jobs.apply.result]).toEqual(['skipped', 'skipped']);
  expect(github.requests).toEqual([]);
});

it('migrates over several runs, one cut short, and restores from the artifacts that they left', async () => {
  const { github, state, run } = await start();
  const before = labelState(state);
  const dispatch = async (inputs) => (await run(dispatchEvent(state, inputs))).failures;

  expect((await run(pushEvent(state, ['data/labels.yml']))).failures).toEqual([]);
  github.quota.limits.writesAnHour = github.writes.length + 3;
  expect(await dispatch({ mode: 'migrate' })).toEqual([expect.stringContaining('3 writes done')]);
  github.quota.limits.writesAnHour = Infinity;
  expect(await dispatch({ mode: 'migrate' })).toEqual([]);
  expect(await dispatch({ mode: 'delete' })).toEqual([expect.stringContaining('needs confirmation')]);
  expect(await dispatch({ mode: 'delete', confirm: 'acme/docs' })).toEqual([]);
  expect(labelState(state).items).toEqual(migratedItems(before));

  expect(await dispatch({ mode: 'restore' })).toEqual([]);
  expect(labelState(state)).toEqual(before);
});
