import { runAction } from '@docs-review/testkit/action';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { primaryLimit } from '@docs-review/testkit/github/rate-limits';
import { copilot } from '@docs-review/testkit/github/routes/reviewers';
import { addReview } from '@docs-review/testkit/github/routes/reviews';
import { pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { expect, it } from 'vitest';

async function start() {
  const github = await githubForTest();
  const { pull } = github.state.addPull();
  const event = pullRequestEvent(github.state, 1);
  return { github, pull, run: (inputs) => runAction('request-copilot-review', { github, event, inputs }) };
}

const NEXT = 'd'.repeat(40);
const confirmed = { status: 0, outputs: { requested: 'true' }, warnings: [] };
const warned = (text) => ({
  status: 0,
  outputs: { requested: 'false' },
  warnings: [expect.stringContaining(text)],
  errors: [],
});

it('asks for the review once, however often it runs while the review is awaited', async () => {
  const { github, pull, run } = await start();
  expect(await run()).toMatchObject({ ...confirmed, summary: expect.stringContaining('Copilot was asked') });
  expect(await run()).toMatchObject(confirmed);
  expect(pull.reviewers).toEqual(['Copilot']);
  expect(github.writes).toHaveLength(1);
});

it('asks once in three runs on one commit, while Copilot is at work and after it, and again for the next', async () => {
  const { github, pull, run } = await start();
  await run();
  pull.reviewers = [];
  expect(await run()).toMatchObject(confirmed);
  addReview(github.state, { number: 1, author: 'copilot-pull-request-reviewer[bot]' });
  expect(await run()).toMatchObject({ ...confirmed, summary: expect.stringContaining('this commit') });
  expect(github.writes).toHaveLength(1);
  github.state.push(1, NEXT);
  expect(await run()).toMatchObject(confirmed);
  expect(github.writes).toHaveLength(2);
});

it('does not say to enable Copilot when it drops a request because it is at work on the last commit', async () => {
  const { github, pull, run } = await start();
  await run();
  pull.reviewers = [];
  github.state.push(1, NEXT);
  copilot(github.state).enabled = false;
  expect(await run()).toMatchObject({ ...confirmed, summary: expect.stringContaining('not answered yet') });
});

it('asks for no second review with when: once', async () => {
  const { github, pull, run } = await start();
  await run({ when: 'once' });
  pull.reviewers = [];
  github.state.push(1, NEXT);
  expect(await run({ when: 'once' })).toMatchObject(confirmed);
  addReview(github.state, { number: 1, author: 'Copilot', commit_id: 'a'.repeat(40) });
  expect(await run({ when: 'once' })).toMatchObject(confirmed);
  expect(github.writes).toHaveLength(1);
});

it.each([
  ['copilot-pull-request-reviewer', 'Copilot'],
  ['@editor', 'editor'],
])('asks the reviewer %s', async (reviewer, shown) => {
  const { pull, run } = await start();
  expect(await run({ reviewer })).toMatchObject(confirmed);
  expect(pull.reviewers).toEqual([shown]);
});

it('warns with what to enable when the request does nothing, though an earlier one took', async () => {
  const { github, run } = await start();
  await run();
  addReview(github.state, { number: 1, author: 'Copilot' });
  github.state.push(1, NEXT);
  copilot(github.state).enabled = false;
  expect(await run()).toMatchObject(warned('Enable Copilot code review'));
});

it('survives a reply that is lost', async () => {
  const { github, run } = await start();
  github.fail(/POST/, 'drop-after');
  github.fail(/timeline/, '502-before');
  expect(await run()).toMatchObject(confirmed);
  expect(github.state.item(1).events).toHaveLength(1);
});

it('does not fail the job for a read-only token, a bad input or a spent quota', async () => {
  const { github, run } = await start();
  expect(await run({ token: github.tokenWith('read-all') })).toMatchObject(warned('"pull-requests: write"'));
  expect(await run({ 'pr-number': 'seven' })).toMatchObject(warned('Input "pr-number"'));
  expect(await run({ 'pr-number': 9 })).toMatchObject(warned('has no pull request #9'));
  github.fail(/GET/, primaryLimit(3600).reply);
  expect(await run()).toMatchObject(warned('rate limit'));
});
