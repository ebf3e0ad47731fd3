import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const NETWORK = ['http', 'https', 'http2', 'net', 'tls', 'dgram'].flatMap((name) => [name, `node:${name}`]);
const GITHUB = ['@actions/*', '@octokit/*'];
const BROWSER = ['puppeteer-core'];
const workspace = (...names) => names.flatMap((name) => [`@docs-review/${name}`, `@docs-review/${name}/**`]);
const NOT_IN_CORE = [...workspace('core', 'github', 'preview'), ...GITHUB, ...BROWSER, ...NETWORK];

/** Core's folders. Each may import only from those before it. */
const LAYERS = `collections input text config hugo references change page links compare impact rules trace
  labels openapi freshness init agent metrics nudge report review`.split(/\s+/);
const unplaced = readdirSync(`${import.meta.dirname}/packages/core/src`).filter(
  (name) => !LAYERS.includes(name),
);
if (unplaced.length > 0)
  throw new Error(`Give ${unplaced.join(', ')} a place in LAYERS, in eslint.config.js.`);

/** Imports point one way: actions and cli → github and preview → core. */
function mayNotImport(files, group) {
  const message = 'See the import rules in docs/architecture.md.';
  const refused = [...group, ...workspace('testkit', 'cli')];
  // That rule does not see import().
  const dynamic = refused.map((name) => ({
    selector: `ImportExpression[source.value=/^${name.replaceAll('.', '\\.').replace('/**/', '/(.+/)?').replace(/\*+/, '.+').replaceAll('/', '\\u002F')}$/]`,
    message,
  }));
  return {
    files,
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-syntax': ['error', ...dynamic],
      'no-restricted-imports': ['error', { patterns: [{ group: [...refused, '../**/src/**'], message }] }],
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', 'example/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['{actions,packages}/*/src/**/*.ts', 'scripts/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  mayNotImport(['packages/core/**'], NOT_IN_CORE),
  LAYERS.map((layer, index) =>
    mayNotImport(
      [`packages/core/src/${layer}/**`],
      [...NOT_IN_CORE, ...LAYERS.slice(index + 1).map((later) => `../**/${later}/*`)],
    ),
  ),
  mayNotImport(['packages/github/**'], [...workspace('preview'), ...BROWSER]),
  mayNotImport(
    ['packages/preview/**'],
    [...workspace('github'), '@actions/core', '@actions/github', '@octokit/*'],
  ),
  mayNotImport(['actions/**'], [...workspace('preview'), ...GITHUB, ...BROWSER, ...NETWORK]),
  mayNotImport(['actions/visual-review-check/**', 'packages/cli/**'], [...GITHUB, ...BROWSER, ...NETWORK]),
  { files: ['packages/core/**'], rules: { 'no-restricted-globals': ['error', 'fetch'] } },
);
