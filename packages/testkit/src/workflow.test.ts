import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { commitAll, folderWith } from './files.ts';
import { githubForTest } from './github/for-test.ts';
import { dispatchEvent, pullRequestEvent, pushEvent } from './github/webhooks.ts';
import { runWorkflow } from './workflow.ts';
import { openPullRequest } from './workflow/origin.ts';

async function start(workflow) {
  const github = await githubForTest();
  const origin = folderWith({ 'a.md': 'base', 'old.md': 'moved', 'workflow.yml': JSON.stringify(workflow) });
  commitAll(origin);
  const open = (changes, seed) => openPullRequest(github.state, origin, { changes, ...seed });
  const run = (event, options) =>
    runWorkflow(`${origin}/workflow.yml`, { github, origin, event, ...options });
  return { state: github.state, open, run };
}

const job = (steps, rest) => ({ 'runs-on': 'ubuntu-latest', steps, ...rest });
const logs = ({ steps }) => steps.map(({ log }) => log.trim()).filter(Boolean);

describe('the workflow runner', () => {
  it('starts only for the listed events, types, branches and paths', async () => {
    const { state, open, run } = await start({
      on: { pull_request: { paths: ['**.md', '!notes/**'] }, push: { branches: ['main'] } },
      jobs: { a: job([{ run: 'true' }]) },
    });
    const [page, note] = [open({ 'docs/b.md': 'b' }), open({ 'notes/b.md': 'b' })];
    const events = [
      pullRequestEvent(state, page),
      pushEvent(state, ['x']),
      pullRequestEvent(state, page, 'ready_for_review'),
      pullRequestEvent(state, note),
      pushEvent(state, ['x'], 'other'),
      dispatchEvent(state),
    ];
    const runs = await Promise.all(events.map((event) => run(event)));
    expect(runs.map(({ triggered }) => triggered)).toEqual([true, true, false, false, false, false]);
  });

  it('checks out the merge for a pull request, the default branch for a dispatch, or the ref it is given', async () => {
    const { state, open, run } = await start({
      on: { pull_request: null, workflow_dispatch: { inputs: { ref: { type: 'string' } } } },
      concurrency: { group: 'pr-${{ github.event.number || inputs.ref }}', 'cancel-in-progress': true },
      jobs: {
        a: job([
          { uses: 'actions/checkout@v7', with: { ref: '${{ inputs.ref }}' } },
          { run: 'echo $(cat a.md) $(git cat-file -p HEAD | grep -c ^parent) $(git rev-list --count HEAD)' },
        ]),
      },
    });
    const number = open({ 'a.md': 'head', 'old.md': null, 'new.md': 'moved' });
    const opened = await run(pullRequestEvent(state, number));
    expect(logs(opened.jobs.a)).toEqual(['head 2 1']);
    expect(opened.concurrency).toEqual({ group: 'pr-1', cancelInProgress: true });
    expect(logs((await run(dispatchEvent(state))).jobs.a)).toEqual(['base 0 1']);
    expect(logs((await run(dispatchEvent(state, { ref: 'refs/pull/1/head' }))).jobs.a)).toEqual(['head 1 1']);
    expect(state.item(number).pull.files).toEqual([
      { filename: 'a.md', status: 'modified', patch: expect.stringMatching(/^@@ -1 \+1 @@\n-base/) },
      { filename: 'new.md', status: 'renamed', previous_filename: 'old.md' },
    ]);
  });

  it('passes outputs and artifacts on, and skips what follows a failure unless told otherwise', async () => {
    const { state, run } = await start({
      on: 'push',
      jobs: {
        a: job(
          [
            {
              id: 'one',
              run: 'echo "x=$X" >> "$GITHUB_OUTPUT"; echo kept > f.txt',
              env: { X: '${{ vars.X }}' },
            },
            { run: 'exit 1' },
            { run: 'echo never' },
            { if: 'failure()', uses: 'actions/upload-artifact@v7', with: { name: 'f', path: 'f.txt' } },
          ],
          { outputs: { x: '${{ steps.one.outputs.x }}' } },
        ),
        b: job([{ run: 'true' }], { needs: 'a', if: "needs.a.outputs.x == '7'" }),
        c: job([{ run: 'echo ${{ needs.a.outputs.x }}' }], { needs: 'a', if: '${{ !cancelled() }}' }),
      },
    });
    const { jobs, artifacts, failures } = await run(pushEvent(state, []), { vars: { X: '7' } });
    expect([jobs.a.result, jobs.b.result, jobs.c.result]).toEqual(['failure', 'skipped', 'success']);
    expect([logs(jobs.a), logs(jobs.c)]).toEqual([[], ['7']]);
    expect(String(artifacts.f['f.txt'])).toBe('kept\n');
    expect(failures).toHaveLength(1);
  });

  it("gives the token the job's permissions, and a fork's no more than read", async () => {
    const script = `fetch(process.env.GITHUB_API_URL + '/repos/acme/docs/labels', { method: 'POST', body: '{"name":"a"}',
      headers: { authorization: 'token ' + process.env.TOKEN } }).then((reply) => console.log(String(reply.status)))`;
    const steps = [{ run: 'node -e "$SCRIPT"', env: { SCRIPT: script, TOKEN: '${{ github.token }}' } }];
    const { state, open, run } = await start({
      on: 'pull_request',
      permissions: { issues: 'write' },
      jobs: { a: job(steps), b: job(steps, { permissions: { contents: 'read' } }) },
    });
    const fork = await run(pullRequestEvent(state, open({ 'a.md': 'x' }, { fork: true })));
    const own = await run(pullRequestEvent(state, open({ 'a.md': 'y' })));
    expect([fork.jobs.a, own.jobs.a, own.jobs.b].flatMap(logs)).toEqual(['403', '201', '403']);
  });

  it('interrupts the running step when cancelled, and then runs only what is meant for that', async () => {
    const { state, run } = await start({
      on: 'push',
      jobs: {
        a: job([{ run: 'exec sleep 60' }, { run: 'echo never' }, { if: 'always()', run: 'echo last' }]),
      },
    });
    const { jobs } = await run(pushEvent(state, []), { cancel: AbortSignal.timeout(500) });
    expect([jobs.a.result, logs(jobs.a)]).toEqual(['cancelled', ['last']]);
  });

  it('loads under plain node, as the demo needs', () => {
    const script = `console.log(typeof (await import('${import.meta.dirname}/workflow.ts')).runWorkflow)`;
    expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', script]))).toBe('function\n');
  });
});
