import * as path from 'node:path';
import { folderWith } from '@docs-review/testkit/files';
import { expect, it } from 'vitest';
import { Root } from '../../input/root.ts';
import { parseLabelsFile } from '../taxonomy/labels-file.ts';
import { findReferences } from './references.ts';

const taxonomy = parseLabelsFile(
  `- { name: "product:flux", aliases: [Flux, Pending Release, C++] }
- { name: bug, aliases: [Docker, ui, javascript], delete: true }`,
  'labels.yml',
);

/** Lines that name an old label end in `# ←`. */
function expectMarkedLines(file, text) {
  const found = findReferences(new Root(folderWith({ [file]: text })), taxonomy);
  const marked = text.split('\n').filter((line) => line.trimEnd().endsWith('# ←'));
  expect([...new Set(found.map(({ line }) => line))].map((line) => text.split('\n')[line - 1])).toEqual(
    marked,
  );
}

it('finds old labels in a workflow, and not the same words in other senses', () => {
  expectMarkedLines(
    '.github/workflows/a.yml',
    `name: Docker
# labels: bug
env:
  HOLD: 'Pending Release' # ←
jobs:
  label:
    name: Flux
    if: contains(github.event.issue.labels.*.name, 'BUG') # ←
    steps:
      - name: Build the ui
        run: docker build ui
      - run: gh issue edit 1 --add-label bug # ←
      - run: gh issue create --label "triage,Pending Release" --title x # ←
      - run: gh pr edit --add-label Pending\\ Review,ui && true # ←
      - run: gh issue list -l ui --state all # ←
      - run: gh issue list --search "is:open label:bug" # ←
      - run: gh issue edit 1 --add-label product:flux --add-label bug-report --add-label debug
      - with:
          exempt-issue-labels: pinned, C++ # ←
          labels: |
            Flux # ←
            product:flux
          script: |
            const wanted = ['ui']; # ←
            await github.rest.issues.removeLabel({
              name: 'bug', # ←
            });
  scan:
    strategy:
      matrix:
        language: ['javascript']
        tool:
          - docker
`,
  );
});

it('finds the labels of an issue form, and not its captions or options', () => {
  expectMarkedLines(
    '.github/ISSUE_TEMPLATE/a.yml',
    `name: Bug
labels:
- bug # ←
- "Pending Release" # ←
body:
  - attributes:
      label: Docker
      options: [Flux]
`,
  );
});

it('finds the labels of a Markdown template, saved with CRLF', () => {
  expectMarkedLines(
    '.github/ISSUE_TEMPLATE/a.md',
    '---\r\nname: Bug\r\nlabels: triage, bug # ←\r\n---\r\n- Docker\r\n',
  );
});

it('finds the labels of labeler.yml and dependabot.yml', () => {
  expectMarkedLines('.github/labeler.yml', 'ui: # ←\n  - Flux\nother: [ui]\n');
  expectMarkedLines(
    '.github/dependabot.yml',
    'updates:\n  - package-ecosystem: "docker"\n    labels: [Docker] # ←\n',
  );
});

it('looks at the top of the repository when the root is below it', () => {
  const top = folderWith({ '.git/HEAD': '', 'site/a': '', '.github/workflows/a.yml': '\nlabels: Flux' });
  expect(findReferences(new Root(path.join(top, 'site')), taxonomy)).toEqual([
    { file: '../.github/workflows/a.yml', line: 2, label: 'Flux', successor: 'product:flux' },
  ]);
});
