import { commitAll, folderWith, git, writeFiles } from '@docs-review/testkit/files';
import { describe, expect, it, vi } from 'vitest';
import { gitChange } from '../change/git.ts';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { mapChange } from '../review/map-change.ts';
import { because, whyNothingToReview } from './describe.ts';

const page = (frontMatter = '', body = 'Text.') => `---\ntitle: Page\n${frontMatter}\n---\n${body}\n`;

const SITE = {
  'hugo.toml': "baseURL = 'https://docs.example.com/'\nignoreFiles = ['README\\.md$']",
  'data/products.yml':
    'a: {name: Alpha, content_path: alpha, label_group: a}\nb: {name: Beta, content_path: beta, label_group: b}',
  'content/_index.md': page(),
  'content/shared/_index.md': page('cascade:\n  draft: true'),
  'content/shared/write.md':
    '{{< note >}}See [setup](/product/version/setup/).{{< /note >}}\n![Flow](/img/flow.png)',
  'content/alpha/_index.md': page(),
  'content/alpha/setup.md': page(),
  'content/alpha/write.md': page('source: /shared/write.md'),
  'content/beta/_index.md': page(),
  'content/beta/write.md': page('source: /shared/write.md'),
  'content/beta/soon.md': page('source: /shared/write.md\ndraft: true'),
  'static/img/flow.png': 'picture',
  'layouts/shortcodes/note.html': '{{ partial "parts/box.html" . }}',
  'layouts/partials/parts/box.html': '{{ partialCached "icon" . }}',
  'layouts/partials/icon.html': '<i></i>',
};

/** Commits the site, makes the change in the working tree, and asks git what changed. */
async function impactOf(changes, { extra = {}, description, maxPages = 50 } = {}) {
  const folder = folderWith({ ...SITE, ...extra });
  commitAll(folder);
  writeFiles(folder, changes);
  git(folder, 'add', '--all');
  const root = new Root(folder);
  return mapChange(openSite(root), { ...gitChange(root, 'main'), description }, maxPages);
}
const reasons = ({ pages }) => pages.map(({ url, reason }) => `${url} ${reason}`);
const reasonsFor = async (...args) => reasons(await impactOf(...args));
const many = (count, name, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), text]));

