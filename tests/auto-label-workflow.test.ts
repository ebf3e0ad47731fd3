import { chmodSync, readFileSync } from 'node:fs';
import { commitAll, folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { dispatchEvent, labeledEvent, pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { workflowProblems } from '@docs-review/testkit/workflow/problems';
import { describe, expect, it } from 'vitest';

const products = (group) => `alpha: {content_path: alpha, label_group: ${group}}`;
const PAGE = { 'content/alpha/a.md': 'Text' };
/** Were this checked out, the label would be product:theirs. */
const FROM_FORK = { fork: true, changes: { ...PAGE, 'data/products.yml': products('theirs') } };

async function start(workflow = '.github/workflows/auto-label.yml') {
  const github = await githubForTest();
  const origin = folderWith({
    'hugo.toml': '',
    'data/products.yml': products('alpha'),
    'data/labels.yml': 'review: {exclusive: true, labels: [good, bad]}',
  });
  commitAll(origin);
  const run = async (event, options) => {
    const result = await runWorkflow(workflow, { github, origin, event, ...options });
    expect(result.failures).toEqual([]);
    return result;
  };
  return { state: github.state, open: (seed) => openPullRequest(github.state, origin, seed), run };
}

describe('auto-label.yml', () => {
  it.each(['opened', 'synchronize', 'reopened'])(
    'labels a pull request when %s, by its own products.yml',
    async (action) => {
      const { state, open, run } = await start();
      open({ changes: { ...PAGE, 'data/products.yml': products('new') } });
      await run(pullRequestEvent(state, 1, action));
      expect(state.labelsOf(1)).toEqual(['product:new']);
    },
  );

  it("only warns on a fork's pull request, which a manual run labels without checking it out", async () => {
    const { state, open, run } = await start();
    const { jobs } = await run(pullRequestEvent(state, open(FROM_FORK)));
    expect(jobs.label.steps.at(-1).warnings).toEqual([expect.stringContaining('read-only')]);
    await run(dispatchEvent(state, { pr_number: '1' }));
    expect(state.labelsOf(1)).toEqual(['product:alpha']);
  });

  it('keeps a group exclusive on pull requests and issues, in runs that displace no other', async () => {
    const { state, open, run } = await start();
    open({ changes: PAGE, labels: ['bad'] });
    state.addItem({ labels: ['bad'] });
    const runs = [await run(labeledEvent(state, 1, 'good')), await run(labeledEvent(state, 2, 'good'))];
    expect([state.labelsOf(1), state.labelsOf(2)]).toEqual([['good'], ['good']]);
    runs.push(await run(pullRequestEvent(state, 1)));
    expect(new Set(runs.map(({ concurrency }) => concurrency.group)).size).toBe(3);
  });

  it('has git supply the 3,001st file', async () => {
    const { state, open, run } = await start();
    const filler = Array.from({ length: 3000 }, (_, n) => [`assets/${n}.txt`, '']);
    open({ changes: { ...Object.fromEntries(filler), ...PAGE } });
    const { jobs } = await run(pullRequestEvent(state, 1));
    expect(state.labelsOf(1)).toEqual(['product:alpha']);
    expect(jobs.label.steps.at(-1).warnings).toEqual([]);
  });
});

describe("the manual's recipes label a fork's pull request without checking it out", () => {
  const manual = readFileSync(`${PROJECT_ROOT}/docs/labelling.md`, 'utf8');
  const [onPush, hourly] = manual.match(/name: Label forks[^`]+/g);
  const startRecipe = async (recipe) => {
    expect(await workflowProblems(recipe)).toEqual([]);
    return start(`${folderWith({ 'recipe.yml': recipe })}/recipe.yml`);
  };

  it('on each push', async () => {
    const { state, open, run } = await startRecipe(onPush);
    await run(pullRequestEvent(state, open(FROM_FORK), 'opened', 'pull_request_target'));
    expect(state.labelsOf(1)).toEqual(['product:alpha']);
  });

  it('every hour', async () => {
    const { state, open, run } = await startRecipe(hourly);
    const numbers = [open(FROM_FORK), open(FROM_FORK)];
    const bin = folderWith({ gh: `#!/bin/sh\necho ${numbers.join(',')}` });
    chmodSync(`${bin}/gh`, 0o755);
    await run({ name: 'schedule', payload: {} }, { env: { PATH: `${bin}:${process.env.PATH}` } });
    expect(numbers.map((number) => state.labelsOf(number))).toEqual([['product:alpha'], ['product:alpha']]);
  });
});
