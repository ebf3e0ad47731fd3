import { parse } from 'valibot';
import { describe, expect, it } from 'vitest';
import { configSchema } from '../config/schema.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
import { parsePlaceholder } from './placeholder.ts';
import { rewriteSpec } from './rewrite.ts';
import { parseSpec } from './spec.ts';

const FIELDS = ['description', 'summary'];

function rewrite(source, options = {}) {
  const {
    file = 'ref.yml',
    fields = FIELDS,
    placeholder = '/influxdb/version/',
    path = '/alpha/v1',
  } = options;
  const spec = parseSpec(file, Buffer.from(source), fields);
  const result = rewriteSpec(spec, parsePlaceholder(placeholder, options.baseUrl), path);
  const runner = new RuleRunner(parse(configSchema, {}));
  const findings = result.left.flatMap((left) => runner.run('leftPlaceholder', left));
  return { ...result, findings, text: result.bytes.toString() };
}

/** In a template, ✓ is a placeholder that must be rewritten and ✗ one that must stay. */
const before = (template) => template.replace(/[✓✗]/g, '/influxdb/version/');
const after = (template) => before(template.replaceAll('✓', '/alpha/v1/'));

function expectRewrite(template, options) {
  const { text, rewritten } = rewrite(before(template), options);
  expect(text).toBe(after(template));
  expect(rewritten).toBe(template.split('✓').length - 1);
  expect(rewrite(text, options)).toMatchObject({ text, rewritten: 0 });
}

describe('what changes', () => {
  it('changes only the placeholder beside comments, folded blocks, quoted dates and "0157"', () => {
    expectRewrite(`%YAML 1.2
---
# See ✗a/
openapi:   3.0.0
info:
  version: '2024-01-01'   # ✗
  x-code: "0157"
  x-big: 12345678901234567890.10
  summary: !!str &s 'It''s [a](✓a/)'  # ✗
  description: >-  # ✗
    One [a](✓a/)${'  '}
    two

      [b](✓b/#c) and
    ✓
tags: [{name: a, description: "\\"[a](✓a/)\\""}, {description: see
    ✓a/}]
...`);
  });

  it('rewrites text wherever OpenAPI has it', () => {
    expectRewrite(`openapi: 3.1.0
externalDocs: {description: ✓, url: ✗}
servers: [{variables: {default: {description: ✓, default: ✗}}}]
paths:
  ✗:
    summary: ✓
    parameters: [{description: ✓}]
    get:
      responses:
        default: {description: ✓, headers: {example: {description: ✓}}}
        200: {content: {text/plain: {encoding: {value: {headers: {a: {description: ✓}}}}}}}
      callbacks: {example: {'{$url}': {post: {summary: ✓}}}}
webhooks: {default: {post: {description: ✓}}}
components:
  securitySchemes: {default: {description: ✓}}
  schemas: {enum: {allOf: [{description: ✓}], $defs: {const: {description: ✓}}}}
  examples: {default: {summary: ✓, description: ✓}}
  links: {value: {description: ✓}}
x-groups: [{deep: {description: ✓}}]
`);
  });

  it('leaves enums, defaults and payloads, even under a description key, with no warning', () => {
    const template = `openapi: 3.1.0
components:
  schemas:
    A:
      enum: [✗, {description: ✗}]
      default: {summary: ✗}
      const: {description: ✗}
      example: {description: ✗, properties: {a: {description: ✗}}}
      examples: [{description: ✗}]
      x-example: {description: ✗}
  examples: {a/b: {summary: ✓, value: {description: ✗}}, c: {value: ✗}}
  links: {a: {parameters: {description: ✗}, requestBody: {summary: ✗}}}
`;
    expectRewrite(template);
    expect(rewrite(before(template)).findings).toEqual([]);
  });

  it('rewrites the description of a property that is itself named description or example', () => {
    expectRewrite(`properties:
  description: {description: ✓, example: ✗}
  example: {description: ✓, example: {description: ✗}}
  properties: {description: ✓, default: {description: ✗}}
`);
  });

  it("takes Swagger 2.0's examples for payloads", () => {
    expectRewrite(`swagger: '2.0'
responses: {default: {description: ✓, examples: {application/json: {description: ✗}}}}
definitions: {example: {description: ✓}}
securityDefinitions: {default: {description: ✓}}
`);
  });

  it.each([
    ['a schema', 'type: object\ndescription: ✓\ndefault: {description: ✗}'],
    ['a media type', 'schema: {type: object}\nexample: {description: ✗}'],
    ['a response', 'description: ✓\nexamples: {text/json: {description: ✗}, b: {summary: ✗}}'],
    ['an example', 'summary: ✓\nvalue: {description: ✗}'],
    ['responses', '200: {description: ✓}\ndefault: {description: ✓}'],
    ['a list of parameters', '- description: ✓\n  example: {description: ✗}'],
  ])('reads a fragment that is %s', (_kind, template) => expectRewrite(template));

  it("leaves other products, other hosts and the middle of a path, but not the site's own host", () => {
    const template = `description: |
  [a](/influxdb/v2/a/) [b](/influxdb/versions/) [c](/old✗) https://example.org/owner✗
  https://example.org✗ https://docs.example.com:8080✓ /docs✓ <a href="✓a✗"> \`✓\` 詳細は✓
`;
    expectRewrite(template, { baseUrl: new URL('https://docs.example.com:8080/docs/') });
  });

  it('follows aliases and merge keys, and edits shared text once', () => {
    expectRewrite(`x-texts: [&a "✓", &b {summary: ✓}]
info: {description: *a, summary: *a}
tags: [{<<: *b}, {<<: [*b]}]
`);
  });

  it('leaves text that an alias shares with an example, and says why', () => {
    const { rewritten, findings } = rewrite(before('description: &a ✗\nexample: *a'));
    expect(rewritten).toBe(0);
    expect(findings).toMatchObject([{ line: 1, message: expect.stringContaining('$.example') }]);
  });

  it('warns of a placeholder in another field, and takes the advice that it gives', () => {
    const template = 'paths:\n  /a:\n    x-related:\n      - href: ✓a/\n';
    const { findings } = rewrite(before(template));
    expect(findings).toEqual([
      {
        rule: 'placeholder',
        severity: 'warning',
        message: expect.stringContaining('set "fields" to "description,summary,href"'),
        file: 'ref.yml',
        line: 4,
        path: "$.paths['/a']['x-related'][0].href",
        link: '/influxdb/version/a/',
      },
    ]);
    expectRewrite(template, { fields: [...FIELDS, 'href'] });
  });

  it.each([
    ['/product/version', '/product/version/a /product/versions/', '/alpha/v1/a /product/versions/'],
    ['{{base}}', '[a]({{base}}/a) /{{base}}/b', '[a](/alpha/v1/a) /alpha/v1/b'],
    ['/alpha/', '/alpha/a /alpha/v1/a', '/alpha/v1/a /alpha/v1/a'],
  ])('takes the placeholder %s', (placeholder, text, expected) => {
    expect(rewrite(`summary: "${text}"`, { placeholder }).text).toBe(`summary: "${expected}"`);
  });

  it.each(['/', '/a b/', 'https://a/b/'])('refuses the placeholder %j', (placeholder) => {
    expect(() => rewrite('a: b', { placeholder })).toThrow('such as /product/version/');
  });
});

