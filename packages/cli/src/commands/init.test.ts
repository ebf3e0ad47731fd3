import { readFileSync } from 'node:fs';
import { runCommand } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { actionlintProblems, HAS_ACTIONLINT } from '@docs-review/testkit/workflow/actionlint';
import { workflowProblems } from '@docs-review/testkit/workflow/problems';
import { load } from 'js-yaml';
import { expect, it } from 'vitest';

const page = (title) => `---\ntitle: ${title}\n---\n`;
const SITE = {
  'hugo.toml': '',
  'content/about/index.md': page('About'),
  'content/shared/intro.md': 'Text.',
  'content/kettle/_index.md': page('Kettle'),
  'content/oven/_index.md': page('Oven'),
  'content/oven/v1/_index.md': page('One'),
  'content/oven/v2/_index.md': page('Two'),
  'content/tools/whisk/_index.md': page('Whisk'),
  'content/tools/sieve/_index.md': page('Sieve'),
};

async function init(files, ...flags) {
  const cwd = folderWith(files);
  const { json } = await runCommand(['init', '--uses', 'acme/docs-review@v1', '--json', ...flags], { cwd });
  return { cwd, ...json, read: (file) => readFileSync(`${cwd}/${file}`, 'utf8') };
}

it('proposes products from the content folders', async () => {
  expect(load((await init(SITE)).read('data/products.yml'))).toEqual({
    kettle: { name: 'Kettle', content_path: 'kettle', label_group: 'kettle' },
    oven: {
      name: 'Oven',
      content_path: { v1: 'oven/v1', v2: 'oven/v2' },
      label_group: { v1: 'oven-v1', v2: 'oven-v2' },
    },
    'tools-sieve': { name: 'Sieve', content_path: 'tools/sieve', label_group: 'tools-sieve' },
    'tools-whisk': { name: 'Whisk', content_path: 'tools/whisk', label_group: 'tools-whisk' },
  });
});

it('writes workflows that pass the same test as ours, and name nothing of this repository', async () => {
  const { files, read } = await init({ ...SITE, 'api-docs/kettle/api.yml': 'openapi: 3.0.0' });
  const workflows = files.filter((file) => file.includes('/workflows/'));
  expect(workflows).toHaveLength(4);
  for (const file of workflows) expect(await workflowProblems(read(file))).toEqual([]);
  for (const file of files) expect(read(file), file).not.toMatch(/\.\/actions|example\/|influx/i);
  expect(load(read('.github/workflows/doc-review.yml')).on.pull_request.paths).toEqual(
    expect.arrayContaining(['content/**', 'layouts/**', 'hugo.*']),
  );
  expect(read('.github/LABEL_GUIDE.md')).toContain('product:oven-v2');
});

it.skipIf(!HAS_ACTIONLINT).each([[[]], [['--build', 'hugo --title "Docs: #1"']]])(
  'writes workflows that pass actionlint, given %j (needs actionlint)',
  async (flags) => {
    const { files, read } = await init(
      { ...SITE, 'api-docs/a.yml': 'openapi: 3.0.0', '.gitmodules': '', 'package.json': '{}' },
      ...flags,
      '--with',
      'assign-agent,review-metrics,nudge-stale-drafts',
    );
    expect(
      files.filter((file) => file.includes('/workflows/')).flatMap((file) => actionlintProblems(read(file))),
    ).toEqual([]);
  },
);

it('writes the one-step review for --build, and asks for no preview, marker or baseline', async () => {
  const build = 'npm ci\nhugo --title "Docs: #1"';
  const pins = { '.gitmodules': '', 'netlify.toml': '[build.environment]\nHUGO_VERSION = "0.157.0"' };
  const { files, next, read } = await init({ ...SITE, ...pins }, '--build', build);
  const workflow = read('.github/workflows/doc-review.yml');
  expect(await workflowProblems(workflow)).toEqual([]);
  expect(load(workflow).jobs.review.steps.slice(0, 3)).toMatchObject([
    { with: { submodules: 'recursive', 'persist-credentials': false } },
    { with: { 'hugo-version': '0.157.0' } },
    { uses: 'acme/docs-review@v1', with: { build } },
  ]);
  expect([...files, ...next].join()).not.toMatch(/preview|commit\.html|baseline|version of Hugo/i);
});

const IN_FOLDER = { 'site/hugo.toml': '', 'site/content/a.md': page('A'), 'site/package.json': '{}' };

it.each([
  [
    { ...SITE, 'package.json': '{}', 'yarn.lock': '', '.nvmrc': '22' },
    'hugo',
    [{ with: { 'node-version-file': '.nvmrc' } }, { run: 'yarn install --frozen-lockfile' }],
  ],
  [
    IN_FOLDER,
    'npm run build',
    [{ with: { 'node-version': 'lts/*' } }, { run: 'npm install', 'working-directory': 'site' }],
  ],
  [{ ...IN_FOLDER, 'package-lock.json': '{}' }, 'hugo', [{}, { run: 'npm ci' }]],
  [IN_FOLDER, 'npm ci && hugo', []],
  [SITE, 'hugo', []],
])(
  "installs the site's packages before the review, unless the build does (%#)",
  async (files, build, added) => {
    const workflow = (await init(files, '--build', build)).read('.github/workflows/doc-review.yml');
    expect(load(workflow).jobs.review.steps.slice(2, -2)).toMatchObject(added);
    expect(await workflowProblems(workflow)).toEqual([]);
  },
);

