// Two builds by Hugo, and the diff between their sources.
import { gitChange } from '@docs-review/core/change/git';
import { openSite } from '@docs-review/core/hugo/site';
import { Root } from '@docs-review/core/input/root';
import { runReview } from '@docs-review/preview/review';
import { folderSite } from '@docs-review/preview/source/folder-site';
import { commitAll, folderWith, writeFiles } from '@docs-review/testkit/files';
import { HAS_HUGO, runHugo } from '@docs-review/testkit/real-hugo';
import { describe, expect, it } from 'vitest';

const LAYOUT = `<!doctype html><title>{{ .Title }}</title><nav>{{ range site.RegularPages }}<a href="{{ .Permalink }}">{{ .Title }}</a>{{ end }}</nav>
<main><h1>{{ .Title }}</h1>
{{ with .Params.source }}{{ $.RenderString (readFile (print "content" .)) }}{{ else }}{{ .Content }}{{ end }}
</main>`;
const page = (body, title = 'Fern') => `---\ntitle: ${title}\n---\n${body}\n`;
const sharing = '---\ntitle: Care\nsource: /shared/care.md\n---\n';
const SITE = {
  'hugo.toml':
    'baseURL = "https://example.org/"\ndisableKinds = ["taxonomy", "term", "rss", "sitemap"]\n[params]\nowner = "Ada"\n',
  'layouts/all.html': LAYOUT,
  'layouts/_shortcodes/only.html': '{{ if eq .Page.Section (.Get 0) }}{{ .Inner }}{{ end }}',
  'layouts/_shortcodes/comment.html': '{{ if false }}{{ .Inner }}{{ end }}',
  'layouts/_shortcodes/size.html': '{{ index site.Data.sizes .Page.Section }}',
  'layouts/_shortcodes/tip.html': '<p>Tip:</p>\n<p>{{ i18n "tip" }} Ask {{ site.Params.owner }}.</p>',
  'i18n/en.toml': 'greeting = "Hello"\ntip = "Wear gloves."\n',
  'data/sizes.yaml': 'pots: small\nbeds: large\n',
  'static/fern.png': 'green',
  'content/_index.md': page('Welcome.\n\n{{< tip >}}\n\n![A fern](/fern.png)', 'Home'),
  'content/fern.md': page('Ferns like shade.\n\n## Soil\n\nUse peat.'),
  'content/moss.md': page('See [the soil]({{< ref "fern#soil" >}}).', 'Moss'),
  'content/shared/_index.md': '---\ndraft: true\ncascade: {draft: true}\n---\n',
  'content/shared/care.md': 'Water weekly.\n\nFeed monthly.\n',
  'content/pots/care.md': sharing,
  'content/beds/care.md': sharing,
};

async function build(source, ...flags) {
  const folder = folderWith();
  await runHugo(source, folder, ...flags);
  return folderSite(new Root(folder), 'public', new URL('https://example.org/'));
}

let unedited;

/** `merged` is what the base has and the baseline does not have yet. A stale preview is built before the edit. */
async function review(edit, { merged = {}, isStale = false, flags = [], maxPages } = {}) {
  const source = folderWith({ ...SITE, ...merged });
  commitAll(source);
  const baseline = await (unedited ??= build(folderWith(SITE)));
  writeFiles(source, edit);
  const preview = isStale ? baseline : await build(source, ...flags);
  const root = new Root(source);
  return runReview({
    site: openSite(root),
    change: gitChange(root, 'main'),
    preview,
    baseline,
    maxPages,
    screenshots: 'false',
  });
}

const edited = (file, from, to) => ({ [file]: SITE[file].replace(from, to) });
const lines = (items) => items.map(({ file, line }) => `${file}:${line ?? '-'}`).sort();

