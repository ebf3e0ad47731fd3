import { builtSite } from '@docs-review/testkit/built-site';
import { runCommand } from '@docs-review/testkit/command';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { addPullWithHistory, daysAgo } from '@docs-review/testkit/github/history';
import { addCheckRun } from '@docs-review/testkit/github/routes/check-runs';
import { graphqlUsage } from '@docs-review/testkit/github/routes/graphql';
import { dispatchEvent, scheduleEvent } from '@docs-review/testkit/github/webhooks';
import { runShippedWorkflow } from '@docs-review/testkit/shipped-workflow';
import { visualReviewScene } from '@docs-review/testkit/visual-review';
import { expect, it } from 'vitest';

const author = 'copilot-pull-request-reviewer[bot]';
const CLEAN = { author, body: '### 🟢 Approval recommended' };
const COMMENTED = { author, comments: [{ path: 'a.md', body: 'A typo.' }] };
const NO_QUOTA = { author, body: 'Copilot was unable to review this pull request because of a quota.' };

async function start() {
  const github = await githubForTest();
  const { state } = github;
  /** `checks` has, for each commit, the outcomes of its check runs. */
  const merged = ({ checks = [[]], age = 1, ...seed }) => {
    const commits = checks.map(() => ({ sha: `commit-${state.nextId()}`, date: daysAgo(age + 3) }));
    const runs = checks.flatMap((outcomes, index) =>
      outcomes.map((outcome) => [commits[index].sha, outcome]),
    );
    for (const [index, [head_sha, outcome]] of runs.entries()) {
      const fields = { external_id: `docs-review:${outcome}`, started_at: daysAgo(age + 1 - index / 100) };
      addCheckRun(state, { name: 'Visual Review', head_sha, conclusion: 'neutral', ...fields });
    }
    addPullWithHistory(state, { createdAt: daysAgo(age + 2), mergedAt: daysAgo(age), commits, ...seed });
  };
  const run = (options) =>
    runShippedWorkflow('review-metrics.yml', { github, event: scheduleEvent(state), ...options });
  return { github, state, merged, run };
}

const tally = (rate, passed, findings, unknown, notReviewed) => ({
  rate,
  passed,
  findings,
  unknown,
  notReviewed,
});

it('counts first attempts overall and by product, as the command does, and only ever reads', async () => {
  const { github, state, merged, run } = await start();
  merged({
    labels: ['product:a', 'product:b'],
    reviews: [CLEAN, COMMENTED],
    checks: [['passed'], ['findings']],
  });
  merged({ labels: ['product:a'], reviews: [COMMENTED, CLEAN], checks: [['findings', 'passed']] });
  merged({ labels: ['product:b'], reviews: [NO_QUOTA], checks: [['not-run']], age: 12 });
  merged({ reviews: [NO_QUOTA, CLEAN], checks: [['skipped'], [], ['not-run', 'passed']] });
  merged({ reviews: [{ ...CLEAN, author: 'copilot' }] });
  merged({ reviews: [CLEAN], age: 31, updatedAt: daysAgo(0) });
  addPullWithHistory(state, { state: 'closed', createdAt: daysAgo(2), reviews: [CLEAN] });

  const { outputs, summary, status } = await run();
  const metrics = JSON.parse(outputs.metrics);
  const overall = tally(2 / 3, 2, 1, 1, 1);
  expect(metrics).toMatchObject({ merged: 5, copilot: overall, visualReview: overall });
  expect(metrics.products.map(({ product, copilot }) => [product, copilot])).toEqual([
    ['product:a', tally(0.5, 1, 1, 0, 0)],
    ['product:b', tally(1, 1, 0, 1, 0)],
    [null, tally(1, 1, 0, 0, 1)],
  ]);
  expect(summary).toContain('| Copilot | 67% | 2 | 1 | 1 | 1 |');
  expect(summary).toContain('| 4 | ███████░░░ 67% (2 of 3) |');

  const command = await runCommand(['metrics', '--repo', 'acme/docs', '--json'], { env: github.env });
  expect(command.json.products).toEqual(metrics.products);
  const longer = await run({ event: dispatchEvent(state, { days: '40' }) });
  expect([status, JSON.parse(longer.outputs.metrics).merged, github.writes]).toEqual([0, 6, []]);
});

it('reads 1,000 merged pull requests beside 500 open ones in at most 60 requests, through a 502', async () => {
  const { github, state, merged, run } = await start();
  for (let index = 0; index < 500; index++) addPullWithHistory(state, { createdAt: daysAgo(1) });
  for (let index = 0; index < 300; index++) merged({ age: 40 });
  for (let index = 0; index < 1000; index++) {
    const before = Array.from({ length: index % 50 === 0 ? 60 : index % 8 }, () => []);
    const [reviews, checks] = index % 4 === 0 ? [[COMMENTED], ['findings']] : [[CLEAN], ['passed']];
    merged({ age: 1 + (index % 28), reviews, checks: [...before, checks] });
  }
  github.onRequest = () => (github.requests.length === 20 ? '502-before' : undefined);

  const expected = tally(0.75, 750, 250, 0, 0);
  const metrics = JSON.parse((await run()).outputs.metrics);
  expect(metrics).toMatchObject({ merged: 1000, copilot: expected, visualReview: expected });
  expect(github.requests.length).toBeLessThanOrEqual(60);
  expect(graphqlUsage(state).points).toBeLessThan(500);
});

it.each([
  ['passed', builtSite()],
  ['findings', builtSite('<p>Run {{&lt; cli-name &gt;}} to start.</p>')],
])('reads the outcome that visual-review-check records, whatever its title: %s', async (outcome, built) => {
  const { github, run } = await visualReviewScene(built);
  const { check } = await run();
  check.output.title = 'Reworded';
  const commits = [{ sha: check.head_sha, date: daysAgo(1) }];
  addPullWithHistory(github.state, { createdAt: daysAgo(1), mergedAt: daysAgo(0), commits });
  const { json } = await runCommand(['metrics', '--json'], { env: github.env });
  expect([check.conclusion, json.visualReview[outcome]]).toEqual(['neutral', 1]);
});

it('fails, and gives no figures, when the token cannot read check runs', async () => {
  const { merged, run } = await start();
  merged({ checks: [['passed']] });
  const { status, outputs, errors } = await run({ edit: (workflow) => workflow.replace('checks: read', '') });
  expect([status, outputs, errors]).toEqual([1, {}, [expect.stringContaining('"checks: read"')]]);
});

it('the command says when nothing was merged, and what is wrong with a flag', async () => {
  const { github } = await start();
  const run = (args, env = github.env) => runCommand(['metrics', ...args], { env });
  expect((await run([])).stdout).toMatch(/^0 pull requests were merged from [\d-]+ to [\d-]+\.\n$/);
  expect(await run(['--days', '1e9'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--days'),
  });
  expect((await run(['--repo', 'acme/other'])).stderr).toContain("Repository with the name 'acme/other'");
  expect((await run(['--repo', 'acme/docs'], {})).stderr).toContain('Set GITHUB_TOKEN');
});
