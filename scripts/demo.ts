// Reviews a fixture pull request twice: with the command, and with the real workflows on a loopback GitHub.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { changesOf, exampleRepository, readFixtures, type Fixture } from '@docs-review/testkit/example';
import { git, PROJECT_ROOT, writeFiles } from '@docs-review/testkit/files';
import { LoopbackGitHub } from '@docs-review/testkit/github/server';
import { PreviewServer } from '@docs-review/testkit/preview-server';
import { reviewFixture } from '@docs-review/testkit/review-fixture';
import useOwnTemporaryFolder from '@docs-review/testkit/temporary-folder';

const REPORT = 'docs-review-report';

function heading(title: string): void {
  console.log(`\n${title}\n${'─'.repeat(title.length)}`);
}

function reviewWithCommand(fixture: Fixture): void {
  const checkout = exampleRepository();
  writeFiles(checkout, changesOf(fixture));
  git(checkout, 'add', '--all');
  heading(`1. A writer's change: ${fixture.title}`);
  const diff = git(checkout, 'diff', '--cached', '--find-renames', '--unified=0').split('\n');
  console.log([fixture.description, '', ...diff.filter((line) => /^([+-]|rename )/.test(line))].join('\n'));

  heading('2. Before pushing: docs-review review --build');
  const hugo = `"${process.execPath}" "${path.join(import.meta.dirname, 'demo/hugo.ts')}"`;
  const args = [COMMAND_BUNDLE, 'review', '--build-command', hugo, '--screenshots', 'true'];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: checkout,
    env: { FORCE_COLOR: process.stdout.isTTY ? '1' : '0', ...process.env },
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`The command ended with exit status ${status}.`);
  // The checkout is temporary, and the report is to outlive it.
  fs.cpSync(path.join(checkout, REPORT), path.join(PROJECT_ROOT, REPORT), { recursive: true });
  console.log(`\n${stdout.replace(checkout, () => PROJECT_ROOT).trimEnd()}`);
}

async function reviewWithWorkflows(fixture: Fixture): Promise<void> {
  heading('3. On the pull request');
  const github = await LoopbackGitHub.start();
  const preview = await PreviewServer.start({}, { prefix: '/pr-preview/pr-1' });
  const { labels, checkRuns, failures } = await reviewFixture(fixture, github, preview);
  await Promise.all([github.close(), preview.close()]);
  if (failures.length > 0) throw new Error(failures.join('\n'));
  console.log(`Labels: ${labels.join(', ') || 'none'}`);
  for (const { name, conclusion, output, annotations } of checkRuns) {
    console.log(`Check "${name}" (${conclusion}): ${output.title}`);
    for (const { path: file, start_line, message } of annotations)
      console.log(`Annotation at ${file}:${start_line}\n${message.replace(/^/gm, '    ')}`);
  }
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
reviewWithCommand(fixture);
await reviewWithWorkflows(fixture);
console.log(`\nOpen ${REPORT}/index.html in a browser to see the changes.`);
