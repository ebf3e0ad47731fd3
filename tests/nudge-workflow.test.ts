import { runAction } from '@docs-review/testkit/action';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { addPullWithHistory, daysAgo } from '@docs-review/testkit/github/history';
import { comments } from '@docs-review/testkit/github/routes/comments';
import { graphqlUsage } from '@docs-review/testkit/github/routes/graphql';
import { pushes } from '@docs-review/testkit/github/routes/repository';
import { dispatchEvent, scheduleEvent } from '@docs-review/testkit/github/webhooks';
import { runShippedWorkflow } from '@docs-review/testkit/shipped-workflow';
import { expect, it } from 'vitest';

const BOT = 'netlify[bot]';

async function start() {
  const github = await githubForTest();
  const { state } = github;
  return {
    github,
    state,
    draft: (seed) => addPullWithHistory(state, { draft: true, createdAt: daysAgo(20), ...seed }),
    run: (options) =>
      runShippedWorkflow('nudge-stale-drafts.yml', { github, event: scheduleEvent(state), ...options }),
    nudges: () => comments(state).filter(({ author }) => author === 'github-actions[bot]'),
  };
}

const nudgedBy = ({ outputs }) => JSON.parse(outputs.nudged);

it('nudges the drafts on which no person has been active, once, and writes nothing else', async () => {
  const { github, state, draft, run, nudges } = await start();
  const recently = daysAgo(2.9);
  const botComments = Array.from({ length: 120 }, () => ({ author: BOT, created_at: recently }));
  const pushedBy = (actor) => {
    const number = draft();
    pushes(state).push({ branch: `topic-${number}`, at: recently, actor });
    return number;
  };
  const stale = [
    draft({ labels: ['product:v2'], updatedAt: recently }),
    draft({ comments: botComments, reviews: [{ author: BOT, submitted_at: recently }] }),
    draft({ commits: [{ sha: 'a', date: recently, author: BOT }] }),
    draft({ events: [{ type: 'HeadRefForcePushedEvent', at: recently, actor: BOT }] }),
    draft({ reviews: [{ author: 'editor', state: 'PENDING' }] }),
    draft({ commits: [{ sha: 'a', date: daysAgo(-400) }] }),
    pushedBy(BOT),
    draft({ comments: [{ created_at: daysAgo(3.1) }] }),
  ];
  draft({ draft: false });
  draft({ state: 'closed' });
  draft({ createdAt: recently });
  draft({ labels: ['Waiting:Product'] });
  draft({ locked: true });
  draft({ author: null });
  draft({ comments: [{ author: 'editor', created_at: recently }, ...botComments] });
  draft({ comments: [{ body: '<!-- docs-review:nudge -->', created_at: recently }] });
  draft({ reviews: [{ author: 'editor', submitted_at: recently }] });
  draft({ commits: [{ sha: 'a', date: recently }] });
  for (const type of ['HeadRefForcePushedEvent', 'ConvertToDraftEvent', 'ReopenedEvent'])
    draft({ events: [{ type, at: recently }] });
  pushedBy('writer');

  const first = await run();
  expect(first).toMatchObject({ status: 0, summary: expect.stringContaining('Exempt: `Waiting:Product`') });
  expect(nudgedBy(first).toSorted()).toEqual(stale);
  expect(nudges().at(-1).body).toContain('@writer, this draft has had no activity for 3 days.');
  expect(nudgedBy(await run())).toEqual([]);
  expect(github.writes.map(({ path }) => path.split('/').at(-1))).toEqual(stale.map(() => 'comments'));
});

it('nudges again only after new activity and a new quiet spell', async () => {
  const { state, draft, run } = await start();
  const nudge = { author: 'other[bot]', body: '<!-- docs-review:nudge -->\nHello', created_at: daysAgo(15) };
  draft({ comments: [nudge] });
  draft({ comments: [nudge, ...Array.from({ length: 230 }, () => ({ author: BOT }))] });
  const answered = draft({ comments: [nudge, { created_at: daysAgo(10) }] });
  const pushed = draft({ comments: [nudge] });
  pushes(state).push({ branch: `topic-${pushed}`, at: daysAgo(8) });
  expect(nudgedBy(await run())).toEqual([answered, pushed]);
});

