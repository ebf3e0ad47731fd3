// The shipped review on a hosted preview, where the checkout, the preview and GitHub's list of files disagree.
import { readFileSync } from 'node:fs';
import { builtPage } from '@docs-review/testkit/built-site';
import { commitAll, folderWith, git, PROJECT_ROOT, writeFiles } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { checkRuns } from '@docs-review/testkit/github/routes/check-runs';
import { pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { expect, it } from 'vitest';

/** Without Copilot's job, and with no wait: nothing here is on its way. */
const SHIPPED = readFileSync(`${PROJECT_ROOT}/.github/workflows/doc-review.yml`, 'utf8')
  .replace(/^ {2}copilot:[^]*/m, '')
  .replace(/^( +)preview-url:/m, '$1timeout: 0\n$&');
const GUIDE =
  '---\ntitle: Install\n---\n\nInstall the agent on each host.\n\nThen start it with the default settings.\n';
const EDIT = { 'example/content/guide.md': `${GUIDE}\nTODO: explain the flags.\n` };
const built = (folder) => ({
  'index.html': builtPage(),
  [`${folder}/index.html`]: builtPage('<p>TODO: explain the flags.</p>'),
});

async function scene(files = {}) {
  const github = await githubForTest();
  const origin = folderWith({ 'example/hugo.toml': '', 'example/content/guide.md': GUIDE, ...files });
  const start = commitAll(origin);

  async function review({ changes = EDIT, meanwhile, served = built('guide'), ref, ...options } = {}) {
    if (meanwhile) writeFiles(origin, meanwhile);
    if (meanwhile) commitAll(origin);
    const number = openPullRequest(github.state, origin, { changes, start: meanwhile ? start : 'main' });
    const workflow = ref ? SHIPPED.replaceAll('${{ env.REVIEWED_REF }}', ref) : SHIPPED;
    const run = await runWorkflow(`${folderWith({ 'review.yml': workflow })}/review.yml`, {
      ...{ github, origin, event: pullRequestEvent(github.state, number), ...options },
      vars: { DOCS_PREVIEW_URL: (await previewForTest(served)).url },
    });
    return { ...run, check: checkRuns(github.state).at(-1) };
  }
  return { github, origin, review };
}

const ON_THE_BRANCH = [{ path: 'example/content/guide.md', start_line: 9, title: 'placeholder' }];
const MOVE = {
  'example/content/guide.md': null,
  'example/content/setup.md': GUIDE.replace('---\n', '---\nweight: 1\n'),
};

it.each([
  ['the merge', 'the merge', undefined, 'setup', '/setup/'],
  ['the merge', 'the head', undefined, 'guide', '/setup/ was read at /guide/'],
  ['the head', 'the merge', 'refs/pull/1/head', 'setup', '/guide/ was read at /setup/'],
])(
  'finds a page that the base has moved, with %s checked out and %s built',
  async (_, __, ref, folder, said) => {
    const { review } = await scene();
    const { failures, check } = await review({ meanwhile: MOVE, served: built(folder), ref });
    expect(failures).toEqual([]);
    expect(check.annotations).toMatchObject(ON_THE_BRANCH);
    expect(check.output.summary).toContain(said);
    expect(check.output.text).toContain(`/${folder}/)`);
  },
);

it("leaves out, and names, a page that only the base has when the branch's own preview lacks it", async () => {
  const stub = '---\ntitle: Install\nsource: /shared/steps.md\n---\n';
  const { review } = await scene({
    'example/hugo.toml': 'ignoreFiles = ["shared/"]',
    'example/content/guide.md': stub,
    'example/content/shared/steps.md': 'Start it.\n',
  });
  const { check } = await review({
    changes: { 'example/content/shared/steps.md': 'TODO: explain the flags.\n' },
    meanwhile: { 'example/content/added.md': stub },
  });
  expect(check.annotations).toMatchObject([{ title: 'placeholder' }]);
  expect(check.output.summary).toContain('/added/ is not in it');
});

it('uses the configuration of the base for a branch that is older than the set-up', async () => {
  const { review } = await scene({ 'other/hugo.toml': '', 'other/content/a.md': GUIDE });
  const { check } = await review({ meanwhile: { '.github/docs-review.yml': 'site: example\n' } });
  expect(check.annotations).toMatchObject(ON_THE_BRANCH);
});

it('has git list the files when GitHub answers 422, and carries on where artifacts cannot be uploaded', async () => {
  const { github, review } = await scene();
  github.fail(
    /files$/,
    { status: 422, body: { message: 'Sorry, this diff is taking too long to generate.' } },
    Infinity,
  );
  const { jobs, artifacts, check } = await review({
    meanwhile: { 'example/content/new.md': GUIDE },
    isEnterpriseServer: true,
  });
  expect([jobs.resolve.outputs.total, jobs.check.result, artifacts]).toEqual(['1', 'success', {}]);
  expect(check.annotations).toMatchObject(ON_THE_BRANCH);
});

it('gives sample pages to a pull request that moves the submodule of the theme', async () => {
  const theme = folderWith({ 'layouts/_default/single.html': '{{ .Content }}' });
  commitAll(theme);
  const { origin, review } = await scene({ 'example/hugo.toml': 'theme = "plain"' });
  git(
    origin,
    '-c',
    'protocol.file.allow=always',
    'submodule',
    'add',
    '--quiet',
    `file://${theme}`,
    'example/themes/plain',
  );
  commitAll(origin);
  commitAll(theme);
  git(`${origin}/example/themes/plain`, 'pull', '--quiet');
  const { jobs } = await review({ changes: {}, env: { CHROME_PATH: '/no/such/browser' } });
  expect(JSON.parse(jobs.resolve.outputs.urls)).toContainEqual(
    expect.objectContaining({ via: 'example/themes/plain' }),
  );
  expect(JSON.parse(jobs.resolve.outputs.findings)).toEqual([]);
});
