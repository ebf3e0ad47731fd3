import { readFileSync } from 'node:fs';
import { runAction } from '@docs-review/testkit/action';
import { folderWith } from '@docs-review/testkit/files';
import { PASSING_FAULTS } from '@docs-review/testkit/github/faults';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { expect, it } from 'vitest';

const PAGE = '---\ntitle: Page\n---\n';
const pages = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`content/p${index}.md`, PAGE]));

async function resolve(site, pull = {}, inputs = {}, prepare = () => {}) {
  const github = await githubForTest();
  const { number } = github.state.addPull({ files: Object.keys(site), ...pull });
  prepare(github);
  return runAction('resolve-review-urls', {
    github,
    inputs,
    workspace: folderWith(site),
    event: pullRequestEvent(github.state, number),
  });
}

it('gives the pages as an output and as urls.json', async () => {
  const { outputs, summary } = await resolve(pages(1));
  const expected = [{ file: 'content/p0.md', url: '/p0/', reason: 'changed', via: 'content/p0.md' }];
  expect(JSON.parse(outputs.urls)).toEqual(expected);
  expect(JSON.parse(readFileSync(outputs['urls-file'], 'utf8'))).toEqual(expected);
  expect(outputs).toMatchObject({ 'url-count': '1', total: '1', skipped: 'false', 'skip-reason': '' });
  expect(summary).toContain('`/p0/`');
});

it('keeps 50 of 51 pages, and says so', async () => {
  const { outputs, summary, warnings } = await resolve(pages(51));
  expect(outputs).toMatchObject({ 'url-count': '50', total: '51' });
  expect([summary, ...warnings]).toEqual([
    expect.stringContaining('50 of 51 pages'),
    expect.stringContaining('50 of 51 pages'),
  ]);
});

it('keeps an output small enough to be an input, and the file whole', async () => {
  const { outputs, warnings } = await resolve(pages(1500), {}, { 'max-pages': 0 });
  expect(Buffer.byteLength(outputs.urls)).toBeLessThan(128 * 1024);
  expect(JSON.parse(readFileSync(outputs['urls-file'], 'utf8'))).toHaveLength(1500);
  expect(warnings).toEqual([expect.stringContaining('of 1500 entries')]);
});

it('lists removed and unpublished pages apart, and is skipped when they are all there is', async () => {
  const files = ['content/a.md', { filename: 'content/gone.md', status: 'removed' }];
  const { outputs, summary } = await resolve({ 'content/a.md': '---\ndraft: true\n---\n' }, { files });
  expect(outputs).toMatchObject({
    urls: '[]',
    skipped: 'true',
    'skip-reason': expect.stringContaining('1 page is removed'),
  });
  expect(summary).toMatch(/### Removed[^]*\/gone\/[^]*### Not published[^]*it is a draft/);
});

it.each([
  [{ draft: true }, 'draft'],
  [{ fork: true }, 'fork'],
  [{ labels: ['skip-review'] }, 'skip-review'],
])('skips a pull request with %j', async (pull, reason) => {
  expect((await resolve(pages(1), pull)).outputs).toMatchObject({
    urls: '[]',
    skipped: 'true',
    'skip-reason': expect.stringContaining(reason),
  });
});

it('takes paths from the root when the site is in a folder', async () => {
  const { outputs } = await resolve(
    { 'docs/content/a.md': PAGE, 'content/b.md': PAGE },
    {},
    { root: 'docs' },
  );
  expect(JSON.parse(outputs.urls)).toMatchObject([{ file: 'content/a.md', url: '/a/' }]);
});

it("keeps a file's name as text in the log and the summary", async () => {
  const { commands, log, summary } = await resolve({ 'content/x\n::error::no ##[error]no `|<img>.md': PAGE });
  expect(commands.filter(({ name }) => name === 'error')).toEqual([]);
  expect(log).not.toMatch(/^::error|##\[error/m);
  expect(summary).toContain('`` content/x ::error::no ##[error]no `\\|<img>.md ``');
});

it('outlasts an outage, a dropped connection and both rate limits', async () => {
  const { outputs } = await resolve(pages(1), {}, {}, (github) => {
    for (const fault of PASSING_FAULTS) github.fail(fault.includes('drop') ? /files$/ : /pulls\/\d+$/, fault);
  });
  expect(outputs['url-count']).toBe('1');
});

it.each([
  [{ 'max-pages': 'lots' }, 'Input "max-pages" cannot be "lots"'],
  [{ 'pr-number': 99 }, 'has no pull request #99'],
])('fails with one error for %j', async (inputs, error) => {
  expect(await resolve(pages(1), {}, inputs)).toMatchObject({
    status: 1,
    errors: [expect.stringContaining(error)],
  });
});
