import { readFileSync } from 'node:fs';
import { runAction } from '@docs-review/testkit/action';
import { commitAll, folderWith } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { dispatchEvent, pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { describe, expect, it } from 'vitest';

const FILE = 'api-docs/alpha/v1/ref.yml';
const SPEC = `openapi: 3.0.0
info:
  description: |
    [Long gone](/influxdb/version/gone/)
    [Write](/influxdb/version/write/)
    [Old](/old/)
`;
const WRITE_PAGE = '---\ntitle: Write\n---\nText.\n';
const SITE = { [FILE]: SPEC, 'content/alpha/v1/_index.md': '---\naliases: [/old/]\n---\n' };

const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const run = (workspace, inputs, options) =>
  runAction('openapi-link-transform', { workspace, inputs, ...options });

it('writes only when told to', async () => {
  const workspace = folderWith({ [FILE]: SPEC });
  const rewritten = SPEC.replaceAll('/influxdb/version/', '/alpha/v1/');
  const { outputs } = await run(workspace, { specs: 'api-docs/**/*.{yml,json}', 'output-dir': 'out' });
  expect(outputs).toMatchObject({ rewritten: '2', 'broken-links': '0' });
  expect(readFileSync(`${workspace}/out/${FILE}`, 'utf8')).toBe(rewritten);
  await run(workspace, {});
  expect(readFileSync(`${workspace}/${FILE}`, 'utf8')).toBe(SPEC);
  await run(workspace, { write: true });
  expect(readFileSync(`${workspace}/${FILE}`, 'utf8')).toBe(rewritten);
});

it("checks links to the site's own host once base-url names it", async () => {
  const workspace = folderWith({ ...SITE, [FILE]: 'description: "[Gone](https://example.com/docs/gone/)"' });
  const brokenLinks = async (inputs) =>
    (await run(workspace, { 'validate-links': true, ...inputs })).outputs['broken-links'];
  expect(await brokenLinks({})).toBe('0');
  expect(await brokenLinks({ 'base-url': 'https://example.com/docs/' })).toBe('1');
});

it('reports as annotations, a summary and a JSON file, with no token and no pull request', async () => {
  const workspace = folderWith(within('docs', SITE));
  const { status, outputs, log, summary } = await run(workspace, {
    root: 'docs',
    'validate-links': true,
    token: '',
  });
  expect(status).toBe(0);
  expect(outputs['broken-links']).toBe('2');
  expect(log).toContain(`::warning title=broken-link,file=docs/${FILE},line=4::/alpha/v1/gone/ leads to no`);
  expect(log).toContain(`::notice title=alias-link,file=docs/${FILE},line=6::`);
  expect(summary).toContain('### Broken links (2)');
  const report = JSON.parse(readFileSync(outputs['report-file'], 'utf8'));
  expect(report.links.map(({ status, line }) => [status, line])).toEqual([
    ['broken-link', 4],
    ['broken-link', 5],
    ['alias', 6],
  ]);
});

it('fails under fail-on, and still reports', async () => {
  const { status, outputs, summary } = await run(folderWith(SITE), {
    'validate-links': true,
    'fail-on': 'warning',
  });
  expect([status, outputs['broken-links']]).toEqual([1, '2']);
  expect(summary).toContain('/alpha/v1/gone/');
});

it.each([
  [{ specs: 'nothing/*.yml' }, 'No spec matches "nothing/*.yml"'],
  [{ write: 'nope' }, 'Input "write"'],
  [{ 'output-dir': '../out' }, 'outside the root'],
])('fails for %j', async (inputs, message) => {
  const { status, errors } = await run(folderWith(SITE), inputs);
  expect({ status, errors }).toEqual({ status: 1, errors: [expect.stringContaining(message)] });
});

it("keeps a spec's name and links as text", async () => {
  const spec = 'description: "<a href=\\"/a\\n::error::x|`<img src=x>##[error]\\">"';
  const workspace = folderWith({ 'content/_index.md': '', 'api-docs/a/b/\n::error::y.yml': spec });
  const { commands, log, summary } = await run(workspace, { 'validate-links': true });
  expect(commands.map(({ name }) => name)).toEqual(['warning']);
  expect(log).not.toContain('##[');
  expect(summary).toContain('| `` /a ::error::x\\|`<img src=x>##[error] `` |');
});

describe('when GitHub', () => {
  async function runOnRemoval(prepare) {
    const github = await githubForTest();
    const { number } = github.state.addPull({
      files: [{ filename: 'content/alpha/v1/write.md', status: 'removed' }],
    });
    const event = pullRequestEvent(github.state, number);
    prepare(github);
    return run(folderWith(SITE), { 'validate-links': true }, { github, event });
  }

  it("fails for a moment, the pull request's link still comes first", async () => {
    const { warnings } = await runOnRemoval((github) => github.fail(/\/files/, { status: 502, body: {} }, 2));
    expect(warnings[0]).toContain('The change to content/alpha/v1/write.md broke it.');
  });

  it('refuses the token, the links are checked all the same', async () => {
    const refusal = { status: 403, body: { message: 'Resource not accessible by integration' } };
    const { status, outputs, warnings } = await runOnRemoval((github) => github.fail(/\/pulls/, refusal));
    expect([status, outputs['broken-links']]).toEqual([0, '2']);
    expect(warnings[0]).toContain('cannot be told from the others');
  });
});

describe('the workflow', () => {
  async function runOn(eventOf) {
    const github = await githubForTest();
    const files = within('example', { ...SITE, 'content/alpha/v1/write.md': WRITE_PAGE });
    const origin = folderWith({ ...files, '.github/docs-review.yml': 'site: example' });
    commitAll(origin);
    const event = eventOf(github.state, origin);
    return runWorkflow('.github/workflows/openapi-links.yml', { github, origin, event });
  }
  const pullRequestWith = (changes) => (state, origin) =>
    pullRequestEvent(state, openPullRequest(state, origin, { changes, fork: true }));

  it('runs when only content changes, and lists first the link that the move broke', async () => {
    const { failures, jobs, artifacts } = await runOn(
      pullRequestWith(within('example/content/alpha/v1', { 'write.md': null, 'send.md': WRITE_PAGE })),
    );
    expect(failures).toEqual([]);
    const { summary, warnings } = jobs.check.steps[1];
    expect(summary).toMatch(
      /this pull request \(1\)[^#]*\/write\/.*\/send\/[^#]*### Other broken links \(1\)/,
    );
    expect(warnings[0]).toContain('/alpha/v1/write/');
    expect(Object.keys(artifacts)).toEqual(['openapi-links']);
  });

  it('runs by hand', async () => {
    const { failures, jobs } = await runOn((state) => dispatchEvent(state));
    expect(failures).toEqual([]);
    expect(jobs.check.steps[1].outputs['broken-links']).toBe('1');
  });

  it('does not run for a change that gives no page its URL', async () => {
    expect((await runOn(pullRequestWith({ 'README.md': 'Text' }))).triggered).toBe(false);
  });
});
