import { readFileSync } from 'node:fs';
import { buildExample, changesOf, exampleRepository, readFixtures } from '@docs-review/testkit/example';
import { folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { checkRuns } from '@docs-review/testkit/github/routes/check-runs';
import { dispatchEvent, pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { HAS_HUGO, OFFLINE } from '@docs-review/testkit/real-hugo';
import { reviewFixture } from '@docs-review/testkit/review-fixture';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest, pushToPullRequest } from '@docs-review/testkit/workflow/origin';
import { expect, it } from 'vitest';

const WORKFLOW = '.github/workflows/doc-review.yml';
const fixtures = readFixtures();
const draftPage = changesOf(fixtures.find(({ name }) => name === 'draft-page'));

it.for(fixtures)('gives the fixture $name its labels, pages and check run', async (fixture) => {
  const github = await githubForTest();
  const result = await reviewFixture(
    fixture,
    github,
    await previewForTest({}, { prefix: '/pr-preview/pr-1' }),
  );
  const { pull } = github.state.item(result.number);
  const { labels, urls, conclusion, annotations } = fixture.expect;

  expect(result.failures).toEqual([]);
  expect(result.labels.toSorted()).toEqual(labels);
  expect(JSON.parse(result.review.artifacts.urls['urls.json']).map(({ url }) => url)).toEqual(urls);
  expect(result.checkRuns).toMatchObject([
    { name: 'Visual Review', head_sha: pull.head.sha, status: 'completed', conclusion },
  ]);
  expect(result.checkRuns[0].annotations.map(({ path, start_line }) => `${path}:${start_line}`)).toEqual(
    annotations,
  );
  expect('visual-review' in result.review.artifacts).toBe(conclusion !== 'skipped');
  expect(pull.reviewers).toHaveLength(1);
});

async function run(seed, action) {
  const [github, origin] = [await githubForTest(), exampleRepository()];
  const number = openPullRequest(github.state, origin, { changes: draftPage, ...seed });
  const event = pullRequestEvent(github.state, number, action);
  return {
    github,
    ...(await runWorkflow(WORKFLOW, {
      github,
      origin,
      event,
      vars: { DOCS_PREVIEW_URL: 'http://127.0.0.1:1/' },
    })),
  };
}

it.each([{ draft: true }, { fork: true }, { labels: ['skip-review'] }])(
  'runs no job for a pull request with %j',
  async (seed) => {
    const { jobs, github } = await run(seed);
    expect(Object.values(jobs).map(({ result }) => result)).toEqual(['skipped', 'skipped', 'skipped']);
    expect(github.requests).toEqual([]);
  },
);

it('does not start for files that are not the site', async () => {
  expect((await run({ changes: { 'README.md': 'New' } })).triggered).toBe(false);
});

it('starts when a draft is marked ready, and cancels the run before it', async () => {
  const { jobs, concurrency } = await run({}, 'ready_for_review');
  expect(jobs.check.result).toBe('success');
  expect(concurrency).toEqual({ group: 'doc-review-1', cancelInProgress: true });
});

it('maps the newest commit on a re-run, which replays an old event', async () => {
  const [github, origin] = [await githubForTest(), exampleRepository()];
  const number = openPullRequest(github.state, origin, { changes: draftPage });
  const event = pullRequestEvent(github.state, number);
  pushToPullRequest(github.state, origin, number, {
    'example/content/flux/new.md': '---\ndraft: true\n---\n',
  });
  const { jobs } = await runWorkflow(WORKFLOW, {
    github,
    origin,
    event,
    vars: { DOCS_PREVIEW_URL: 'http://127.0.0.1:1/' },
  });
  expect(jobs.resolve.steps.map(({ summary }) => summary).join()).toMatch(/new\.md` \| it is a draft/);
});

it("reviews the pull request's head on a manual run, not the default branch", async () => {
  const [github, origin, preview] = [await githubForTest(), exampleRepository(), await previewForTest({})];
  const changes = {
    'example/content/flux/new.md':
      '---\ntitle: New\n---\n\nOnly the head has this page, with **broken **emphasis and a [link] (/flux/).\n\n{{</* note */>}}\n',
  };
  const number = openPullRequest(github.state, origin, { changes, draft: true });
  preview.files = await buildExample(origin, `refs/pull/${number}/head`, preview.url);
  const event = dispatchEvent(github.state, { pr_number: String(number) });

  const { failures, concurrency } = await runWorkflow(WORKFLOW, {
    github,
    origin,
    event,
    vars: { DOCS_PREVIEW_URL: preview.url },
  });
  expect(failures).toEqual([]);
  expect(concurrency.group).toBe('doc-review-1');
  const [check] = checkRuns(github.state);
  expect(check.head_sha).toBe(github.state.item(number).pull.head.sha);
  expect(check.annotations).toContainEqual(
    expect.objectContaining({ path: 'example/content/flux/new.md', start_line: 5 }),
  );
});

it.skipIf(!HAS_HUGO)(
  "reviews a draft once it is marked ready, with the README's workflow (needs Hugo)",
  async () => {
    const [github, origin] = [await githubForTest(), exampleRepository()];
    const [, yaml] = /```yaml\n([^`]*)```/.exec(readFileSync(`${PROJECT_ROOT}/README.md`, 'utf8'));
    const file = `${folderWith({ 'readme.yml': yaml })}/readme.yml`;
    const fixture = fixtures.find(({ name }) => name === 'one-product-breaks');
    const number = openPullRequest(github.state, origin, { changes: changesOf(fixture), draft: true });
    const on = (action) =>
      runWorkflow(file, {
        github,
        origin,
        env: OFFLINE,
        event: pullRequestEvent(github.state, number, action),
      });

    await on('opened');
    github.state.item(number).pull.draft = false;
    expect((await on('ready_for_review')).failures).toEqual([]);
    expect(checkRuns(github.state)).toMatchObject([
      { conclusion: 'skipped' },
      { conclusion: 'neutral', annotations: [{ start_line: 10 }] },
    ]);
  },
);
