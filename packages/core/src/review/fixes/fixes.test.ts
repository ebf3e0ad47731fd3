import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { folderWith } from '@docs-review/testkit/files';
import { memorySite, pageWith } from '@docs-review/testkit/memory-site';
import { describe, expect, it, vi } from 'vitest';
import { openSite } from '../../hugo/site.ts';
import { Root } from '../../input/root.ts';
import { BuiltSite } from '../../links/built-site.ts';
import { mergeFindings } from '../../rules/engine/fingerprint.ts';
import { placeFindings } from '../../trace/trace-findings.ts';
import { inspectPages } from '../inspect-pages.ts';
import { mapChange } from '../map-change.ts';
import { applyFixes } from './apply-fixes.ts';
import { withLinkFixes } from './link-fixes.ts';

const page = (body = '', frontMatter = '') => `---\ntitle: T\n${frontMatter}\n---\n${body}\n`;
const built = (hrefs, ...ids) =>
  pageWith(
    ids.map((id) => `<h2 id="${id}">Heading</h2>`).join('') +
      hrefs.map((href) => `<p><a href="${href}">Link</a></p>`).join(''),
  );
const lastLine = (root, file) => root.readText(file).trim().split('\n').at(-1);

function fixAll(root, findings) {
  const { left } = applyFixes(
    root,
    findings.flatMap(({ fix }) => fix ?? []),
  );
  expect(left).toEqual([]);
}

/** Inspects /a/ of a built site, and applies the fixes to its source. */
async function inspectAndFix(files, pages, renames, urls = ['/a/']) {
  const site = openSite(new Root(folderWith({ 'hugo.yml': 'title: T', ...files })));
  const source = memorySite(pages);
  const placed = placeFindings(site, await inspectPages(source, urls, { site }));
  const findings = mergeFindings(await withLinkFixes(placed, site, new BuiltSite(source, site), renames));
  fixAll(site.root, findings);
  return { root: site.root, findings };
}

describe('a dead anchor', () => {
  it.each([
    ['[x](/b/#Set-Up)', ['set-up'], '[x](/b/#set-up)'],
    ['[x](/b/#set_up)', ['set-up', 'other'], '[x](/b/#set-up)'],
    ['[x](/b/#Caf%C3%A9)', ['café'], '[x](/b/#café)'],
    ['[x](/b/#v1.10)', ['v110'], '[x](/b/#v110)'],
    ['[x](/b/#a-b)', ['a (b)'], '[x](/b/#a%20%28b%29)'],
    ['[/b/#A](/b/#A) or `/b/#A`', ['a'], '[/b/#A](/b/#a) or `/b/#A`'],
    ['[x](/b/#A), [y](/b/#A) and [z](/b/#A-2)', ['a', 'a-2'], '[x](/b/#a), [y](/b/#a) and [z](/b/#a-2)'],
  ])('in %s, beside %j, becomes %s', async (markdown, ids, fixed) => {
    const hrefs = Array.from(markdown.matchAll(/\]\((.*?)\)/g), ([, href]) => href);
    const { root } = await inspectAndFix(
      { 'content/a.md': page(markdown) },
      { '/a/': built(hrefs), '/b/': built([], ...ids) },
    );
    expect(lastLine(root, 'content/a.md')).toBe(fixed);
  });

  it.each([
    ['a misspelling', 'setpu', ['setup']],
    ['two that are alike', 'Set-up', ['set-up', 'set_up']],
    ['another version', 'v1.10', ['v11-0']],
  ])('gets no fix for %s', async (_why, anchor, ids) => {
    const pages = { '/a/': built([`/b/#${anchor}`]), '/b/': built([], ...ids) };
    const { findings } = await inspectAndFix({ 'content/a.md': page(`[x](/b/#${anchor})`) }, pages);
    expect(findings.map(({ rule, fix }) => [rule, fix])).toEqual([['broken-anchor', undefined]]);
  });

  it.each([
    ['{{< relref "b#Set-Up" >}}', '{{< relref "b#set-up" >}}'],
    ['{{< relref "b" >}}#Set-Up', '{{< relref "b" >}}#set-up'],
    ['b.md#Set-Up', 'b.md#set-up'],
  ])('is fixed in %s', async (written, fixed) => {
    const files = { 'content/a.md': page(`[x](${written})`), 'content/b.md': page() };
    const { root } = await inspectAndFix(files, { '/a/': built(['/b/#Set-Up']), '/b/': built([], 'set-up') });
    expect(lastLine(root, 'content/a.md')).toBe(`[x](${fixed})`);
  });

  it('follows a heading that the change renamed, through an alias too', async () => {
    const alias = '<meta http-equiv="refresh" content="0; url=/b/">';
    const pages = { '/a/': built(['/old/#install']), '/old/': alias, '/b/': built([], 'set-up') };
    const renames = { pages: [], renamedAnchors: [{ url: '/b/', from: 'install', to: 'set-up' }] };
    const { root, findings } = await inspectAndFix(
      { 'content/a.md': page('[x](/old/#install)') },
      pages,
      renames,
    );
    expect(lastLine(root, 'content/a.md')).toBe('[x](/old/#set-up)');
    expect(findings[0].message).toContain('The heading is now #set-up.');
  });
});

