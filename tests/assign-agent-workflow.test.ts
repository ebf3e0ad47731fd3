import { runAction } from '@docs-review/testkit/action';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { codingAgent } from '@docs-review/testkit/github/routes/assignees';
import { roles } from '@docs-review/testkit/github/routes/repository';
import { dispatchEvent, labeledEvent } from '@docs-review/testkit/github/webhooks';
import { runShippedWorkflow } from '@docs-review/testkit/shipped-workflow';
import { expect, it } from 'vitest';

const READY = 'agent-ready';

async function start(seed = {}) {
  const github = await githubForTest();
  const { state } = github;
  state.addItem({ title: 'Title of the issue', body: 'Body of the issue', ...seed });
  Object.assign(roles(state), { helper: 'triage', lead: 'maintain' });
  const token = github.tokenWith('write-all', 'owner');
  return {
    github,
    state,
    token,
    sessions: codingAgent(state).sessions,
    byHand: (inputs) => dispatchEvent(state, { 'issue-number': '1', ...inputs }),
    run: (event, secrets = { DOCS_AGENT_TOKEN: token }) =>
      runShippedWorkflow('assign-agent.yml', { github, event, secrets }),
  };
}

const passedWith = (reason) => ({ status: 0, outputs: { assigned: String(reason === 'assigned'), reason } });

it("assigns the agent once, and uses the user's token for that alone", async () => {
  const { github, state, sessions, run } = await start();
  const event = labeledEvent(state, 1, READY, 'lead');
  expect(await run(event)).toMatchObject(passedWith('assigned'));
  expect(await run(event)).toMatchObject(passedWith('already-assigned'));

  const instructions = expect.stringMatching(/AGENTS\.md[^]*`docs-review review --build`/);
  expect(sessions).toEqual([{ number: 1, startedBy: 'owner', instructions }]);
  expect(github.requests.filter(({ login }) => login === 'owner')).toEqual(github.writes);
  expect(github.writes).toHaveLength(1);
  expect(JSON.stringify(github.writes)).not.toContain('of the issue');
});

it.each(['502-before', '502-after'])('starts one session despite a %s', async (fault) => {
  const { github, state, sessions, run } = await start();
  github.fail(/POST/, fault);
  expect(await run(labeledEvent(state, 1, READY))).toMatchObject(passedWith('assigned'));
  expect(sessions).toHaveLength(1);
});

it('by hand, goes by who last added the label, however long the history', async () => {
  const { state, byHand, run, sessions } = await start({ labels: [READY] });
  for (let count = 0; count < 120; count++) state[count % 2 ? 'unlabel' : 'label'](1, 'other');
  const relabel = (actor) => {
    state.unlabel(1, READY);
    state.label(1, READY, actor);
  };
  relabel('helper');
  expect(await run(byHand())).toMatchObject(passedWith('no-write-access'));
  relabel('writer');
  expect(await run(byHand({ 'dry-run': 'true' }))).toMatchObject(passedWith('dry-run'));
  expect(sessions).toEqual([]);
  expect(await run(byHand())).toMatchObject(passedWith('assigned'));
});

it.each([
  ['closed', { state: 'closed' }, 'writer'],
  ['already-assigned', { assignees: ['editor'] }, 'writer'],
  ['waiting', { labels: ['waiting:product'] }, 'writer'],
  ['no-write-access', {}, 'other[bot]'],
  // The history has not caught up with the event, and still shows a writer.
  ['no-write-access', { labels: [READY] }, 'helper'],
])('leaves the issue alone: %s, %j, labelled by %s', async (reason, seed, actor) => {
  const { github, state, token } = await start(seed);
  const event = labeledEvent(state, 1, READY, actor);
  const inputs = { 'agent-token': token };
  expect(await runAction('assign-agent', { github, event, inputs })).toMatchObject(passedWith(reason));
  expect(github.writes).toEqual([]);
});

it('takes no other label, no unlabelled issue and no pull request', async () => {
  const { github, state, token, run } = await start();
  const act = (event, inputs) =>
    runAction('assign-agent', { github, event, inputs: { 'agent-token': token, ...inputs } });
  const other = labeledEvent(state, 1, 'bug');
  const { number } = state.addPull({ labels: [READY] });
  expect(await run(other)).toBeUndefined();
  expect(await act(other)).toMatchObject(passedWith('other-label'));
  expect(await act(undefined, { 'issue-number': '#1' })).toMatchObject(passedWith('not-labelled'));
  expect(await act(undefined, { 'issue-number': number })).toMatchObject(passedWith('pull-request'));
  expect((await act(undefined, { 'issue-number': 9 })).errors).toEqual([
    expect.stringContaining('no issue #9'),
  ]);
  expect(github.writes).toEqual([]);
});

it('says what to set up when there is no token, and fails when the agent could not be assigned', async () => {
  const { github, state, sessions, run } = await start();
  const event = labeledEvent(state, 1, READY);
  const failed = (reason) => ({
    status: 1,
    outputs: { assigned: 'false', reason },
    errors: [expect.stringContaining('"agent-token"')],
  });
  const warnings = [expect.stringContaining('Store a personal access token')];
  expect(await run(event, {})).toMatchObject({ ...passedWith('no-token'), warnings });
  expect(github.writes).toEqual([]);

  const readOnly = { DOCS_AGENT_TOKEN: github.tokenWith('read-all', 'owner') };
  expect(await run(event, readOnly)).toMatchObject(failed('refused'));
  codingAgent(state).enabled = false;
  expect(await run(event)).toMatchObject(failed('ignored'));
  expect(sessions).toEqual([]);
});

it("tells the agent of the root and the workflow's own instructions", async () => {
  const { github, state, token, sessions } = await start();
  const inputs = {
    'agent-token': token,
    label: 'Go',
    root: 'my site',
    instructions: 'Use British spelling.',
  };
  await runAction('assign-agent', { github, event: labeledEvent(state, 1, 'go'), inputs });
  expect(sessions[0].instructions).toMatch(/review --build --root 'my site'`[^]*Use British spelling\.$/);
});
