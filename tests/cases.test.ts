// Runs the cases in tests/cases/, whose README describes them.
import { readdirSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { runCommand } from '@docs-review/testkit/command';
import { commitAll, folderWith, writeFiles } from '@docs-review/testkit/files';
import { HAS_HUGO, runHugo } from '@docs-review/testkit/real-hugo';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { describe, expect, it } from 'vitest';

const CASES = path.join(import.meta.dirname, 'cases');
const CONFIG = 'baseURL = "https://example.org/"\ndisableKinds = ["taxonomy", "term", "rss", "sitemap"]\n';
const LAYOUT =
  '<!doctype html><html><head><title>{{ .Title }}</title><meta name="file" content="{{ with .File }}{{ .Path }}{{ end }}"></head>' +
  '<body><main><h1>{{ .Title }}</h1>{{ .Content }}</main></body></html>';
const SITE = {
  'layouts/single.html': LAYOUT,
  'layouts/list.html': LAYOUT,
  'content/_index.md': '---\ntitle: Home\n---\nWelcome.\n',
  'content/moss.md': '---\ntitle: Moss\n---\nKeep it damp.\n\n## Shade\n\nIt needs little light.\n',
};

const joined = (text) =>
  Array.isArray(text)
    ? text.map((part) => (Array.isArray(part) ? part[0].repeat(part[1]) : part)).join('')
    : text;
const sorted = (items) => [...items].sort();

function write(root, { files = {}, page }) {
  const all =
    page === undefined ? files : { ...files, 'content/fern.md': `---\ntitle: Fern\n---\n${joined(page)}` };
  writeFiles(root, Object.fromEntries(Object.entries(all).map(([name, text]) => [name, joined(text)])));
}

/** The folder, and its pages by URL. */
async function build(site) {
  const folder = folderWith();
  await runHugo(site, folder);
  const pages = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => [
      `/${file.replace(/(?<=^|\/)index\.html$/, '')}`,
      readFileSync(path.join(folder, file), 'utf8'),
    ]);
  return { folder, pages };
}

async function setUp(one) {
  const root = folderWith();
  const site = path.join(root, one.site ?? '');
  writeFiles(site, { ...SITE, 'hugo.toml': CONFIG + (one.config ?? '') });
  for (let n = 0; n < (one.filler ?? 0); n++)
    writeFiles(site, { [`content/filler/${n}.md`]: `---\ntitle: No. ${n}\n---\nFiller ${n}.\n` });
  write(root, one);
  commitAll(root);
  const isBuilt = !one.unbuilt && one.run !== 'labels';
  const base = isBuilt ? await build(site) : undefined;
  write(root, one.edit ?? {});
  const head = isBuilt && one.edit ? await build(site) : base;
  async function ask(...args) {
    const result = await runCommand([...args, '--json', ...(one.fixed ? ['--fix'] : [])], { cwd: root });
    expect(result.status, result.stderr).toBeLessThan(2);
    return result.json;
  }
  return { root, base, head, ask };
}

const RUNS = {
  async map(_one, { base, ask }) {
    const answer = await ask('pages', '--all', '--max-pages', '0');
    if (!base) return answer;
    const built = base.pages.flatMap(([url, html]) => {
      const file = /name="file" content="([^"]+)"/.exec(html)?.[1];
      return file ? `${url} ${path.basename(file)}` : [];
    });
    expect(sorted(answer.pages.map(({ url, file }) => `${url} ${path.basename(file)}`))).toEqual(
      sorted(built),
    );
    expect(sorted(answer.pages.flatMap(({ aliases }) => aliases))).toEqual(
      sorted(base.pages.filter(([, html]) => html.includes('refresh')).map(([url]) => url)),
    );
    return answer;
  },

  async pages(one, { base, head, ask }) {
    const answer = await ask('pages', '--base', 'main', '--max-pages', '0');
    const main = (html = '') => /<main.*<\/main>/s.exec(html)?.[0];
    const before = new Map(base.pages);
    const changed = head.pages
      .filter(([url, html]) => main(html) && main(html) !== main(before.get(url)))
      .map(([url]) => url);
    const listed = answer.pages
      .map(({ url }) => url)
      .filter((url) => changed.includes(url) || !one.may_list?.includes(url));
    expect(sorted(listed)).toEqual(sorted(changed));
    return answer;
  },

  async labels(one, { ask }) {
    const answer = await ask('labels', '--base', 'main');
    expect(sorted(answer.labels.map(({ name }) => name))).toEqual(sorted(one.labels));
    return answer;
  },

  inspect: (_one, { base, ask }) => ask('inspect', base.folder),

  async review(one, { base, head, ask }) {
    const builds = ['--preview', head.folder, '--baseline', base.folder, '--screenshots', 'false'];
    const answer = await ask('review', '--base', 'main', '--max-pages', '0', ...builds);
    const changed = answer.pages.filter((page) => page.changed).map(({ url }) => url);
    if (one.changed) expect(sorted(changed)).toEqual(sorted(one.changed));
    if (one.changes)
      expect(sorted(answer.changes.map(({ pages }) => sorted(pages)))).toEqual(
        sorted(one.changes.map(sorted)),
      );
    if (one.mended !== undefined) expect(answer.fixed).toHaveLength(one.mended);
    return answer;
  },
};

function checkFindings({ findings: wanted = [], beside = [], says = [] }, findings = []) {
  const judged = findings.filter(({ severity, rule }) => severity !== 'info' && !beside.includes(rule));
  const left = judged.map(({ rule, file = '-', line = '-' }) => `${rule} ${file}:${line}`);
  const missed = wanted.filter((pattern) => {
    const index = left.findIndex((found) => new RegExp(`^(?:${pattern})$`).test(found));
    return index === -1 || !left.splice(index, 1);
  });
  expect({ missed, unwanted: left }).toEqual({ missed: [], unwanted: [] });
  for (const words of says) expect(judged.map(({ message }) => message).join('\n')).toContain(words);
}

for (const file of readdirSync(CASES).filter((name) => name.endsWith('.yml'))) {
  const cases = load(readFileSync(path.join(CASES, file), 'utf8'), {
    schema: CORE_SCHEMA.withTags(mergeTag),
  });
  describe.skipIf(!HAS_HUGO)(file, () => {
    it.each(Object.entries(cases).filter(([name]) => !name.startsWith('.')))('%s', async (_name, one) => {
      const site = await setUp(one);
      const answer = await RUNS[one.run](one, site);
      if (!one.fixed) checkFindings(one, answer.findings);
      for (const [name, text] of Object.entries(one.fixed ?? {}))
        expect(readFileSync(path.join(site.root, name), 'utf8')).toContain(text);
    });
  });
}
