// Builds the examples of docs/rules.md with Hugo. A block is marked `wrong`, `right`, `before` (the page before the
// edit) or `given` (a file that the example needs), and may name its `file=`.
import { readdirSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { parseMarkdown } from '@docs-review/core/references/markdown/parse';
import { ALL_RULES } from '@docs-review/core/rules/engine/all-rules';
import { findBrowsers } from '@docs-review/preview/browser/find-browser';
import { runCommand } from '@docs-review/testkit/command';
import { commitAll, PROJECT_ROOT, writeFiles } from '@docs-review/testkit/files';
import { HAS_HUGO, OFFLINE } from '@docs-review/testkit/real-hugo';
import { smallSite, withFrontMatter } from '@docs-review/testkit/rule-examples';
import { beforeAll, describe, expect, it } from 'vitest';

const MANUAL = readFileSync(path.join(PROJECT_ROOT, 'docs/rules.md'), 'utf8');
const [BROWSER] = findBrowsers();

const SITE = {
  config: '[params]\nversion = "2.1"\n',
  files: {
    'data/products.yml':
      'core: {name: Alpha Core, content_path: alpha/core}\ncloud: {name: Alpha Cloud, content_path: alpha/cloud}\n',
    'layouts/_shortcodes/product-name.html': 'Alpha',
    'layouts/_markup/render-blockquote-alert.html': '<div class="alert {{ .AlertType }}">{{ .Text }}</div>',
    'layouts/single.html':
      '<!doctype html><meta name="viewport" content="width=device-width"><title>{{ .Title }}</title><main><h1>{{ .Title }}</h1>' +
      '{{ with .Params.source }}{{ with site.GetPage . }}{{ .Content }}{{ end }}{{ end }}{{ .Content }}</main>',
    'static/img/dashboard.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'content/guides/_index.md': '---\ntitle: Guides\n---\nAll guides.\n',
    'content/guides/setup.md':
      '---\ntitle: Set up\naliases: [/guides/install/]\n---\n## Create a token\n\nDo so.\n',
    'content/shared/tokens.md': '---\nbuild: {render: never}\n---\nKeep it secret.\n',
  },
};

function examplesOf(rule) {
  const section = MANUAL.split(/^(?=### )/m).find((text) => text.startsWith(`### ${rule}\n`)) ?? '';
  return parseMarkdown(section)
    .blocks.filter(({ type }) => type === 'fence')
    .map(({ info, content }) => {
      const [, role, named] = info.split(' ');
      const file = named?.replace('file=', '') ?? `content/${rule}.md`;
      return { role, files: { [file]: file.endsWith('.md') ? withFrontMatter(content) : content } };
    });
}

const filesOf = (rules, ...roles) =>
  Object.assign(
    {},
    ...rules.flatMap(examplesOf).flatMap(({ role, files }) => (roles.includes(role) ? files : [])),
  );

async function findingsFor(rules, role, args) {
  const cwd = smallSite({ ...SITE, files: { ...SITE.files, ...filesOf(rules, 'given', 'before') } });
  commitAll(cwd);
  writeFiles(cwd, filesOf(rules, role));
  const { json } = await runCommand([...args, '--json'], { cwd, env: { ...OFFLINE, CHROME_PATH: BROWSER } });
  return json.findings;
}

const REVIEW = ['review', '--base', 'main', '--build', '--screenshots'];
/** The examples of a group share one site, to keep the test quick. Those that stop Hugo would hide the others. */
const APART = [
  { rules: ['build-error'], args: [...REVIEW, 'false'] },
  { rules: ['front-matter'], args: [...REVIEW, 'false'] },
  { rules: ['alias-link'], args: ['openapi', '--validate-links'] },
  { rules: ['overflow', 'script-error'], args: [...REVIEW, 'true'], needsBrowser: true },
];
const NAMES = ALL_RULES.map(({ name }) => name);
const REST = {
  rules: NAMES.filter((name) => !APART.some(({ rules }) => rules.includes(name))),
  args: [...REVIEW, 'false'],
};

it('every rule has a test of its own', () => {
  const files = readdirSync(path.join(PROJECT_ROOT, 'packages/core/src/rules'));
  expect(NAMES.filter((name) => !files.includes(`${name}.test.ts`))).toEqual([]);
});

for (const { rules, args, needsBrowser } of [REST, ...APART]) {
  const needs = needsBrowser ? 'Hugo, and Chrome or Chromium' : 'Hugo';
  describe.skipIf(!HAS_HUGO || (needsBrowser && !BROWSER))(`docs/rules.md (needs ${needs})`, () => {
    let wrong, right;
    beforeAll(async () => {
      [wrong, right] = await Promise.all(['wrong', 'right'].map((role) => findingsFor(rules, role, args)));
    });

    it.each(rules)('the example of %s gives its finding, and the corrected one gives none', (rule) => {
      const [file] = Object.keys(filesOf([rule], 'wrong'));
      const place = needsBrowser ? { url: `/${rule}/` } : { file };
      expect(wrong.filter((finding) => finding.rule === rule)).toContainEqual(expect.objectContaining(place));
      expect(Object.keys(filesOf([rule], 'right'))).toHaveLength(1);
      expect(right).toEqual([]);
    });
  });
}
