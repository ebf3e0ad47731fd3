import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { commitAll, folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { checkRuns } from '@docs-review/testkit/github/routes/check-runs';
import { pullRequestEvent, pushEvent } from '@docs-review/testkit/github/webhooks';
import { buildWithHugo } from '@docs-review/testkit/hugo';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { beforeAll, expect, it } from 'vitest';

const page = (title, body = 'Some words for a reader to read.') => `---\ntitle: ${title}\n---\n\n${body}\n`;
const LAYOUT =
  '<html><head><title>{{ .Title }}</title>{{ partial "docs-review-commit.html" . }}</head><body><main><h1>{{ .Title }}</h1>{{ .Content }}</main></body></html>';
const FRESH_SITE = {
  'config.toml': "baseURL = 'https://example.org/'\ndisableKinds = ['taxonomy', 'term']",
  'layouts/_default/single.html': LAYOUT,
  'layouts/_default/list.html': LAYOUT,
  'content/_index.md': page('Home'),
  'content/kettle/_index.md': page('Kettle'),
  'content/kettle/descale.md': page('Descale'),
  'content/toaster/_index.md': page('Toaster'),
};

/** The PATH of a user's shell: without this project's own Node and tools, so with the machine's Node. */
const PATH = process.env.PATH.split(path.delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(path.delimiter);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { PATH, HOME: folderWith(), npm_config_offline: 'true', npm_config_update_notifier: 'false' },
  });

function install(from) {
  const prefix = folderWith();
  run(prefix, 'npm', 'install', '--prefix', prefix, '--no-audit', from);
  return path.join(prefix, 'node_modules/.bin/docs-review');
}

let command;
beforeAll(() => {
  const packed = folderWith();
  run(PROJECT_ROOT, 'npm', 'pack', '--pack-destination', packed);
  command = install(path.join(packed, readdirSync(packed)[0]));
});

it('goes from init, through a pull request, to labels and a completed check run', async () => {
  const origin = folderWith(FRESH_SITE);
  run(origin, command, 'init', '--uses', `acme/docs-review@${'1'.repeat(40)}`);
  commitAll(origin);
  const github = await githubForTest();
  const workflow = (name, event, vars) =>
    runWorkflow(path.join(origin, `.github/workflows/${name}.yml`), { github, origin, event, vars });
  const synced = await workflow('label-sync', pushEvent(github.state, ['data/products.yml']));
  expect(synced.failures).toEqual([]);
  expect(github.state.findLabel('product:toaster').color).toMatch(/^ffa500$/i);

  const changes = {
    'content/kettle/descale.md': page(
      'Descale',
      'Boil the water first.\n\nRead [the safety notes](/kettle/safety notes/) too.',
    ),
  };
  const number = openPullRequest(github.state, origin, { changes });
  const partial = 'layouts/partials/docs-review-commit.html';
  const site = { ...FRESH_SITE, ...changes, [partial]: readFileSync(path.join(origin, partial), 'utf8') };
  const preview = await previewForTest(
    await buildWithHugo(site, { HUGO_COMMIT: github.state.item(number).pull.head.sha }),
  );
  const event = pullRequestEvent(github.state, number);
  const runs = await Promise.all([
    workflow('auto-label', event),
    workflow('doc-review', event, { DOCS_PREVIEW_URL: preview.url }),
  ]);

  expect(runs.flatMap(({ failures }) => failures)).toEqual([]);
  expect(github.state.labelsOf(number)).toEqual(['product:kettle']);
  expect(checkRuns(github.state)).toMatchObject([
    {
      status: 'completed',
      conclusion: 'neutral',
      output: { summary: expect.stringContaining('commit marker') },
      annotations: [{ path: 'content/kettle/descale.md', start_line: 7 }],
    },
  ]);
});

it('installs from a git URL with npm alone', () => {
  const repository = folderWith();
  for (const file of [
    'package.json',
    'pnpm-workspace.yaml',
    '.gitignore',
    'packages/cli/package.json',
    'packages/cli/dist',
  ]) {
    cpSync(path.join(PROJECT_ROOT, file), path.join(repository, file), { recursive: true });
  }
  commitAll(repository);
  const { total } = JSON.parse(
    run(folderWith(FRESH_SITE), install(`git+file://${repository}`), 'pages', '--all', '--json'),
  );
  expect(total).toBe(4);
});

it("ships its licence, its dependencies' licences and the schemas", () => {
  const installed = path.join(command, '../../docs-review');
  expect(
    ['LICENSE', 'schemas/docs-review.schema.json'].filter((file) => !existsSync(path.join(installed, file))),
  ).toEqual([]);
  const bundles = [
    path.join(installed, 'packages/cli'),
    ...readdirSync(`${PROJECT_ROOT}/actions`).map((name) => `${PROJECT_ROOT}/actions/${name}`),
  ];
  for (const bundle of bundles) {
    const read = (name) => readFileSync(`${bundle}/dist/${name}`, 'utf8');
    const code = readdirSync(`${bundle}/dist`).map(read).join('\n');
    const bundled = new Set(
      Array.from(code.matchAll(/MODULE: .*node_modules\/((?:@[^/]+\/)?[^/]+)/g), ([, name]) => name),
    );
    const credited = read('licenses.txt').split('\n');
    expect(bundled.size).toBeGreaterThan(3);
    expect(
      [...bundled].filter((name) => !credited.includes(name)),
      bundle,
    ).toEqual([]);
  }
});
