import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { Root } from '../../input/root.ts';
import { exclusiveSets } from './label.ts';
import { parseLabelsFile, readLabelsFile } from './labels-file.ts';

const parse = (text) => parseLabelsFile(text, 'labels.yml');

describe('a flat list', () => {
  it.each(['000000', '008672', '5319e7', '1e1000'])(
    'keeps the unquoted colour %s as it is written',
    (color) => {
      expect(parse(`- name: a\n  color: ${color}`).labels[0].color).toBe(color);
    },
  );

  it("takes github-label-sync's JSON, with aliases and delete", () => {
    const list = [
      { name: 'type: 🐛', color: 'ff0000', aliases: ['bug', 'defect'] },
      { name: 'wontfix', aliases: ['nope'], delete: true },
      { name: 'defect', delete: true },
    ];
    expect(parse(JSON.stringify(list, null, '\t'))).toMatchObject({
      labels: [{ name: 'type: 🐛', color: 'ff0000', oldNames: [{ name: 'bug' }, { name: 'defect' }] }],
      retired: ['wontfix', 'nope'],
    });
  });

  it.each(['', 'labels:\n'])(
    "takes ghaction-github-labeler's from_name, and a colour with a #",
    (wrapper) => {
      const { labels } = parse(
        `${wrapper}- name: Bug\n  color: "#FF0000"\n  from_name: defect\n  aliases: bug`,
      );
      expect(labels).toEqual([{ name: 'Bug', color: 'FF0000', oldNames: [{ name: 'defect' }] }]);
    },
  );

  it('takes a list exported from GitHub, and a number for a name', () => {
    const exported =
      '[{"id": 1, "node_id": "x", "url": "u", "default": true, "name": 1.10, "description": null}]';
    expect(parse(exported).labels).toEqual([{ name: '1.10', oldNames: [] }]);
  });
});

describe('a grouped file', () => {
  const text = `
base: &base
  color: 008672
size:
  <<: *base
  exclusive: true
  labels:
    small: Quick
    large: { color: '#ff0000', aliases: [big] }
    huge: { delete: true }
gone:
  delete: true
  labels: [old]
`;

  it("gives a label its group's colour unless it has its own", () => {
    expect(parse(text)).toMatchObject({
      labels: [
        { name: 'small', color: '008672', description: 'Quick' },
        { name: 'large', color: 'ff0000', description: undefined, oldNames: [{ name: 'big' }] },
      ],
      retired: ['huge', 'old'],
    });
  });

  it('says which labels exclude one another', () => {
    expect(exclusiveSets(parse(text))).toEqual([['small', 'large']]);
  });

  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('reads the same with %s', (_, saved) => {
    expect(readLabelsFile(new Root(folderWith({ 'labels.yml': saved })), 'labels.yml')).toEqual(parse(text));
  });
});

it.each([
  ['- name: a\n  color: #ff0000', /^labels.yml:2: color of label "a" is empty.*quote it/],
  ['g:\n  color: #ff0000\n  labels: [a]', /^labels.yml:2: color of group "g" is empty.*quote it/],
  ['- name: a\n  color: 2e5', /^labels.yml:2: color "2e5" of label "a" is not six hex digits/],
  [`- name: a\n  description: ${'x'.repeat(101)}`, /^labels.yml:2: .* has 101 characters/],
  [`- name: ${'x'.repeat(51)}`, /^labels.yml:1: .* has 51 characters/],
  ['- name: ".."', /cannot be named "\.\."/],
  ['- name: a\n  aliases: ["."]', /^labels.yml:2: .*cannot be named "\."/],
  ['- color: ff0000', /^labels.yml:1: "0.name" is missing/],
  ['- name: a\n  colour: ff0000', /^labels.yml:2: .*Did you mean "color"/],
  ['g:\n  labels:\n    a:\n      alias: [b]', /^labels.yml:4: .*Did you mean "aliases"/],
  ['g:\n  exlusive: true', /^labels.yml:2: .*Did you mean "exclusive"/],
  ['- name: a\n- name: A', /^labels.yml:2: label "A" is also on line 1/],
  [
    '- name: a\n- name: b\n  aliases: [a]',
    /^labels.yml:3: "a", an old name of "b", is also a label on line 1/,
  ],
  ['- { name: a, aliases: [c] }\n- { name: b, aliases: [C] }', /^labels.yml:2: .*also an old name of "a"/],
  ['- name: a\n  check: { b: why }', /"b" is no old name of label "a"/],
  ['', /has no labels/],
  ['# nothing yet\n[]', /has no labels/],
])('refuses %j with the place and the fix', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

it('refuses a file in a legacy code page, whose names it would garble', () => {
  const root = new Root(folderWith({ 'labels.yml': Buffer.from('- name: a\n- name: café', 'latin1') }));
  expect(() => readLabelsFile(root, 'labels.yml')).toThrow('labels.yml:2: this line is not valid UTF-8');
});

it('counts an emoji as one character', () => {
  expect(parse(`- name: ${'🐛'.repeat(49)}x`).labels).toHaveLength(1);
});
