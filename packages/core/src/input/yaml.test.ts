import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { CONFIG_FILE, readConfig } from '../config/config.ts';
import { parseSettings } from '../hugo/parse-settings.ts';
import { parseLabelsFile } from '../labels/taxonomy/labels-file.ts';
import { parseTree } from '../openapi/tree.ts';
import { Root } from './root.ts';
import { parseYaml } from './yaml.ts';

// The values are those that js-yaml 4 gives.
it.each([
  ['a: [\nx,\n\ty\n]\nb: 1', ['x', 'y'], 5],
  ['a: {\nc: 2\n}\nb: 1', { c: 2 }, 4],
  ['a: "x\ny"\nb: 1', 'x y', 3],
  ["a: 'x'# why\nb: 1", 'x', 2],
  ['a: !!float 3\rb: 1', 3, 2],
  ['a: !!str 3\r\nb: 1', '3', 2],
  ['a: !!set {x}\nb: 1', { x: null }, 2],
])('reads %j as js-yaml 4 does, and keeps its lines', (text, a, line) => {
  const document = parseYaml(text, 'a.yml');
  expect([document.value, document.placeOf(['b']).line]).toEqual([{ a, b: 1 }, line]);
});

it('refuses an unquoted glob that starts with !, which would otherwise be lost as a tag', () => {
  expect(() => parseYaml('a:\n- !docs/**', 'a.yml')).toThrow(/^a.yml:2: .*tag/);
});

describe.each([
  ['a spec', (text) => parseTree(text, 'a.json')],
  ['a JSON file of ours', (text) => parseYaml(text, 'a.json')],
  ["Hugo's JSON", (text) => parseSettings(text, 'json', 'a.json')],
])('%s', (_, read) => {
  const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;

  it('is read 100 deep, and refused 101 deep with the limit named', () => {
    expect(read(nested(100))).toBeTruthy();
    expect(() => read(nested(101))).toThrow('a.json:1: nested deeper than the limit of 100 levels');
  });
});

describe('slips in a labels file', () => {
  it('reads a non-breaking space after a key as a space, and keeps one in a text', () => {
    const { labels } = parseLabelsFile(
      '- name:\u00a0bug\n\u00a0\u00a0description: Note:\u00a0broken',
      'labels.yml',
    );
    expect(labels).toMatchObject([{ name: 'bug', description: 'Note:\u00a0broken' }]);
  });

  it.each([
    ['- {name: a, color: &red ff0000}\n- name: b\n  color: &red', /^labels.yml:3: .*write "\*red"/],
    ['bug: d73a4a\ndocs: "#0075ca"', /^labels.yml:1: the file is a map from each label's name to its color/],
    ['bug: #d73a4a', /a map from each label's name to its color/],
    ['bug:\n  color: d73a4a', /a map from each label's name to its color/],
  ])('names the cause in %j', (text, cause) => {
    expect(() => parseLabelsFile(text, 'labels.yml')).toThrow(cause);
  });
});

it('names a non-breaking space in a spec, whose bytes are not ours to change', () => {
  expect(() => parseTree('openapi: 3.0.0\ninfo:\u00a0x\npaths: {}', 'a.yml')).toThrow(
    /^a.yml:2: .*non-breaking space/,
  );
});

it.each([
  ['```yaml\nsite: docs\n```', /:1: .*Markdown code fence/],
  ['- a: 1\n\tb: 2', /:2: .*not tabs/],
  [Buffer.from('site: docs\nshared: café', 'latin1'), /:2: .*Save the file as UTF-8/],
])('names the cause in a docs-review.yml of %s', (text, cause) => {
  expect(() => readConfig(new Root(folderWith({ [CONFIG_FILE]: text })))).toThrow(cause);
});
