// The whole path of a new user: `init --build hugo`, and then pull requests under the workflow that it wrote.
import { readFileSync } from 'node:fs';
import { runCommand } from '@docs-review/testkit/command';
import { commitAll, folderWith, git, PROJECT_ROOT, writeFiles } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { checkRuns } from '@docs-review/testkit/github/routes/check-runs';
import { comments } from '@docs-review/testkit/github/routes/comments';
import { reviews } from '@docs-review/testkit/github/routes/reviews';
import { dispatchEvent, pullRequestEvent, pushEvent } from '@docs-review/testkit/github/webhooks';
import { HAS_HUGO, OFFLINE } from '@docs-review/testkit/real-hugo';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { dump, load } from 'js-yaml';
import { describe, expect, it } from 'vitest';

const page = (title, ...paragraphs) => `---\ntitle: ${title}\n---\n\n${paragraphs.join('\n\n')}\n`;
const layout = (extra = '') =>
  `<html><head><title>{{ .Title }}</title></head><body><main><h1>{{ .Title }}</h1>{{ .Content }}${extra}</main></body></html>`;
const STEPS = [
  'Unplug the kettle and let it cool.',
  'Fill it with vinegar and water.',
  'Rinse it twice before use.',
];
const BROKEN = 'Read [the safety notes](/kettle/safty/) first.';
const SITE = {
  'hugo.toml': "baseURL = 'https://example.org/'\ntheme = 'plain'\ndisableKinds = ['taxonomy', 'term']\n",
  'content/_index.md': page('Home', 'Manuals for the things in your kitchen.'),
  'content/kettle/_index.md': page('Kettle', 'It boils a litre in two minutes.'),
  'content/kettle/descale.md': page('Descale', ...STEPS),
  'content/kettle/safety.md': page('Safety', 'Keep the base dry at all times.'),
  'content/toaster/_index.md': page('Toaster', 'It browns two slices at a time.'),
};
/** On the branch, the broken link is on line 11. */
const EDIT = { 'content/kettle/descale.md': page('Descale', ...STEPS, BROKEN) };

async function adopt(files = {}) {
  const theme = folderWith({
    'layouts/_default/single.html': layout(),
    'layouts/_default/list.html': layout(),
  });
  commitAll(theme);
  const origin = folderWith({ ...SITE, ...files });
  git(origin, 'init', '--quiet');
  git(
    origin,
    '-c',
    'protocol.file.allow=always',
    'submodule',
    'add',
    '--quiet',
    `file://${theme}`,
    'themes/plain',
  );
  await runCommand(['init', '--uses', `acme/docs-review@${'1'.repeat(40)}`, '--build', 'hugo'], {
    cwd: origin,
  });
  commitAll(origin);
  const github = await githubForTest();
  const written = `${origin}/.github/workflows/doc-review.yml`;

  /** `adjust` changes the written workflow, as its owner might. */
  async function run(event, { adjust, env, ...options } = {}) {
    const workflow = load(readFileSync(written, 'utf8'));
    adjust?.(workflow.jobs.review.steps.find(({ id }) => id === 'review').with, workflow);
    const path = adjust ? `${folderWith({ 'workflow.yml': dump(workflow) })}/workflow.yml` : written;
    const result = await runWorkflow(path, {
      github,
      origin,
      event,
      env: { ...OFFLINE, ...env },
      ...options,
    });
    const step = result.jobs.review?.steps.find(({ name }) => name === 'review');
    return { ...result, step, check: checkRuns(github.state).at(-1) };
  }

  /** Opens a pull request from where `main` is, after `main` has gained `meanwhile`. */
  function propose(changes, { meanwhile, ...seed } = {}) {
    const start = git(origin, 'rev-parse', 'main');
    if (meanwhile) writeFiles(origin, meanwhile);
    if (meanwhile) commitAll(origin);
    const number = openPullRequest(github.state, origin, { changes, start, ...seed });
    return pullRequestEvent(github.state, number);
  }
  return { github, origin, theme, run, propose };
}

