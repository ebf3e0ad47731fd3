import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { transformSpecs } from './transform.ts';

const specTo = (path) => `openapi: 3.0.0\ninfo:\n  description: See [a](${path}/a/).\n`;
const SPEC = specTo('/influxdb/version');
const A = 'api-docs/alpha/v1/a.yml';
const B = 'api-docs/beta/v2/b.yaml';

const transform = (folder, options = {}) => transformSpecs(openSite(new Root(folder)), options);
const read = (folder, file) => readFileSync(`${folder}/${file}`, 'utf8');
const filesIn = (folder) => new Root(folder).walk('').sort();

describe("a spec's product path", () => {
  const site = {
    'data/products.yml': `
      core: {content_path: three/core}
      deep: {content_path: a/b/c}
      both: {content_path: {v1: one/v1, v2: one/v2}}
      versioned: {content_path: versioned}
      flat: {content_path: flat}
      unwritten: {content_path: unwritten}`,
    'content/versioned/v1/_index.md': '',
    'content/flat/_index.md': '',
  };

  it.each([
    ['api-docs/three/core/v3/ref.yml', '/three/core'],
    ['api-docs/a/b/c/ref.yml', '/a/b/c'],
    ['api-docs/one/v2/ref.yml', '/one/v2'],
    ['api-docs/versioned/v1/ref.yml', '/versioned/v1'],
    ['api-docs/unwritten/v1/ref.yml', '/unwritten/v1'],
    ['api-docs/flat/ref.yml', '/flat'],
    ['api-docs/flat/v3/ref.yml', '/flat'],
    ['api-docs/flat/management/ref.yml', '/flat'],
    ['api-docs/unknown/cloud/v2/ref.yml', '/unknown/cloud'],
    ['build/api-docs/one/v1/ref.yml', '/one/v1'],
  ])('of %s is %s', async (file, productPath) => {
    const { specs } = await transform(folderWith({ ...site, [file]: SPEC }), { specs: [file] });
    expect(specs).toEqual([{ file, productPath, rewritten: 1 }]);
  });

  it.each(['ref.yml', 'api-docs/alpha/ref.yml', "api-docs/it's/a: b/ref.yml"])(
    'of %s must be set by hand',
    async (file) => {
      const folder = folderWith({ [file]: SPEC });
      const error = await transform(folder, { specs: [file] }).catch((thrown) => thrown);
      expect(error.message).toContain(`${file}: `);
      expect(error.message).toContain('"product-path" input');
      await transform(folder, { specs: [file], productPath: 'gamma/v3/', write: true });
      expect(read(folder, file)).toBe(specTo('/gamma/v3'));
    },
  );

  it('is not needed by a fragment with no placeholder', async () => {
    const { specs } = await transform(folderWith({ 'api-docs/common.yml': 'description: Shared' }));
    expect(specs).toEqual([{ file: 'api-docs/common.yml', productPath: null, rewritten: 0 }]);
  });

  it.each(['/', '/a"b', '/a #b', 'https://example.com/a'])('cannot be %j', async (productPath) => {
    await expect(transform(folderWith({ [A]: SPEC }), { productPath })).rejects.toThrow('such as /alpha/v1');
  });
});

describe('which specs', () => {
  const folder = folderWith({ [A]: SPEC, [B]: SPEC, 'api-docs/alpha/v1/notes.md': '' });

  it.each([
    [[], [A, B]],
    [['api-docs/beta/'], [B]],
    [['**/*.yml', A], [A]],
    [['./api-docs/**', '!api-docs/alpha'], [B]],
    [['api-docs\\alpha\\v1\\*.{yml,json}'], [A]],
    [[`${folder}/api-docs/b*/**`], [B]],
  ])('%j names %j', async (specs, files) => {
    expect((await transform(folder, { specs })).specs.map(({ file }) => file)).toEqual(files);
  });

  it.each([[[A, 'api-docs/**/*.json']], [['nope.yml']], [[A, '!**']]])(
    '%j is an error, as something matches no spec',
    async (specs) => {
      await expect(transform(folder, { specs })).rejects.toThrow('No spec matches');
    },
  );
});