describe.skipIf(!HAS_HUGO)('with two builds and a diff', () => {
  it("finds no change in Hugo's minified build for another address", async () => {
    const { comparison, findings } = await review(
      {},
      { flags: ['--minify', '--baseURL', 'https://preview.example/pr-7/'] },
    );
    expect(comparison).toMatchObject({ pages: [], siteChanges: [] });
    expect(findings.filter(({ severity }) => severity === 'blocking')).toEqual([]);
  });

  it('traces each change to its line, in any kind of file', async () => {
    const { comparison } = await review({
      ...edited('content/fern.md', 'Use peat.', '> Use peat.'),
      ...edited('i18n/en.toml', 'gloves', 'boots'),
      ...edited('layouts/_shortcodes/tip.html', 'Tip', 'Advice'),
      ...edited('content/shared/care.md', '\nFeed monthly.\n', ''),
      'static/fern.png': 'brown',
    });
    expect(lines(comparison.changes)).toEqual([
      'content/fern.md:8',
      'content/shared/care.md:1',
      'i18n/en.toml:2',
      'layouts/_shortcodes/tip.html:1',
      'static/fern.png:-',
    ]);
  });

  it('lists every changed page whatever the cap, with the file behind it', async () => {
    const { pages } = await review(
      { ...edited('hugo.toml', 'Ada', 'Grace'), ...edited('content/shared/care.md', 'weekly', 'daily') },
      { maxPages: 1 },
    );
    const changed = pages.filter((one) => one.changed).map(({ url, via }) => `${url} ${via}`);
    expect(changed.sort()).toEqual([
      '/ hugo.toml',
      '/beds/care/ content/shared/care.md',
      '/pots/care/ content/shared/care.md',
    ]);
  });

  it('says where a shared edit comes out differently, and where it does not show', async () => {
    const { comparison } = await review({
      'content/shared/care.md':
        'Water {{< size >}} ones weekly.\n\nFeed monthly.{{< only "pots" >}} Repot yearly.{{< /only >}}\n',
    });
    expect(comparison.changes.map(({ pages, line, notes }) => [...pages, line, ...notes])).toEqual([
      ['/beds/care/', 1, 'This edit comes out differently on /pots/care/.'],
      ['/pots/care/', 1, 'This edit comes out differently on /beds/care/.'],
      ['/pots/care/', 3, 'This does not show on /beds/care/, which also uses content/shared/care.md.'],
    ]);
  });

  it("traces a short heading's new level among other edits", async () => {
    const fern = SITE['content/fern.md'].replace('shade', 'damp').replace('## Soil', '### Soil');
    const { comparison } = await review({ 'content/fern.md': fern });
    expect(lines(comparison.changes)).toEqual(['content/fern.md:4', 'content/fern.md:6']);
  });

  it('names the other places of an edit that was made twice', async () => {
    const { comparison } = await review({
      ...edited('content/fern.md', 'Use peat.', 'Use peat.\n\nAsk us first.'),
      ...edited('content/moss.md', 'See', 'Ask us first.\n\nSee'),
    });
    expect(comparison.changes).toMatchObject([
      { file: 'content/fern.md', line: 10, notes: ['The same edit is also at content/moss.md:4.'] },
    ]);
  });

  it('gives a link to a renamed heading its own line, and the heading as its cause', async () => {
    const { findings } = await review(edited('content/fern.md', '## Soil', '## Earth'));
    expect(findings).toMatchObject([
      {
        rule: 'broken-anchor',
        file: 'content/moss.md',
        line: 4,
        cause: { file: 'content/fern.md', line: 6 },
      },
    ]);
  });

  it('lists last what a stale baseline adds, and does not blame its findings on the change', async () => {
    const merged = edited('content/moss.md', 'See', 'TODO: see');
    const { comparison, findings, existing, notes } = await review(
      edited('content/shared/care.md', 'weekly', 'daily'),
      { merged },
    );
    expect(comparison.changes.map(({ pages, file }) => [...pages, file])).toEqual([
      ['/beds/care/', '/pots/care/', 'content/shared/care.md'],
      ['/moss/', undefined],
    ]);
    expect([findings, lines(existing)]).toEqual([[], ['content/moss.md:4']]);
    expect(notes.join()).toContain('The baseline may be older');
  });

  it('counts in a note a tag that each build spells another way, and lists the same edit to a page', async () => {
    const source = folderWith(SITE);
    commitAll(source);
    const root = new Root(source);
    const built = (tag, title) =>
      folderSite(
        new Root(
          folderWith({ 'tags/cli/index.html': `<h1>${tag}</h1>`, 'moss/index.html': `<h1>${title}</h1>` }),
        ),
        'public',
      );
    const { comparison, notes } = await runReview({
      site: openSite(root),
      change: gitChange(root, 'main'),
      baseline: built('Cli', 'Moss'),
      preview: built('CLI', 'MOSS'),
    });
    expect(comparison.changes.map(({ pages }) => pages)).toEqual([['/moss/']]);
    expect(notes.join()).toContain('1 change of capitals alone on generated pages, such as "Cli" to "CLI"');
  });

  it('warns of a build that was made before the edit', async () => {
    const { findings } = await review(
      { ...edited('content/fern.md', 'shade', 'damp'), ...edited('content/moss.md', 'Moss', 'Peat moss') },
      { isStale: true },
    );
    expect(lines(findings.filter(({ rule }) => rule === 'hidden-edit'))).toEqual([
      'content/fern.md:4',
      'content/moss.md:2',
    ]);
  });

  it('says that the build may be stale when an edit that adds no prose shows nowhere', async () => {
    const { notes } = await review(edited('content/fern.md', 'Use peat.', ''), { isStale: true });
    expect(notes).toEqual([expect.stringContaining('check that the site was built after the edit')]);
  });

  it('warns of a page that only the builds show to be gone, and once of one that the source tells of', async () => {
    const { findings } = await review({
      ...edited('hugo.toml', '"rss"', '"rss", "section"'),
      'content/pots/care.md': null,
    });
    const gone = findings.filter(({ rule }) => rule === 'removed-page').map(({ url }) => url);
    expect(gone.sort()).toEqual(['/beds/', '/pots/', '/pots/care/']);
  });

  it('does not warn of comments, drafts, or text that Markdown dresses up', async () => {
    const body = [
      "It's a **very** [shady](/moss/ 'Moss lives here too') spot -- with `peat` &amp; bark[^note].",
      '## Watering cans {#watering-cans}',
      '1. See [the mosses][mosses] ![A green fern](/fern.png)',
      '[mosses]: /moss/ "All about mosses"',
      '[^note]: Bark drains better.',
      '<!-- Ask the gardener\nabout this. -->',
      '{{< comment >}}Rewrite this in spring.{{< /comment >}}',
    ];
    const { findings } = await review({
      'content/fern.md': `${SITE['content/fern.md']}\n${body.join('\n\n')}\n`,
      'content/ivy.md': '---\ntitle: Climbing ivy\ndraft: true\n---\nNot ready to be read.\n',
    });
    expect(findings).toEqual([]);
  });
});
