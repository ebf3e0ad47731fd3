import { describe, expect, it } from 'vitest';
import { evidenceFor } from './match.ts';
import { parseLabeler } from './read.ts';

function earns(rules, paths, subject = {}) {
  const [{ condition }] = parseLabeler(`label: ${rules}`, 'labeler.yml').rules;
  return evidenceFor(condition, { paths, complete: true, dot: true, ...subject }) !== undefined;
}

describe('the four glob modes', () => {
  const changes = [
    ['docs/a.txt', 'src/b.md'],
    ['docs/a.md', 'src/b.js'],
    ['docs/a.txt', 'docs/b.txt'],
    ['docs/a.md'],
    ['x.js'],
    [],
  ];

  it.each([
    ['any-glob-to-any-file', [true, true, true, true, false, false]],
    ['any-glob-to-all-files', [false, false, true, true, false, false]],
    ['all-globs-to-any-file', [false, true, false, true, false, false]],
    ['all-globs-to-all-files', [false, false, false, true, false, false]],
  ])('%s', (mode, expected) => {
    const rules = `[changed-files: [${mode}: ['docs/**', '**/*.md']]]`;
    expect(changes.map((paths) => earns(rules, paths))).toEqual(expected);
  });

  it('claim nothing of all files when the list is cut', () => {
    expect(earns("[changed-files: [any-glob-to-all-files: '**']]", ['a'], { complete: false })).toBe(false);
  });

  it('match names that start with a dot unless told not to', () => {
    expect([true, false].map((dot) => earns("'**/*.yml'", ['.github/a.yml'], { dot }))).toEqual([
      true,
      false,
    ]);
  });
});

describe('an exclusion', () => {
  const globs = "['content/a/**', '!**/*.png']";

  it.each([
    globs,
    `[any: ${globs}]`,
    `[changed-files: [any-glob-to-any-file: ${globs}]]`,
    `[changed-files: [any-glob-to-all-files: ${globs}]]`,
    `[changed-files: [all-globs-to-any-file: ${globs}]]`,
  ])('subtracts in %s', (rules) => {
    const results = ['README.md', 'content/a/x.png', 'content/a/x.md'].map((path) => earns(rules, [path]));
    expect(results).toEqual([false, false, true]);
  });

  it('alone subtracts from all files', () => {
    expect(['docs/a', 'b/c', 'src/a'].map((path) => earns("['!docs/**', '!b/**']", [path]))).toEqual([
      false,
      false,
      true,
    ]);
  });
});

describe('rules combine as in actions/labeler', () => {
  const docs = "changed-files: [any-glob-to-any-file: 'docs/**']";

  it.each([
    [`[${docs}, head-branch: ^fix]`, true],
    [`[any: [head-branch: ^fix], ${docs}]`, true],
    [`[all: [${docs}, head-branch: ^fix]]`, false],
    [`[all: [${docs}, base-branch: main]]`, true],
    [`[any: [${docs}], any: [head-branch: ^fix]]`, false],
    [`[all: [head-branch: ^fix], ${docs}]`, false],
    ['[head-branch: [^fix, ^feat]]', true],
    ['[all: [head-branch: [^fix, ^feat]]]', false],
    ["[all: [changed-files: [any-glob-to-any-file: 'docs/**', all-globs-to-all-files: '!src/**']]]", false],
    ["[any: ['x/**'], any: ['docs/**']]", true],
    ["[{any: ['docs/**'], all: ['!src/**']}]", false],
    ["['x/**', all: ['**/*.md']]", true],
  ])('%s: %s', (rules, expected) => {
    expect(earns(rules, ['docs/a.md', 'src/b.md'], { head: 'feat/x', base: 'main' })).toBe(expected);
  });
});

it('reads anchors, a number for a name, and the two limits', () => {
  const text = "max-files-changed: '20'\nchanged-files-labels-limit: 0\na: &a ['a/**']\n1.10: [*a, 'b/**']";
  expect(parseLabeler(text, 'labeler.yml')).toMatchObject({
    mostFiles: 20,
    mostNewLabels: 0,
    rules: [{ name: 'a' }, { name: '1.10', condition: { of: [{ globs: ['a/**', 'b/**'] }] } }],
  });
});

it.each([
  [
    'a:\n- changed-files:\n  any-glob-to-any-file: x',
    /:3: "any-glob-to-any-file" .* belongs under "changed-files"/,
  ],
  [
    'a:\n- changed-files:\n- any-glob-to-any-file: x',
    /:3: "any-glob-to-any-file" .* belongs under "changed-files"/,
  ],
  ['a:\n- changed-files:\n  - head-branch: x', /:3: "head-branch" .* belongs under a label/],
  ['a:\n- all:\n  - any:\n    - head-branch: x', /:3: "any" .* belongs directly under a label/],
  ['a:\n- head-branch: x\n- max-files-changed: 3', /:3: "max-files-changed" .* at the top/],
  ['a: x\nhead-branch: x', /:2: "head-branch" .* belongs under a label/],
  ['a:\n- changed_files: x', /:2: .* Did you mean "changed-files"\?/],
  ['a: x\nmax-file-changed: 3', /:2: .* Did you mean "max-files-changed"\?/],
  ['a:\n- changed-files:\n  - docs/**', /:3: "docs\/\*\*" needs a key before it/],
  ['a:\n- head-branch: x\n- docs/**', /:3: label "a" mixes plain globs/],
  ["a:\n- head-branch: '('", /:2: "\(" is not a regular expression/],
  ['max-files-changed: -1', /:1: .* must be a whole number/],
  ['a: x\n..: y', /:2: a label cannot be named/],
  ['a: x\ncaf\uFFFD: y', /:2: .* Save the file as UTF-8/],
  ["a: '{1..99}{1..99}'", /:1: this glob is past the limit/],
  ['- a', /:1: the file must be a map/],
])('refuses %j with its line', (text, message) => {
  expect(() => parseLabeler(text, 'labeler.yml')).toThrow(message);
});

it.each(['later:', 'later: []', 'later: {}', 'later:\n- changed-files:'])(
  'skips the empty rule %j, and says so',
  (empty) => {
    const { rules, skipped } = parseLabeler(`docs: [docs/**]\n${empty}`, 'labeler.yml');
    expect(rules.map(({ name }) => name)).toEqual(['docs']);
    expect(skipped).toEqual([expect.stringMatching(/^labeler.yml:\d: .* is empty.*"later" is skipped/)]);
  },
);
