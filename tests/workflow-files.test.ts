import { readdirSync, readFileSync } from 'node:fs';
import { PROJECT_ROOT } from '@docs-review/testkit/files';
import { actionProblems, workflowProblems } from '@docs-review/testkit/workflow/problems';
import { describe, expect, it } from 'vitest';

const WORKFLOWS = `${PROJECT_ROOT}/.github/workflows`;

it.each(readdirSync(WORKFLOWS))('the workflow %s is wired soundly', async (file) => {
  expect(await workflowProblems(readFileSync(`${WORKFLOWS}/${file}`, 'utf8'))).toEqual([]);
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