describe('many dead anchors', () => {
  it('are all fixed, and their page is asked for no more often than for a few', async () => {
    const asked = vi.spyOn(BuiltSite.prototype, 'at');
    const timesAsked = async (size) => {
      asked.mockClear();
      const ids = Array.from({ length: size }, (_, number) => `part-${number}`);
      const hrefs = ids.map((id) => `/b/#${id.toUpperCase()}`);
      const markdown = hrefs.map((href) => `[x](${href})`).join('\n');
      const pages = { '/a/': built(hrefs), '/b/': built([], ...ids) };
      const { root } = await inspectAndFix({ 'content/a.md': page(markdown) }, pages);
      expect(root.readText('content/a.md')).toBe(page(markdown.toLowerCase()));
      return asked.mock.calls.length;
    };
    expect(await timesAsked(200)).toBe(await timesAsked(2));
    asked.mockRestore();
  });
});

describe('a missing #', () => {
  const files = { 'content/a.md': page('[planting](planting)') };

  it('is added to the address, and not to the words', async () => {
    const { root } = await inspectAndFix(files, { '/a/': built(['planting'], 'planting') });
    expect(lastLine(root, 'content/a.md')).toBe('[planting](#planting)');
  });

  it('is only suggested when a page beside this one has the name too', async () => {
    const { findings } = await inspectAndFix(files, {
      '/a/': built(['planting'], 'planting'),
      '/planting/': built([], 'x'),
    });
    expect(findings).toMatchObject([{ message: expect.stringContaining('#planting') }]);
    expect(findings[0].fix).toBeUndefined();
  });
});

describe('a shared file', () => {
  const files = {
    'content/a.md': page('', 'source: /shared/s.md'),
    'content/c.md': page('', 'source: /shared/s.md'),
    'content/shared/_index.md': page('', 'cascade: {draft: true}'),
    'content/shared/s.md': '[x](#Set-Up)',
  };

  it.each([
    ['has the same heading', ['set-up'], '[x](#set-up)'],
    ['lacks the heading', ['other'], '[x](#Set-Up)'],
    ['has the anchor as it is written', ['Set-Up', 'set-up'], '[x](#Set-Up)'],
  ])('whose other page, which is not under review, %s', async (_what, ids, fixed) => {
    const pages = { '/a/': built(['#Set-Up'], 'set-up'), '/c/': built(['#Set-Up'], ...ids) };
    expect((await inspectAndFix(files, pages)).root.readText('content/shared/s.md')).toBe(fixed);
  });
});

describe('an anchor', () => {
  it('is left when a list repeats the link and lacks the heading', async () => {
    const files = { 'content/_index.md': page(), 'content/a.md': page('[Link](#Set-Up)') };
    const pages = { '/': built(['#Set-Up']), '/a/': built(['#Set-Up'], 'set-up') };
    const { findings } = await inspectAndFix(files, pages, undefined, ['/', '/a/']);
    expect(findings).toMatchObject([{ file: 'content/a.md', line: 5, pages: ['/', '/a/'] }]);
    expect(findings[0].fix).toBeUndefined();
  });

  it('is fixed right after a code block, and not inside it', async () => {
    const files = { 'content/a.md': page('```\n[x](#A)\n```\n[x](#A)') };
    const { root } = await inspectAndFix(files, { '/a/': built(['#A'], 'a') });
    expect(root.readText('content/a.md')).toBe(page('```\n[x](#A)\n```\n[x](#a)'));
  });
});