describe('writing', () => {
  it('writes nothing unless asked', async () => {
    const folder = folderWith({ [A]: SPEC });
    expect(await transform(folder)).toMatchObject({ specs: [{ rewritten: 1 }], written: [] });
    expect(read(folder, A)).toBe(SPEC);
  });

  it('replaces only the specs that change, and keeps their mode', async () => {
    const folder = folderWith({ [A]: SPEC, [B]: specTo('/other') });
    chmodSync(`${folder}/${A}`, 0o600);
    expect((await transform(folder, { write: true })).written).toEqual([A]);
    expect(read(folder, A)).toBe(specTo('/alpha/v1'));
    expect(statSync(`${folder}/${A}`).mode & 0o777).toBe(0o600);
    expect(filesIn(folder)).toEqual([A, B]);
  });

  it('copies every spec to the output folder, and does not read them back', async () => {
    const folder = folderWith({ [A]: SPEC, [B]: specTo('/other') });
    const options = { specs: ['**/*'], outputDir: 'out/', write: true };
    await transform(folder, options);
    await transform(folder, options);
    expect(filesIn(folder)).toEqual([A, B, `out/${A}`, `out/${B}`]);
    expect([read(folder, A), read(folder, `out/${A}`)]).toEqual([SPEC, specTo('/alpha/v1')]);
  });

  it('writes no spec when one is malformed, and names each that is', async () => {
    const folder = folderWith({ [A]: SPEC, [B]: 'a: 1\n b: 2', 'api-docs/c/v1/c.json': '{\n\n"a" 1}' });
    await expect(transform(folder, { write: true })).rejects.toThrow(/b\.yaml:2: .*\n.*c\.json:3: /);
    expect(read(folder, A)).toBe(SPEC);
  });

  it('gives each symlink to one spec its own product, and so cannot write them in place', async () => {
    const folder = folderWith({ [A]: SPEC, 'api-docs/beta/v2/.keep': '' });
    symlinkSync(`${folder}/${A}`, `${folder}/${B}`);
    await expect(transform(folder, { specs: [A, B], write: true })).rejects.toThrow('output folder');
    await transform(folder, { specs: [A, B], outputDir: 'out' });
    expect(read(folder, `out/${B}`)).toBe(specTo('/beta/v2'));
  });

  it('neither reads nor writes outside the root', async () => {
    const outer = folderWith({ [`site/${A}`]: SPEC, 'outside/x.yml': SPEC });
    symlinkSync(`${outer}/outside`, `${outer}/site/link`);
    for (const options of [
      { specs: ['../outside/x.yml'] },
      { specs: ['../outside/*.yml'] },
      { specs: ['link/*.yml'] },
      { outputDir: '../outside' },
      { outputDir: 'link' },
    ]) {
      const attempt = transform(`${outer}/site`, { ...options, productPath: '/a', write: true });
      await expect(attempt).rejects.toThrow('outside the root');
    }
    expect(filesIn(`${outer}/outside`)).toEqual(['x.yml']);
    expect(read(outer, 'outside/x.yml')).toBe(SPEC);
  });
});

it('takes the placeholder and fields from the configuration, unless they are given', async () => {
  const folder = folderWith({
    '.github/docs-review.yml': 'openapi: {placeholder: /product/, fields: [href, title]}',
    [A]: 'href: /product/a\ntitle: /product/a /this/a\nsummary: /product/a',
  });
  expect((await transform(folder)).specs[0].rewritten).toBe(2);
  expect((await transform(folder, { fields: ['summary'] })).specs[0].rewritten).toBe(1);
  expect((await transform(folder, { placeholder: '/this/' })).specs[0].rewritten).toBe(1);
});