it("mentions the people assigned to a bot's draft, and never the bot", async () => {
  const { draft, run, nudges } = await start();
  draft({ author: 'copilot-swe-agent[bot]', assignees: ['Copilot', 'editor'] });
  draft({ author: 'dependabot[bot]' });
  await run();
  expect(nudges().map(({ body }) => body.match(/@\S+/g))).toEqual([['@editor,']]);
});

it('goes by the pushes to a fork, or by its commits when the token cannot see it', async () => {
  const { github, draft, run } = await start();
  const [active, hidden] = [draft({ fork: true }), draft({ fork: true })];
  const push = { ref: `refs/heads/topic-${active}`, timestamp: daysAgo(1), actor: { type: 'User' } };
  github.fail(/contributor\/docs\/activity/, { status: 200, body: [push] });
  const result = await run();
  expect(nudgedBy(result)).toEqual([hidden]);
  expect(result.summary).toContain('the token cannot see its pushes');
});

it('takes the ten oldest of 500 drafts in at most 60 requests, through 502s', async () => {
  const { github, state, draft, run, nudges } = await start();
  for (let number = 1; number <= 500; number++) draft({ createdAt: daysAgo(10 + number) });
  for (let count = 0; count < 1500; count++) pushes(state).push({ branch: 'main', at: daysAgo(count / 100) });
  pushes(state).push({ branch: 'topic-500', at: daysAgo(2.5) });
  github.onRequest = () => (github.requests.length === 12 ? '502-before' : undefined);
  github.fail(/POST .*\/497\/comments/, '502-after');
  github.fail(/POST .*\/495\/comments/, '502-before');

  const oldest = [499, 498, 497, 496, 495, 494, 493, 492, 491, 490];
  expect(nudgedBy(await run())).toEqual(oldest);
  expect(nudges().map(({ number }) => number)).toEqual(oldest);
  expect(github.requests.length - github.writes.length).toBeLessThanOrEqual(60);
  expect(graphqlUsage(state).points).toBeLessThan(100);
});

it('with a read-only token, fails and names the permission, but can do a dry run', async () => {
  const { github, state, draft, run, nudges } = await start();
  draft({ title: 'Ask @everyone | <b>' });
  draft();
  const edit = (workflow) => workflow.replace(': write', ': read');

  const dry = await run({ edit, event: dispatchEvent(state, { 'dry-run': 'true' }) });
  expect([dry.status, nudgedBy(dry), github.writes]).toEqual([0, [1, 2], []]);
  expect(dry.summary).toContain('Ask @\u200Beveryone \\| \\<b\\> | writer | 20 days | **Would be nudged**');

  const real = await run({ edit });
  expect(real).toMatchObject({ status: 1, errors: [expect.stringContaining('"pull-requests: write"')] });
  expect([nudgedBy(real), nudges()]).toEqual([[], []]);
});

it("follows its inputs, and knows a nudge that it posted with a person's token", async () => {
  const { github, state, draft } = await start();
  draft({ labels: ['waiting:product'] });
  draft({ labels: ['[on hold] q3/q4'] });
  draft({ createdAt: daysAgo(6) });
  const token = github.tokenWith('write-all', 'editor');
  const inputs = { token, days: 7, 'exempt-labels': 'x, [on hold]*', message: 'Quiet for {days} days.' };
  const run = (more) => runAction('nudge-stale-drafts', { github, inputs: { ...inputs, ...more } });

  await run();
  comments(state)[0].created_at = daysAgo(10);
  await run();
  expect(comments(state).map(({ number, body }) => [number, body.split('\n')[1]])).toEqual([
    [1, '@writer Quiet for 20 days.'],
  ]);
  expect((await run({ days: '0' })).errors).toEqual([expect.stringContaining('Input "days" cannot be "0"')]);
});