it("never says to delete a doc-review.yml that is the repository's own, or already the one-step review", async () => {
  const own = await init({ ...SITE, '.github/workflows/doc-review.yml': 'on: push' }, '--build', 'hugo');
  expect(own.next.filter((step) => step.includes('doc-review.yml'))).toEqual([
    expect.stringContaining('Rename'),
  ]);

  const { cwd } = await init(SITE, '--build', 'hugo');
  const again = await runCommand(['init', '--uses', 'acme/docs-review@v1', '--json'], { cwd });
  expect(again.json).toMatchObject({ files: [], next: [] });
});

it('recommends --build when it is not given', async () => {
  expect((await init(SITE)).next).toContainEqual(expect.stringMatching(/^Recommended.*--build hugo/));
});

it('proposes no second label for a product that labeler.yml labels, and says so', async () => {
  const labeler =
    "Kettles: ['content/kettle/**']\nOvens: ['content/oven/v*/**']\ndocumentation: ['content/**']";
  const { next, read } = await init({ ...SITE, '.github/labeler.yml': labeler });
  expect(Object.keys(load(read('data/products.yml')))).toEqual(['tools-sieve', 'tools-whisk']);
  expect(next).toContainEqual(expect.stringContaining('labeler.yml already labels kettle, oven,'));
});

it('writes no products, and no workflow that needs them, for the manual of one product', async () => {
  const { files } = await init({ 'hugo.toml': '', 'content/docs/guides/a.md': page('A') });
  expect(files.filter((file) => /products|auto-label/.test(file))).toEqual([]);
});

it('leaves out the OpenAPI workflow where there is no spec', async () => {
  expect((await init(SITE)).files).not.toContain('.github/workflows/openapi-links.yml');
});

it('overwrites nothing, and says what is left to do', async () => {
  const own = { 'AGENTS.md': 'Ours.', 'data/products.yml': 'k: {content_path: kettle, label_group: k}' };
  const { cwd, kept, next, read } = await init({ ...SITE, ...own });
  expect(Object.fromEntries(kept.map((file) => [file, read(file)]))).toEqual(own);
  expect(next).toContainEqual(expect.stringContaining('docs-review-commit.html'));
  expect((await runCommand(['init', '--uses', 'acme/other@v2', '--json'], { cwd })).json.files).toEqual([]);
});

it('finds a site in a folder of the repository', async () => {
  const { cwd, read } = await init(
    Object.fromEntries(Object.entries(SITE).map(([file, text]) => [`website/${file}`, text])),
  );
  expect(load(read('.github/workflows/doc-review.yml')).on.pull_request.paths).toContain('website/**');
  const { json } = await runCommand(['review', '--files', '-', '--json'], {
    cwd,
    stdin: 'website/content/kettle/_index.md',
  });
  expect(json).toMatchObject({ labels: [{ name: 'product:kettle' }], pages: [{ url: '/kettle/' }] });
});

it.each([
  [SITE, [], '--uses is missing'],
  [
    { ...SITE, 'data/labels.yml': 'ok: OK' },
    ['--uses', 'acme/docs-review@v1'],
    'name another file with "labels:"',
  ],
  [SITE, ['--uses', 'acme/docs-review'], '--uses cannot be "acme/docs-review"'],
  [{ 'README.md': '' }, ['--uses', 'acme/docs-review@v1'], 'no Hugo configuration'],
])('refuses what it cannot work from (%#)', async (files, args, error) => {
  expect(await runCommand(['init', ...args], { cwd: folderWith(files) })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(error),
  });
});

it('writes the workflows that mention people or cost money only when they are named', async () => {
  const extras = (files) => files.filter((file) => /nudge|metrics|assign/.test(file));
  expect(extras((await init(SITE, '--with', 'review-metrics')).files)).toEqual([
    '.github/workflows/review-metrics.yml',
  ]);

  const { cwd, files, next, read } = await init(
    SITE,
    '--with',
    'assign-agent,review-metrics',
    '--with',
    'nudge-stale-drafts',
  );
  expect(extras(files)).toHaveLength(3);
  for (const file of extras(files)) {
    expect(await workflowProblems(read(file))).toEqual([]);
    expect(read(file)).toMatch(/steps:\n +- uses: acme\/docs-review\/actions\/[\w-]+@v1\n/);
  }
  expect(next.join()).toContain('DOCS_AGENT_TOKEN');

  const mistyped = await runCommand(['init', '--uses', 'a/b@v1', '--with', 'review-metric'], { cwd });
  expect(mistyped).toMatchObject({ status: 2, stderr: expect.stringContaining('"review-metrics"') });
});