describe.skipIf(!HAS_HUGO)('the one-step review (needs Hugo)', () => {
  const meanwhile = {
    'content/kettle/descale.md': page('Descale', 'Do this once a month.', ...STEPS),
    'content/toaster/_index.md': page('Toaster', 'It browns four slices, says [nobody](/nowhere/).'),
  };

  it("shows only the branch's own changes and findings, on the branch's lines, when the base has moved on", async () => {
    const { github, run, propose } = await adopt();
    const { failures, check, step, artifacts } = await run(propose(EDIT, { meanwhile }));

    expect([failures, step.warnings]).toEqual([[], []]);
    expect(check).toMatchObject({
      head_sha: github.state.item(1).pull.head.sha,
      conclusion: 'neutral',
      output: { title: expect.stringMatching(/^1 new .*1 change on 1 page$/) },
      annotations: [{ path: 'content/kettle/descale.md', start_line: 11, title: 'broken-link' }],
    });
    expect(check.output.text).toMatch(
      /descale\.md:11[^]*the safety notes|the safety notes[^]*descale\.md:11/,
    );
    expect(check.output.text).not.toMatch(/toaster|once a month/i);
    expect(step.outputs['changed-pages']).toBe('1');
    expect(String(artifacts['visual-review.html']['visual-review.html'])).toContain('the safety notes');
    expect([comments(github.state), reviews(github.state)]).toEqual([[], []]);
  });

  it("gives a fork its review as the job's summary and annotations", async () => {
    const { run, propose } = await adopt();
    const { failures, check, step } = await run(propose(EDIT, { meanwhile, fork: true }));
    expect([failures, check]).toEqual([[], undefined]);
    expect(step.summary).toMatch(/1 change on 1 page[^]*safty/);
    expect(step.commands.filter(({ properties }) => properties.title === 'broken-link')).toMatchObject([
      { properties: { file: 'content/kettle/descale.md', line: '11' } },
    ]);
  });

  it("keeps the token, the header and the runner's files from the build, whose output stays text", async () => {
    const { run, propose } = await adopt();
    const seen = `${folderWith()}/environment`;
    const { failures, step } = await run(propose(EDIT), {
      env: {
        ACTIONS_RUNTIME_TOKEN: 'runtime',
        ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'oidc',
        HUGO_PARAMS_X: 'kept',
      },
      adjust(inputs, { jobs }) {
        inputs.build = `env >> ${seen} && git config --list >> ${seen} && echo ::add-mask::hugo && hugo`;
        inputs['preview-header'] = 'Authorization: Bearer open-sesame';
        jobs.review.env = { ANY_NAME: 'x-${{ github.token }}', BYPASS: 'open-sesame' };
        delete jobs.review.steps[0].with['persist-credentials'];
      },
    });
    const environment = readFileSync(seen, 'utf8');
    expect([failures, environment.match(/^HUGO_PARAMS_X=kept$/gm).length]).toEqual([[], 2]);
    expect(environment).not.toMatch(/ghs_|open-sesame|extraheader|^(INPUT|ACTIONS|STATE)_/m);
    expect(environment).not.toMatch(/^GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)=/m);
    expect(step.commands.map(({ message }) => message)).not.toContain('hugo');
    expect(step.warnings).toEqual([expect.stringContaining('persist-credentials: false')]);
  });

  it.each(['pull_request_target', 'workflow_dispatch', 'pull_request'])(
    "refuses to build a fork's code in a %s run that is not its own",
    async (name) => {
      const { github, run, propose } = await adopt();
      propose(EDIT, { fork: true });
      const events = {
        pull_request_target: pullRequestEvent(github.state, 1, 'opened', name),
        workflow_dispatch: dispatchEvent(github.state),
        pull_request: propose(EDIT),
      };
      const { step } = await run(events[name], {
        adjust(inputs, workflow) {
          Object.assign(inputs, { 'pr-number': 1, build: 'echo BUILT' });
          workflow.on = name;
        },
      });
      expect([step.status, step.errors]).toEqual([1, [expect.stringContaining('Refused to build #1')]]);
      expect(step.log).not.toContain('BUILT');
    },
  );

  it('fetches the merge in a manual run, links to the preview, comments, and suggests the fix', async () => {
    const { github, run, propose } = await adopt();
    const headed = { 'content/kettle/safety.md': page('Safety', '## Dry base', 'Keep the base dry.') };
    const link = (anchor) => `Read [the safety notes](/kettle/safety/#${anchor}) first.`;
    propose(
      { 'content/kettle/descale.md': page('Descale', ...STEPS, link('Dry_Base')) },
      { meanwhile: { ...meanwhile, ...headed } },
    );
    const { failures } = await run(dispatchEvent(github.state), {
      adjust(inputs, workflow) {
        Object.assign(inputs, {
          'pr-number': 1,
          'preview-url': 'http://127.0.0.1:1/pr-{pr}/',
          comment: true,
          suggest: true,
        });
        workflow.on = 'workflow_dispatch';
        workflow.permissions['pull-requests'] = 'write';
      },
    });
    expect(failures).toEqual([]);
    expect(comments(github.state)[0].body).toContain('(http://127.0.0.1:1/pr-1/kettle/descale/)');
    expect(reviews(github.state)).toMatchObject([
      { comments: [{ line: 11, body: expect.stringContaining(`suggestion\n${link('dry-base')}\n`) }] },
    ]);
  });

  it('compares a branch that GitHub cannot merge with the commit that it started from', async () => {
    const { github, origin, run, propose } = await adopt();
    propose(EDIT, { meanwhile });
    git(origin, 'update-ref', '-d', 'refs/pull/1/merge');
    const { failures, check, step } = await run(dispatchEvent(github.state), {
      adjust(inputs, workflow) {
        inputs['pr-number'] = 1;
        workflow.on = 'workflow_dispatch';
      },
    });
    expect([failures, step.outputs['changed-pages']]).toEqual([[], '1']);
    expect(check.annotations).toMatchObject([{ start_line: 11, title: 'broken-link' }]);
    expect(check.output.summary).toContain('the commit that it started from');
  });

  it("puts a build's error on its line, and records it for the metrics as a finding", async () => {
    const { run, propose } = await adopt();
    const { check } = await run(propose({ 'content/kettle/safety.md': page('Safety', '{{< nope >}}') }));
    expect(check).toMatchObject({
      conclusion: 'neutral',
      external_id: 'docs-review:findings',
      annotations: [{ path: 'content/kettle/safety.md', start_line: 5, title: 'build-error' }],
    });
  });

  it('builds each side with its own commit of the theme, when the pull request moves the submodule', async () => {
    const { origin, theme, run, propose } = await adopt();
    writeFiles(theme, { 'layouts/_default/single.html': layout('<p>Was this page of any help to you?</p>') });
    commitAll(theme);
    git(`${origin}/themes/plain`, 'pull', '--quiet');
    const { failures, check, step } = await run(propose({}), {
      adjust: (inputs) => (inputs.screenshots = false),
    });
    expect([failures, step.outputs['changed-pages']]).toEqual([[], '2']);
    expect(check.output.summary).not.toContain('could not be built');
  });

  it('fetches the history for a site that shows the last commit of each page, so only the edited page differs', async () => {
    const { run, propose } = await adopt({
      'hugo.toml': `enableGitInfo = true\n${SITE['hugo.toml']}`,
      'layouts/_default/single.html': layout('<p>This page was last changed in {{ .GitInfo.Hash }}.</p>'),
    });
    const { failures, step } = await run(propose(EDIT, { meanwhile }));
    expect([failures, step.outputs['changed-pages']]).toEqual([[], '1']);
  });

  it('says so when the checkout has left the theme out', async () => {
    const { run, propose } = await adopt();
    const adjust = (_, { jobs }) => delete jobs.review.steps[0].with.submodules;
    const { check } = await run(propose(EDIT), { adjust });
    expect(check.output.summary).toContain('The submodule themes/plain is not checked out');
  });

  it("re-uses the base's build with the manual's recipe, and never another commit's", async () => {
    const { github, run, propose } = await adopt();
    const manual = readFileSync(`${PROJECT_ROOT}/docs/visual-review.md`, 'utf8');
    const recipe = manual.split("## Caching the base's build")[1].matchAll(/```yaml\n(.*?)```/gs);
    const [{ on }, [restore, review, save]] = Array.from(recipe, ([, yaml]) => load(yaml));
    const adjust = (inputs, workflow) => {
      Object.assign(inputs, review.with);
      Object.assign(workflow.on, on);
      workflow.jobs.review.steps.splice(2, 0, restore);
      workflow.jobs.review.steps.push(save);
    };
    const runner = { caches: new Map(), workspace: folderWith() };
    expect((await run(pushEvent(github.state, ['hugo.toml']), { adjust, ...runner })).failures).toEqual([]);

    const hit = await run(propose(EDIT), { adjust, ...runner });
    const miss = await run(propose(EDIT, { meanwhile }), { adjust, ...runner });
    expect([hit, miss].map(({ step }) => step.log.includes('Re-using'))).toEqual([true, false]);
    expect([hit, miss].map(({ step }) => step.outputs['changed-pages'])).toEqual(['1', '1']);
  });
});
