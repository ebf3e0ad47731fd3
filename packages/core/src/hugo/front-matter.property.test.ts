import * as fc from 'fast-check';
import { dump, load } from 'js-yaml';
import { expect, it } from 'vitest';
import { FrontMatter } from './front-matter.ts';

const SEEDED = { seed: 20261221, numRuns: 400 };
const frontMatterOf = (text) => new FrontMatter('content/a.md', Buffer.from(text), () => Buffer.from(text));

const key = fc.constantFrom('draft', 'slug', 'source', 'aliases', 'cascade', 'title', 'a/b', 'odd key');
const word = fc.constantFrom(
  'draft: true',
  '\n',
  ' ',
  '#',
  '"',
  "'",
  '[',
  '}',
  '- ',
  '/a/b.md',
  'true',
  'null',
  'é',
  '\\',
  '*x',
  ':',
);
const text = fc.array(word, { maxLength: 6 }).map((words) => words.join(''));
const leaf = fc.oneof(text, fc.boolean(), fc.constant(null));
const value = fc.oneof(
  leaf,
  fc.array(leaf, { maxLength: 3 }),
  fc.dictionary(key, leaf, { maxKeys: 3, noNullPrototype: true }),
);
const style = fc.record({
  flowLevel: fc.constantFrom(-1, 0, 1),
  lineWidth: fc.constantFrom(8, 80),
  seqNoIndent: fc.boolean(),
  forceQuotes: fc.boolean(),
  quoteStyle: fc.constantFrom('single', 'double'),
});

it('skims each key to the value that a full parse gives', async () => {
  await fc.assert(
    fc.property(
      fc.dictionary(key, value, { minKeys: 1, noNullPrototype: true }),
      style,
      fc.constantFrom('\n', '\r\n'),
      key,
      (data, options, lineEnd, asked) => {
        const yaml = dump(data, options).replaceAll('\n', lineEnd);
        expect(frontMatterOf(`---${lineEnd}${yaml}---${lineEnd}draft: body`).get(asked)).toEqual(
          load(yaml)[asked],
        );
      },
    ),
    SEEDED,
  );
});

it('answers or names a line, and never throws, whatever a file holds', async () => {
  const piece = fc.oneof(
    word,
    fc.constantFrom('---\n', '\n---\n', '+++\n', '\n+++', '{', '{"a":', '\nslug: ', '\n<<: ', '&x ', '\0'),
  );
  await fc.assert(
    fc.property(
      fc.constantFrom('---\n', '+++\n', '{"', ''),
      fc.array(piece, { maxLength: 14, size: 'max' }),
      (opening, pieces) => {
        const written = opening + pieces.join('');
        const frontMatter = frontMatterOf(written);
        frontMatter.get('slug');
        expect(frontMatter.mistake()?.place?.line ?? 1).toBeLessThanOrEqual(written.split('\n').length);
      },
    ),
    SEEDED,
  );
});

it('does not take a line inside a quoted value for a key', () => {
  expect(frontMatterOf('---\ntitle: "Say\ndraft: true\nto hide it"\n---\n').get('draft')).toBeUndefined();
});
