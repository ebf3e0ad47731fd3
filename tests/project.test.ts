import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { PROJECT_ROOT } from '@docs-review/testkit/files';
import { Ajv } from 'ajv';
import { ESLint } from 'eslint';
import { load } from 'js-yaml';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';

const read = (file) => readFileSync(path.join(PROJECT_ROOT, file), 'utf8');

describe('the published schemas', () => {
  const accepts = (name, yaml) =>
    new Ajv({ strict: false }).validate(JSON.parse(read(`schemas/${name}.schema.json`)), load(yaml));

  it.each([
    ['products', 'data/products.yml'],
    ['labels', 'data/labels.yml'],
    ['docs-review', '.github/docs-review.yml'],
  ])('%s accepts %s', (name, file) => {
    expect(accepts(name, read(file))).toBe(true);
  });

  it('accept the configuration that the manual shows, and a number as a label group', () => {
    const [, example] = /```yaml\n(# yaml-language-server[^`]*)```/.exec(read('docs/configuration.md'));
    expect([accepts('docs-review', example), accepts('products', 'a: {label_group: 2}')]).toEqual([
      true,
      true,
    ]);
  });

  it.each([
    ['products', 'a: {content_path: [a]}'],
    ['labels', 'group: {labels: {a: {colour: red}}}'],
    ['docs-review', 'pages: {rule: []}'],
  ])('%s refuses %s', (name, yaml) => {
    expect(accepts(name, yaml)).toBe(false);
  });
});

describe('imports point one way', () => {
  const eslint = new ESLint({
    cwd: PROJECT_ROOT,
    overrideConfig: tseslint.configs.disableTypeChecked,
  });

  it.each([
    ['packages/core', '@docs-review/github/client'],
    ['packages/core', 'node:https'],
    ['packages/core', '../../preview/src/review.ts'],
    ['packages/github', '@docs-review/preview/review'],
    ['packages/preview', '@actions/core'],
    ['packages/cli', '@docs-review/testkit/files'],
    ['actions/auto-label', '@docs-review/preview/review'],
  ])('the linter refuses %s importing %s', async (folder, module) => {
    const [{ messages }] = await eslint.lintText(`export * from '${module}';\n`, {
      filePath: `${folder}/src/new.ts`,
    });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(['no-restricted-imports']);
  });

  it.each([
    ['config/new.ts', "export * from '../rules/engine/finding.ts';", ['no-restricted-imports']],
    ['rules/prose/new.ts', "export * from '../../trace/place.ts';", ['no-restricted-imports']],
    ['hugo/new.ts', "await import('../impact/impact.ts');", ['no-restricted-syntax']],
    ['rules/prose/new.ts', "export * from '../../page/read-page.ts';", []],
  ])("the linter keeps core's folders in order: %s, %s", async (file, code, refusals) => {
    const [{ messages }] = await eslint.lintText(`${code}\n`, { filePath: `packages/core/src/${file}` });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(refusals);
  });

  it.each(['@docs-review/github/client', 'http'])(
    'the linter refuses core loading %s at run time',
    async (module) => {
      const [{ messages }] = await eslint.lintText(`await import('${module}');\n`, {
        filePath: 'packages/core/src/new.ts',
      });
      expect(messages.map(({ ruleId }) => ruleId)).toEqual(['no-restricted-syntax']);
    },
  );
});
