import { readdirSync, readFileSync } from 'node:fs';
import { git, PROJECT_ROOT } from '@docs-review/testkit/files';
import { readManifest, ROOT_ACTION } from '@docs-review/testkit/runner/manifest';
import { actionlintProblems, HAS_ACTIONLINT } from '@docs-review/testkit/workflow/actionlint';
import { actionProblems, workflowProblems } from '@docs-review/testkit/workflow/problems';
import { dump, load } from 'js-yaml';
import { describe, expect, it } from 'vitest';

const read = (file) => readFileSync(`${PROJECT_ROOT}/${file}`, 'utf8');
const tracked = (...globs) => git(PROJECT_ROOT, 'ls-files', ...globs).split('\n');

/** A whole workflow as it is, and steps inside one. A step that only has `with` adds to the review's. */
function asWorkflow(yaml) {
  if (/^jobs:/m.test(yaml)) return [yaml];
  if (!/^\s*(- )?(uses|run|with):/m.test(yaml)) return [];
  const steps = load(yaml).map((step) =>
    step.uses || step.run ? step : { ...step, uses: 'OWNER/docs-review@REF' },
  );
  return [
    dump({ on: 'pull_request', permissions: {}, jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } }),
  ];
}

const WORKFLOWS = [
  ...tracked('.github/workflows').map((file) => [file, read(file)]),
  ...tracked('*.md', ':!example').flatMap((file) =>
    [...read(file).matchAll(/^```ya?ml\n(.*?)^```/gms)]
      .flatMap(([, yaml]) => asWorkflow(yaml))
      .map((workflow, index) => [`${index + 1} of ${file}`, workflow]),
  ),
];

describe.each(WORKFLOWS)('the workflow %s', (_, workflow) => {
  it('is wired soundly', async () => {
    expect(await workflowProblems(workflow)).toEqual([]);
  });

  it.skipIf(!HAS_ACTIONLINT)('passes actionlint (needs actionlint)', () => {
    expect(actionlintProblems(workflow)).toEqual([]);
  });
});

it('every workflow that skips a draft for now starts when it is marked ready, and checks out submodules', () => {
  const reviews = WORKFLOWS.filter(
    ([, text]) => /pull_request:?\n/.test(text) && /actions\/checkout/.test(text),
  ).filter(([, text]) => /docs-review@|visual-review-check|resolve-review-urls/.test(text));
  expect(reviews.map(([name]) => name)).toEqual(
    expect.arrayContaining(['.github/workflows/doc-review.yml', '1 of README.md']),
  );
  expect(reviews.filter(([, text]) => !/ready_for_review[^]*submodules: recursive/.test(text))).toEqual([]);
});

it.skipIf(!HAS_ACTIONLINT)('actionlint does object to a wrong workflow (needs actionlint)', () => {
  const wrong = read('.github/workflows/doc-review.yml').replace('skip-reason: ${{ needs', 'skip: ${{ needs');
  expect(actionlintProblems(wrong)).toEqual([expect.stringContaining('input "skip" is not defined')]);
});

it('the action at the top of the repository is visual-review-check', () => {
  const { inputs, outputs } = readManifest('visual-review-check');
  const main = 'actions/visual-review-check/dist/index.js';
  expect(readManifest(ROOT_ACTION)).toMatchObject({ inputs, outputs, runs: { main, post: main } });
  expect(actionProblems(ROOT_ACTION)).toEqual([]);
});

it.each(readdirSync(`${PROJECT_ROOT}/actions`))('the action %s has a sound action.yml', (action) => {
  expect(actionProblems(action)).toEqual([]);
});

describe('a wiring mistake is caught', () => {
  const sound = `
on:
  workflow_dispatch:
    inputs:
      pr_number: { type: string }
permissions: { contents: read }
jobs:
  first:
    runs-on: ubuntu-latest
    outputs:
      added: \${{ steps.label.outputs.new-labels }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1
      - id: label
        uses: acme/docs-review/actions/auto-label@v1
        with:
          pr-number: \${{ inputs.pr_number }}
  second:
    needs: first
    if: needs.first.outputs.added != ''
    runs-on: ubuntu-latest
    steps:
      - if: github.actor == 'a'
        run: echo done
`;

  it('but a sound workflow passes', async () => {
    expect(await workflowProblems(sound)).toEqual([]);
  });

  it.each([
    ['runs-on:', 'run-on:', "Unexpected value 'run-on'"],
    ["added != ''", "added <> ''", 'Unexpected symbol'],
    ["actor == 'a'", "actor = 'a'", 'Unexpected symbol'],
    ["github.actor == 'a'", "${{ github.actor }} == 'a'", 'always true'],
    ['pr-number:', 'pr:', 'has no input "pr"'],
    ['inputs.pr_number', 'inputs.number', 'inputs.number is not an input'],
    ['new-labels', 'old-labels', 'steps.label.outputs.old-labels does not exist'],
    ['id: label', 'id: other', 'steps.label.outputs.new-labels does not exist'],
    ['outputs.added', 'outputs.gone', 'needs.first.outputs.gone does not exist'],
    ['    needs: first\n', '', 'needs.first.outputs.added does not exist'],
    ['auto-label@', 'labeller@', 'is not a known action'],
    [/checkout@\w+/, 'checkout@v7', 'is not pinned'],
    ['permissions: { contents: read }', '', 'permissions are not listed'],
    ['echo done', 'echo ${{ github.event.pull_request.title }}', 'pasted into a script'],
  ])('%s → %s', async (right, wrong, problem) => {
    expect((await workflowProblems(sound.replace(right, wrong))).join('\n')).toContain(problem);
  });
});