describe('content', () => {
  it('follows a shared file to its published pages', async () => {
    const { pages, unpublished } = await impactOf({ 'content/shared/write.md': 'New.' });
    expect(pages).toEqual([
      {
        file: 'content/alpha/write.md',
        url: '/alpha/write/',
        reason: 'shared',
        via: 'content/shared/write.md',
      },
      {
        file: 'content/beta/write.md',
        url: '/beta/write/',
        reason: 'shared',
        via: 'content/shared/write.md',
      },
    ]);
    expect(unpublished).toEqual([]);
  });

  it('follows a published page that another names as its source', async () => {
    const extra = { 'content/beta/setup.md': page('source: alpha/setup.md') };
    expect(await reasonsFor({ 'content/alpha/setup.md': page('', 'New.') }, { extra })).toEqual([
      '/alpha/setup/ changed',
      '/beta/setup/ shared',
    ]);
  });

  it('lists a draft, a deleted page and an ignored README with why, and none to review', async () => {
    const impact = await impactOf({
      'content/alpha/new.md': page('draft: true', 'Words that git will not take for those of a moved page.'),
      'content/beta/write.md': null,
      'content/alpha/README.md': 'Notes',
    });
    expect(impact).toMatchObject({
      pages: [],
      removed: [{ file: 'content/beta/write.md', url: '/beta/write/', why: 'it was deleted' }],
      unpublished: [
        { file: 'content/alpha/README.md', why: expect.stringContaining('ignoreFiles') },
        { file: 'content/alpha/new.md', why: 'it is a draft' },
      ],
    });
  });

  it('warns of pages whose shared file was deleted', async () => {
    const { findings } = await impactOf({ 'content/shared/write.md': null });
    expect(findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`)).toEqual([
      'missing-source content/alpha/write.md:3',
      'missing-source content/beta/write.md:3',
    ]);
  });

  it('reports a new alias over an old page', async () => {
    const { findings } = await impactOf({ 'content/beta/_index.md': page('aliases: [/alpha/setup/]') });
    expect(findings).toMatchObject([
      { rule: 'url-collision', url: '/alpha/setup/', file: 'content/beta/_index.md' },
    ]);
  });
});

describe('a page that goes away', () => {
  const moved = { 'content/alpha/setup.md': null, 'content/beta/install.md': SITE['content/alpha/setup.md'] };

  it('reviews the new URL, lists the old, and points at the links to it', async () => {
    const extra = {
      'content/alpha/faq.md': page(
        '',
        '[a](../setup/#top)\n\n`[b](/alpha/setup/)`\n\n[c]({{< relref "setup.md" >}})\n\n[d](https://other.example/alpha/setup/)',
      ),
    };
    const impact = await impactOf(moved, { extra });
    expect(reasons(impact)).toEqual(['/beta/install/ changed']);
    expect(impact.removed).toEqual([
      { file: 'content/alpha/setup.md', url: '/alpha/setup/', why: 'it moved to /beta/install/' },
    ]);
    expect(impact.findings).toMatchObject([
      {
        rule: 'removed-page',
        url: '/alpha/setup/',
        message: expect.stringContaining('2 pages: /alpha/faq/, /alpha/write/'),
      },
      { rule: 'broken-link', file: 'content/alpha/faq.md', line: 5 },
      { rule: 'broken-link', file: 'content/alpha/faq.md', line: 9 },
      { rule: 'broken-link', file: 'content/shared/write.md', line: 1, pages: ['/alpha/write/'] },
    ]);
  });

  it('has nothing to say when an alias keeps the URL', async () => {
    const impact = await impactOf({ ...moved, 'content/beta/install.md': page('aliases: [/alpha/setup]') });
    expect([impact.removed.length, impact.findings]).toEqual([1, []]);
  });

  it('is not removed when it only becomes a bundle', async () => {
    const impact = await impactOf({
      'content/alpha/setup.md': null,
      'content/alpha/setup/index.md': page('weight: 1', 'Other words altogether.'),
    });
    expect(impact).toMatchObject({ removed: [], unpublished: [], findings: [] });
  });

  it.each([
    ['a new slug', { 'content/alpha/setup.md': page('slug: start') }],
    ['becoming a draft', { 'content/alpha/setup.md': page('draft: true') }],
    ['a cascade', { 'content/alpha/_index.md': page('cascade: {draft: true, target: {path: /*/setup}}') }],
  ])('loses its URL through %s', async (_, changes) => {
    expect((await impactOf(changes)).removed.map(({ url }) => url)).toEqual(['/alpha/setup/']);
  });

  it("is found when Hugo's configuration moves it", async () => {
    const impact = await impactOf({
      'hugo.toml': `${SITE['hugo.toml']}\n[permalinks]\nbeta = '/b/:contentbasename/'`,
    });
    expect(impact.removed).toEqual([
      { file: 'content/beta/write.md', url: '/beta/write/', why: 'it moved to /b/write/' },
    ]);
    expect(reasons(impact)).toContain('/b/write/ rule');
  });

  it('is found when its section becomes a leaf bundle', async () => {
    const impact = await impactOf({ 'content/beta/_index.md': null, 'content/beta/index.md': page() });
    expect(impact.removed).toMatchObject([
      { url: '/beta/write/', why: expect.stringContaining('leaf bundle') },
    ]);
  });

  it('knows the URL that its old front matter gave it', async () => {
    const impact = await impactOf(
      { 'content/old.md': null },
      { extra: { 'content/old.md': page('url: /elsewhere/') } },
    );
    expect(impact.removed.map(({ url }) => url)).toEqual(['/elsewhere/']);
  });
});

describe('a cascade', () => {
  const extra = { 'content/alpha/_index.md': page('cascade: {banner: old}') };

  it.each([
    ['changes', page('cascade: {banner: new}'), ['/alpha/setup/ cascade', '/alpha/write/ cascade']],
    ['is taken out', page(), ['/alpha/setup/ cascade', '/alpha/write/ cascade']],
    ['stays as it was', page('cascade:\n  banner: old', 'New.'), []],
  ])('that %s brings the right pages', async (_, text, expected) => {
    expect(await reasonsFor({ 'content/alpha/_index.md': text }, { extra })).toEqual([
      '/alpha/ changed',
      ...expected,
    ]);
  });

  it('brings only the pages that it targets', async () => {
    const changes = { 'content/_index.md': page('cascade: {banner: new, target: {path: /beta/*}}') };
    expect(await reasonsFor(changes)).toEqual(['/ changed', '/beta/write/ cascade']);
  });
});

describe('templates', () => {
  const SAMPLE = ['/ rule', '/alpha/ rule', '/beta/ rule'];

  it.each(['layouts/shortcodes/note.html', 'layouts/partials/icon.html'])(
    'follows %s to the pages that use the shortcode',
    async (file) => {
      const extra = { 'content/alpha/how.md': page('', '{{</* note */>}} {{< notes >}}') };
      expect(await reasonsFor({ [file]: 'New' }, { extra })).toEqual([
        '/alpha/write/ shortcode',
        '/beta/write/ shortcode',
      ]);
    },
  );

  it('adds a sample when a layout calls the partial too', async () => {
    const extra = { 'layouts/baseof.html': '{{ partial "icon.html" . }}' };
    expect(await reasonsFor({ 'layouts/partials/icon.html': 'New' }, { extra })).toEqual([
      '/alpha/write/ shortcode',
      '/beta/write/ shortcode',
      ...SAMPLE,
    ]);
  });

  it('gives only / for the home layout', async () => {
    expect(await reasonsFor({ 'layouts/index.html': 'New' })).toEqual(['/ rule']);
  });

  it('samples single pages for the single layout', async () => {
    expect(await reasonsFor({ 'layouts/_default/single.html': 'New' })).toEqual([
      '/ rule',
      '/alpha/setup/ rule',
      '/beta/write/ rule',
    ]);
  });

  it.each([
    'layouts/baseof.html',
    'layouts/_shortcodes/unused.html',
    'assets/main.scss',
    'static/js/app.js',
    'data/flags.yml',
    'i18n/en.toml',
    'config/_default/params.toml',
  ])('gives %s the home page and a page for each product', async (file) => {
    expect(await reasonsFor({ [file]: '# New' })).toEqual(SAMPLE);
  });

  it('samples each section of a site with no products', async () => {
    expect(await reasonsFor({ 'data/products.yml': null })).toEqual(SAMPLE);
  });

  it.each(['README.md', '.github/workflows/ci.yml', 'static/img/unused.png'])(
    'gives %s no page',
    async (file) => {
      expect(await reasonsFor({ [file]: 'New' })).toEqual([]);
    },
  );

  it.each([
    [{ 'content/beta/api.md': page() }, '/beta/api/'],
    [{ 'content/alpha/faq.md': page('', 'See [the API](/beta/api/#write).') }, '/beta/api/'],
    [{ '.github/docs-review.yml': 'generated: /*/api/**' }, '/beta/api/'],
    [{ '.github/docs-review.yml': 'generated: beta/api/**' }, '/beta/api/'],
    [{ 'content/beta/reference/api.md': page() }, '/beta/reference/api/'],
    [{}, '/beta/'],
  ])("gives a spec its product's API page, and no URL that nothing vouches for (%#)", async (extra, url) => {
    expect(await reasonsFor({ 'api-docs/beta/spec.yml': 'openapi: 3.0.0' }, { extra })).toEqual([
      `${url} rule`,
    ]);
  });

  it('lets configured rules replace the sample, and an exclusion subtract', async () => {
    const rules =
      'pages:\n  rules:\n    - {files: [assets/**, "!**/*.md"], urls: "/{product}/write/"}\n    - {files: api-docs/**, urls: "/{product}/reference/"}';
    const extra = { '.github/docs-review.yml': rules };
    expect(await reasonsFor({ 'assets/a.css': 'a{}', 'api-docs/alpha/spec.yml': '' }, { extra })).toEqual([
      '/alpha/reference/ rule',
      '/alpha/write/ rule',
      '/beta/write/ rule',
    ]);
    expect(await reasonsFor({ 'assets/notes.md': 'New' }, { extra })).toEqual(SAMPLE);
  });
});

describe('assets', () => {
  it('follows an image to the pages that show it, and not to a namesake', async () => {
    const extra = {
      'content/alpha/other.md': page(
        '',
        '![Flow](/img/v2/flow.png) ![x](/img/overflow.png) ![y](https://other.example/img/flow.png)',
      ),
    };
    expect(await reasonsFor({ 'static/img/flow.png': 'new' }, { extra })).toEqual([
      '/alpha/write/ asset',
      '/beta/write/ asset',
    ]);
  });

  it('follows a bundle resource to its page, and to a page that borrows it', async () => {
    const extra = {
      'content/alpha/tour/index.md': page(),
      'content/beta/tour/index.md': page('', '{{< figure src="my shot.png" >}}'),
      'content/beta/borrow.md': page('', '![Shot](/alpha/tour/my%20shot.png)'),
    };
    expect(await reasonsFor({ 'content/alpha/tour/my shot.png': 'new' }, { extra })).toEqual([
      '/alpha/tour/ asset',
      '/beta/borrow/ asset',
    ]);
  });

  it.each([
    ['shared/text/api/create.sh', '{{% get-shared-text "api/create.sh" %}}'],
    ['content/snippets/warning.md', '{{< include "/snippets/warning.md" >}}'],
  ])('follows the included file %s', async (file, call) => {
    const extra = {
      'content/snippets/_index.md': page('cascade: {build: {render: never}}'),
      'content/alpha/api.md': page('', call),
      'content/beta/api.md': page('', `Edit ${file}.`),
    };
    expect(await reasonsFor({ [file]: 'New' }, { extra })).toEqual(['/alpha/api/ asset']);
  });
});

describe('what the source cannot tell', () => {
  it('marks samples as samples, and no page that is known to change', async () => {
    const { pages } = await impactOf({ 'layouts/index.html': 'New', 'assets/main.scss': 'a{}' });
    expect(pages.map((one) => `${one.url} ${because(one)} ${one.via}`)).toEqual([
      '/ is shaped by layouts/index.html',
      '/alpha/ sample page for assets/main.scss',
      '/beta/ sample page for assets/main.scss',
    ]);
  });

  it.each(['content/bits/tip.md', 'static/img/unused.png', 'texts/tip.txt'])(
    'says that it could not tell which pages use %s',
    async (file) => {
      const extra = {
        'content/bits/index.md': page('headless: true'),
        'layouts/partials/tip.html': '{{ readFile (printf "texts/%s.txt" .File.BaseFileName) }}',
      };
      const impact = await impactOf({ [file]: 'New' }, { extra });
      expect(whyNothingToReview(impact)).toContain(`Could not tell which pages use ${file}.`);
    },
  );

  it('is sure of a draft and of a file that is no part of the site', async () => {
    const impact = await impactOf({ 'content/alpha/new.md': page('draft: true'), 'scripts/a.md': 'New' });
    expect(whyNothingToReview(impact)).toBe('No published page to review: 1 changed file is not published.');
  });
});

describe('the description', () => {
  it('adds the page named in prose, and not the one in a code fence or a comment', async () => {
    const description =
      'See /alpha/setup/.\n\n```\n/beta/write/\n```\n<!-- such as /beta/ -->\nThis / that, and https://other.example/alpha/';
    expect(await reasonsFor({}, { description })).toEqual(['/alpha/setup/ mentioned']);
  });

  it.each([
    '[the page](https://docs.example.com/alpha/setup/#top)',
    '`content/alpha/setup.md`',
    'https://github.com/acme/docs/blob/main/content/alpha/setup.md',
    'https://acme.github.io/docs/pr-preview/pr-7/alpha/setup/',
    '- http://localhost:1313/alpha/setup',
  ])('understands %s', async (description) => {
    expect(await reasonsFor({}, { description })).toEqual(['/alpha/setup/ mentioned']);
  });
});

it.each([
  ['a shared file', { 'content/shared/write.md': 'New' }],
  [
    'a shortcode and a deleted page',
    { 'layouts/shortcodes/note.html': 'New', 'content/alpha/setup.md': null },
  ],
])('reads no file twice for %s', async (_, changes) => {
  const reads = vi.spyOn(Root.prototype, 'readBytes');
  await impactOf(changes);
  const files = reads.mock.calls.map(([file]) => file);
  vi.restoreAllMocks();
  expect(files).toContain('content/beta/write.md');
  expect(files).toEqual([...new Set(files)]);
});

describe('the cap', () => {
  it('keeps 50 of 51 pages, and gives the total', async () => {
    const { pages, total } = await impactOf(many(51, (index) => `content/alpha/p${index}.md`, page()));
    expect([pages.length, total]).toEqual([50, 51]);
  });

  it('gives each changed file and each product a page before any gets a second', async () => {
    const extra = many(9, (index) => `content/alpha/copy${index}.md`, page('source: /shared/write.md'));
    const changes = {
      'content/shared/write.md': 'New',
      'content/alpha/zeta.md': page(),
      'content/shared/z.md': 'New',
    };
    const { pages } = await impactOf(changes, {
      extra: { ...extra, 'content/alpha/zz.md': page('source: /shared/z.md') },
      maxPages: 3,
    });
    expect(pages.map(({ url }) => url)).toEqual(['/alpha/zeta/', '/alpha/zz/', '/beta/write/']);
  });

  it("keeps a writer's pages before those of a template", async () => {
    const changes = { ...many(2, (index) => `content/alpha/p${index}.md`, page()), 'assets/a.css': 'a{}' };
    expect(await reasonsFor(changes, { maxPages: 2 })).toEqual(['/alpha/p0/ changed', '/alpha/p1/ changed']);
  });
});
