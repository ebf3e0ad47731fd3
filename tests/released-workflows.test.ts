// People have copied these two workflows from the release, so they must keep working as they are.
import { readFileSync } from 'node:fs';
import { buildExample, changesOf, exampleRepository, readFixtures } from '@docs-review/testkit/example';
import { folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { checkRuns } from '@docs-review/testkit/github/routes/check-runs';
import { pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { expect, it } from 'vitest';

it.each([
  ['doc-review.yml', 'one-product-breaks'],
  ['readme.yml', 'one-product-breaks'],
  ['readme.yml', 'draft-page'],
])("the released %s gives the pull request %s its check with today's actions", async (name, pull) => {
  const [github, origin, preview] = [await githubForTest(), exampleRepository(), await previewForTest({})];
  const fixture = readFixtures().find((one) => one.name === pull);
  const number = openPullRequest(github.state, origin, { changes: changesOf(fixture) });
  preview.files = await buildExample(origin, `refs/pull/${number}/head`, preview.url);
  const text = readFileSync(`${PROJECT_ROOT}/tests/released/${name}`, 'utf8');
  const folder = folderWith({ [name]: text.replace(/https:\/\/\{owner\}.*/, preview.url) });

  const { failures } = await runWorkflow(`${folder}/${name}`, {
    github,
    origin,
    event: pullRequestEvent(github.state, number),
    vars: { DOCS_PREVIEW_URL: preview.url },
  });
  const [check] = checkRuns(github.state);
  expect([failures, check.conclusion]).toEqual([[], fixture.expect.conclusion]);
  expect(check.annotations.map(({ path, start_line }) => `${path}:${start_line}`)).toEqual(
    fixture.expect.annotations,
  );
});