describe('a link to a page that the change moved', () => {
  async function moveAndFix(files, from, to) {
    const all = { 'hugo.yml': 'baseURL: https://example.com/', [to]: page('## Keys'), ...files };
    const site = openSite(new Root(folderWith(all)));
    const change = {
      files: [{ filename: to, status: 'renamed', previous_filename: from }],
      textBefore: () => undefined,
    };
    fixAll(site.root, (await mapChange(site, change, 0)).findings);
    return site.root;
  }

  it.each([
    ['/guide/setup/#keys', '/start/install/#keys'],
    ['https://example.com/guide/setup?x=1', 'https://example.com/start/install/?x=1'],
    ['../setup/', '../../start/install/'],
    ['setup.md#keys', '../start/install.md#keys'],
    ['{{< relref "setup" >}}', '{{< relref "/start/install.md" >}}'],
    ['/guide/setup/#never-there', '/guide/setup/#never-there'],
  ])('%s becomes %s', async (written, fixed) => {
    const files = { 'content/guide/a.md': page(`[x](${written})`) };
    const root = await moveAndFix(files, 'content/guide/setup.md', 'content/start/install.md');
    expect(lastLine(root, 'content/guide/a.md')).toBe(`[x](${fixed})`);
  });

  it.each([
    ['its one product', {}, '/alpha/version/install/'],
    [
      'one of its two products',
      { 'content/alpha/v2/a.md': page('', 'source: /shared/s.md'), 'content/alpha/v2/setup.md': page() },
      '/alpha/version/setup/',
    ],
  ])('in shared text, when it moved in %s', async (_where, more, fixed) => {
    const files = {
      'data/products.yml': 'one: {content_path: alpha/v1}\ntwo: {content_path: alpha/v2}',
      'content/alpha/v1/a.md': page('', 'source: /shared/s.md'),
      'content/shared/_index.md': page('', 'cascade: {draft: true}'),
      'content/shared/s.md': '[x](/alpha/version/setup/)',
      ...more,
    };
    const root = await moveAndFix(files, 'content/alpha/v1/setup.md', 'content/alpha/v1/install.md');
    expect(root.readText('content/shared/s.md')).toBe(`[x](${fixed})`);
  });
});

describe('applying fixes', () => {
  const fix = { file: 'a.md', line: 2, find: '(#Top-É)', replace: '(#top-é)' };
  const text = (link, end) => `\uFEFF🌿 ${fix.find}${end}É ${link} \t${end}last`;
  const utf16be = (string) => Buffer.from(string, 'utf16le').swap16();

  it.each([
    ['UTF-8 with CRLF', (link) => Buffer.from(text(link, '\r\n'))],
    ['UTF-8 with CR', (link) => Buffer.from(text(link, '\r'))],
    ['UTF-16 LE', (link) => Buffer.from(text(link, '\r\n'), 'utf16le')],
    ['UTF-16 BE', (link) => utf16be(text(link, '\n'))],
    [
      'stray Latin-1',
      (link) => Buffer.concat([Buffer.from('é\nà é ', 'latin1'), Buffer.from(link), Buffer.from([0xff])]),
    ],
  ])('changes no other byte of %s, and nothing on a second run', (_encoding, saved) => {
    const root = new Root(folderWith({ 'a.md': saved(fix.find) }));
    expect(applyFixes(root, [fix])).toEqual({ applied: [fix], left: [] });
    expect(applyFixes(root, [fix])).toEqual({ applied: [], left: [{ ...fix, why: 'the line has changed' }] });
    expect(readFileSync(path.join(root.directory, 'a.md'))).toEqual(saved(fix.replace));
  });

  it('leaves the second of two that change the same text, and one whose file is gone or outside', () => {
    const root = new Root(folderWith({ 'a.md': '\n(#Top-É)' }));
    const others = [
      { ...fix, replace: '(#up)' },
      { ...fix, file: 'gone.md' },
      { ...fix, file: '../a.md' },
    ];
    expect(applyFixes(root, [fix, ...others]).left.map(({ why }) => why)).toEqual([
      expect.stringContaining('another fix'),
      'the file is gone',
      expect.stringContaining('outside the root'),
    ]);
    expect(root.readText('a.md')).toBe('\n(#top-é)');
  });
});

it("fixes the content of a site that is inside its theme's repository", async () => {
  const files = {
    '.github/docs-review.yml': 'site: docs',
    'go.mod': 'module example.com/theme',
    'layouts/single.html': '',
    'docs/go.mod': 'module example.com/docs\nreplace example.com/theme => ../',
    'docs/hugo.toml': "[[module.imports]]\npath = 'example.com/theme'",
    'docs/content/a.md': page('[Link](#Shade)'),
  };
  const { root } = await inspectAndFix(files, { '/a/': built(['#Shade'], 'shade') });
  expect(lastLine(root, 'docs/content/a.md')).toBe('[Link](#shade)');
});
