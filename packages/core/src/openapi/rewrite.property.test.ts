import * as fc from 'fast-check';
import { dump, load } from 'js-yaml';
import { expect, it } from 'vitest';
import { parsePlaceholder } from './placeholder.ts';
import { rewriteSpec } from './rewrite.ts';
import { parseSpec } from './spec.ts';

const PLACEHOLDER = '/influxdb/version/';

// Each arbitrary gives a function from the path that text should link to, to a value. So the expected result is
// built beside the input, and not by walking it.
const constant = (arbitrary) => arbitrary.map((value) => () => value);
const mapOf = (entries) => (path) => Object.fromEntries(entries.map(([key, value]) => [key, value(path)]));
const object = (model) => fc.record(model, { requiredKeys: [] }).map((made) => mapOf(Object.entries(made)));
const listOf = (item) => fc.array(item, { maxLength: 2 }).map((all) => (path) => all.map((one) => one(path)));

const name = fc.constantFrom(
  'a',
  'description',
  'summary',
  'example',
  'default',
  'enum',
  'properties',
  'value',
);
const named = (item) =>
  fc.uniqueArray(fc.tuple(name, item), { maxLength: 3, selector: ([key]) => key }).map(mapOf);

const noise = fc.oneof(
  fc.constantFrom(' ', '\n', '\n\n  ', '\t', "'", '"', '\\', ' #', ': ', 'é', '😀', '0157', '/influxdb/v2/'),
  fc.string({ maxLength: 30 }),
);
const text = fc
  .array(
    fc.oneof(
      constant(noise),
      fc.constantFrom(
        (path) => `[a](${path}a/)`,
        (path) => ` ${path} `,
      ),
    ),
  )
  .map((parts) => (path) => parts.map((part) => part(path)).join(''));
const untouched = text.map((make) => () => make(PLACEHOLDER));
const payload = fc.oneof(untouched, constant(fc.integer()), named(untouched), listOf(named(untouched)));

const { schema } = fc.letrec((tie) => ({
  schema: object({
    description: text,
    title: untouched,
    example: payload,
    default: payload,
    enum: listOf(payload),
    properties: fc.oneof({ maxDepth: 2 }, constant(fc.constant({})), named(tie('schema'))),
  }),
}));
const media = object({ schema, examples: named(object({ summary: text, value: payload })) });
const response = object({ description: text, content: object({ 'application/json': media }) });
const operation = object({
  summary: text,
  parameters: listOf(object({ description: text, example: payload })),
  responses: object({ 200: response, default: response }),
});
const spec = object({
  info: object({ description: text, title: untouched }),
  paths: object({ '/a': object({ get: operation }) }),
  components: object({ schemas: named(schema) }),
}).map((make) => (path) => ({ openapi: '3.1.0', ...make(path) }));

const yaml = fc
  .record({
    lineWidth: fc.constantFrom(-1, 20, 80),
    indent: fc.constantFrom(2, 4),
    flowLevel: fc.constantFrom(-1, 2),
    forceQuotes: fc.boolean(),
    quoteStyle: fc.constantFrom('single', 'double'),
  })
  .map((options) => ({ file: 'a.yml', write: (value) => dump(value, options), read: load }));
const json = fc
  .tuple(fc.constantFrom('', '\t', '  '), fc.constantFrom('/', '\\/'))
  .map(([indent, slash]) => ({
    file: 'a.json',
    write: (value) => JSON.stringify(value, null, indent).replaceAll('/', slash),
    read: JSON.parse,
  }));

function rewrite(file, source) {
  const parsed = parseSpec(file, Buffer.from(source), ['description', 'summary']);
  return rewriteSpec(parsed, parsePlaceholder(PLACEHOLDER, undefined), '/alpha/v1').bytes.toString();
}

it('changes the intended strings and nothing else, and nothing on a second run', async () => {
  let changed = 0;
  const property = fc.property(
    spec,
    fc.oneof(yaml, json),
    fc.constantFrom('\n', '\r\n'),
    (make, format, end) => {
      const source = format.write(make(PLACEHOLDER)).replaceAll('\n', end);
      const result = rewrite(format.file, source);
      expect(format.read(result)).toEqual(make('/alpha/v1/'));
      expect(result.replace(/alpha(\\?\/)v1/g, 'influxdb$1version')).toBe(source);
      expect(rewrite(format.file, result)).toBe(result);
      if (result !== source) changed++;
    },
  );
  await fc.assert(property, { seed: 20261221, numRuns: 300 });
  expect(changed).toBeGreaterThan(200);
});
