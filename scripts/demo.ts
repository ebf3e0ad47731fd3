// Runs a fixture pull request through the real workflows and bundles, with GitHub and the preview on loopback.
import { readFixtures } from '@docs-review/testkit/example';
import { PROJECT_ROOT, writeFiles } from '@docs-review/testkit/files';
import { LoopbackGitHub } from '@docs-review/testkit/github/server';
import { PreviewServer } from '@docs-review/testkit/preview-server';
import { reviewFixture, type FixtureReview } from '@docs-review/testkit/review-fixture';
import useOwnTemporaryFolder from '@docs-review/testkit/temporary-folder';
import type { AffectedPage } from '@docs-review/core/impact/impact';

const REPORT = 'docs-review-report';

function section(title: string, lines: string[]): void {
  console.log(
    `\n${title}\n${(lines.length > 0 ? lines : ['none']).map((line) => `  ${line}`.trimEnd()).join('\n')}`,
  );
}

function show({ labels, review, checkRuns }: FixtureReview): void {
  const pages = JSON.parse(review.jobs.resolve?.outputs.urls ?? '[]') as AffectedPage[];
  section('Labels', labels);
  section(
    'Pages',
    pages.map(({ url, reason, via }) => `${url}  (${reason}: ${via})`),
  );
  for (const { name, conclusion, output, annotations } of checkRuns) {
    section(
      `Check run "${name}" (${conclusion}): ${output.title}`,
      [output.summary, output.text].join('\n').trim().split('\n'),
    );
    section(
      'Annotations',
      annotations.flatMap(({ path, start_line, message }) => [
        `${path}:${start_line}`,
        ...message.split('\n').map((line) => `  ${line}`),
      ]),
    );
  }
  const report = review.artifacts['visual-review'];
  if (!report) return;
  writeFiles(`${PROJECT_ROOT}/${REPORT}`, report);
  section('Report', [`${REPORT}/index.html`]);
}

const name = process.argv[2] ?? 'one-product-breaks';
const fixtures = readFixtures();
const fixture = fixtures.find((candidate) => candidate.name === name);
if (!fixture) {
  console.error(
    `There is no fixture "${name}". Use one of: ${fixtures.map((other) => other.name).join(', ')}.`,
  );
  process.exit(2);
}

process.on('exit', useOwnTemporaryFolder());
section(`Pull request: ${fixture.title}`, [fixture.description, '', 'Hugo is building the example site…']);
const github = await LoopbackGitHub.start();
const preview = await PreviewServer.start({}, { prefix: '/pr-preview/pr-1' });
const result = await reviewFixture(fixture, github, preview);
await Promise.all([github.close(), preview.close()]);
if (result.failures.length > 0) throw new Error(result.failures.join('\n'));
show(result);
