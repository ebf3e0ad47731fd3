import { githubForTest } from '@docs-review/testkit/github/for-test';
import { addPullWithHistory, daysAgo } from '@docs-review/testkit/github/history';
import { addCheckRun } from '@docs-review/testkit/github/routes/check-runs';
import { expect, it } from 'vitest';
import { connect } from './client.ts';
import { readMetrics } from './merged-pulls.ts';

async function start() {
  const server = await githubForTest();
  const github = connect({
    repository: { owner: 'acme', repo: 'docs' },
    env: server.env,
    patience: { retries: 0 },
  });
  const merged = (seed) =>
    addPullWithHistory(server.state, { createdAt: daysAgo(5), mergedAt: daysAgo(1), ...seed });
  return { server, merged, read: () => readMetrics(github, 30) };
}

it('asks for fewer pull requests at a time when GitHub gives up on a query', async () => {
  const { server, merged, read } = await start();
  for (let count = 0; count < 30; count++) merged();
  server.onRequest = ({ body }) => (body.variables.ids?.length > 10 ? '502-before' : undefined);
  expect((await read()).merged).toBe(30);
});

it('finds the check run of a commit that a force push replaced', async () => {
  const { server, merged, read } = await start();
  const before = { sha: 'first', date: daysAgo(6) };
  merged({ events: [{ type: 'HeadRefForcePushedEvent', at: daysAgo(3), before }] });
  const check = (head_sha, age, outcome) =>
    addCheckRun(server.state, {
      name: 'Visual Review',
      head_sha,
      started_at: daysAgo(age),
      conclusion: 'neutral',
      external_id: `docs-review:${outcome}`,
    });
  check('first', 4, 'findings');
  check('head-1', 2, 'passed');
  expect((await read()).visualReview).toMatchObject({ passed: 0, findings: 1 });
});

it('counts as unknown what lies beyond 100 reviews or commits', async () => {
  const { merged, read } = await start();
  merged({
    reviews: Array(101).fill({ author: 'editor' }),
    commits: Array(101).fill({ sha: 'a', date: daysAgo(6) }),
  });
  expect(await read()).toMatchObject({ copilot: { unknown: 1 }, visualReview: { unknown: 1 } });
});