describe('bytes', () => {
  const template = 'title: "é😀"\r\ndescription: |\r\n  é [a](✓a/)\n  ✓\r\n# end';
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  it.each([
    ['mixed line ends', (text) => Buffer.from(text)],
    ['lone CRs', (text) => Buffer.from(text.replace(/\r?\n/g, '\r'))],
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => utf16(`\uFEFF${text}`)],
    ['UTF-16 with no mark', utf16],
    ['big-endian UTF-16', (text) => utf16(`\uFEFF${text}`).swap16()],
    ['invalid UTF-8', (text) => Buffer.from(text.replace('😀', '\xf0\x9f \x93\xef\xbf\xbd\xc3'), 'latin1')],
  ])('keeps %s', (_form, save) => {
    expect(rewrite(save(before(template))).bytes).toEqual(save(after(template)));
  });

  it('keeps JSON as it is laid out', () => {
    const json =
      '{\n\t"a":1.0e3,"summary":"\\u00e9\\ud83d\\ude00\\n✓\u007f\u0085\u009f",\n\t"example" :\t"✗"\n}';
    expectRewrite(json, { file: 'ref.json' });
  });

  it.each([
    ['escaped slashes', '\\/influxdb\\/version\\/a', '\\/alpha\\/v1\\/a'],
    ['escaped letters', '\\u002finflu\\x78db/versio\\U0000006e/a', '\\u002falpha/v1/a'],
    ['an escaped line break', '/influxdb/ver\\\r\n    sion/a', '/alpha/v1\\\r\n    /a'],
  ])('finds a placeholder written with %s', (_form, written, expected) => {
    expect(rewrite(`"descr\\x69ption": "${written}"`).text).toBe(`"descr\\x69ption": "${expected}"`);
  });

  it('leaves words that folding parts with a space', () => {
    expect(rewrite('summary: >\n  /influxdb/\n  version/').rewritten).toBe(0);
  });
});

describe('a malformed spec', () => {
  it.each([
    ['ref.yml', 'a: 1\nb: "c\n', /^ref\.yml:[23]: not valid YAML/],
    ['ref.yml', 'a:\n  b: 1\n c: 2\n', /^ref\.yml:3: not valid YAML/],
    ['ref.yml', 'a: 1\nb: 2\na: 3\n', /^ref\.yml:3: the key "a" is there twice/],
    ['ref.yml', 'a: 1\nb: *c\n', /^ref\.yml:2: "\*c" names no anchor/],
    ['ref.yml', 'a: &a\n  b: *a\n', /^ref\.yml:2: "\*a" names no anchor/],
    ['ref.yml', 'a: 1\n---\nb: 2\n', /more than one YAML document/],
    ['ref.yml', '# Nothing\n', /is empty/],
    ['ref.yml', 'Not found', /holds no YAML or JSON map/],
    ['ref.json', '{\n"a": 1,\n}', /^ref\.json:[23]: not valid JSON/],
    ['ref.json', '{"a": ["],", "c"],\n"b": [1e3, true,\n2,]}', /^ref\.json:3: not valid JSON/],
    ['ref.json', '{"a": null,\n"b": nope}', /^ref\.json:2: not valid JSON/],
    ['ref.json', '{"a": 1\n"b": 2}', /^ref\.json:2: not valid JSON/],
  ])('%s %j is an error with its line', (file, text, message) => {
    expect(() => rewrite(text, { file })).toThrow(message);
  });

  it('is refused when its values, nesting or aliases go past the limits', () => {
    const bomb = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    const chain = Array.from({ length: 200 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]`);
    expect(() => rewrite(['a0: &a0 x', ...bomb].join('\n'))).toThrow('aliases expand past the limit');
    expect(() => rewrite(['a0: &a0 x', ...chain].join('\n'))).toThrow('aliases expand past the limit');
    expect(() => rewrite(`[${'a,'.repeat(3_000_000)}]`)).toThrow('over the limit of 2000000');
    expect(() => rewrite('['.repeat(100_000))).toThrow(/^ref\.yml:1: .*limit of 100 levels/);
  });
});
