import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { builtPage } from '@docs-review/testkit/built-site';
import { COMMAND_BUNDLE, runCommand } from '@docs-review/testkit/command';
import { commitAll, folderWith, writeFiles } from '@docs-review/testkit/files';
import { findBrowsers } from '@docs-review/preview/browser/find-browser';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { expect, test } from 'vitest';

const source = (body) => `---\ntitle: Fern\n---\n\n## Care\n\n${body}\n`;
const built = (body, more) => ({
  'index.html': builtPage(),
  'fern/index.html': builtPage(`<h2 id="care">Care</h2><p>${body}</p>`),
  ...more,
});
const [BEFORE, AFTER] = [built('Ferns like shade.'), built('Ferns like <a href="/sun/">sun</a>.')];

function editedSite(edit = { 'content/fern.md': source('Ferns like [sun](/sun/).') }) {
  const folder = folderWith({ 'hugo.toml': '', 'content/fern.md': source('Ferns like shade.') });
  commitAll(folder);
  writeFiles(folder, edit);
  return folder;
}

const review = (preview, baseline, options, ...flags) =>
  runCommand(
    ['review', '--preview', preview, '--baseline', baseline, '--screenshots', 'false', ...flags],
    options,
  );

test('opens with the verdict, and shows the source line under a finding', async () => {
  const { stdout } = await review(folderWith(AFTER), folderWith(BEFORE), { cwd: editedSite() });
  expect(stdout.split('\n').slice(0, 4)).toEqual([
    '1 new blocking finding; 1 change on 1 page.',
    '',
    expect.stringMatching(/^content\/fern.md:7: blocking: .* \[broken-link\]$/),
    '    7 | Ferns like [sun](/sun/).',
  ]);
  expect(stdout).toContain('    - Ferns like shade.\n    + Ferns like sun.\n');
});

test.each([
  [{}, false],
  [{ FORCE_COLOR: '1' }, true],
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('into a pipe with %j, colour is %s', async (env, hasColour) => {
  const { stdout } = await review(folderWith(AFTER), folderWith(BEFORE), { cwd: editedSite(), env });
  expect(stdout.includes('\u001B[31mshade\u001B[0m')).toBe(hasColour);
  expect(stdout.includes('\u001B')).toBe(hasColour);
});

test.skipIf(!String(spawnSync('script', ['--version']).stdout).includes('util-linux'))(
  'a terminal gets colour, unless NO_COLOR is set (needs script)',
  () => {
    const line = `"${process.execPath}" "${COMMAND_BUNDLE}" inspect .`;
    const hasColour = (env) =>
      spawnSync('script', ['-qec', line, '/dev/null'], {
        cwd: folderWith(AFTER),
        env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
      }).stdout.includes('\u001B[1;31mblocking');
    expect([hasColour({}), hasColour({ NO_COLOR: '1' })]).toEqual([true, false]);
  },
);

test('with a hosted preview and the live site, links each change to its heading and warns that the live site may differ', async () => {
  const [preview, live] = [await previewForTest(AFTER, { prefix: '/pr-1' }), await previewForTest(BEFORE)];
  const cwd = editedSite();
  const { stdout } = await review(preview.url, live.url, { cwd });
  expect(stdout).toMatch(/live site.* may differ for other reasons/);
  expect(stdout).toMatch(/On http:\/\/127.0.0.1:\d+\/pr-1\/fern\/#care/);

  const { json } = await review(preview.url, live.url, { cwd }, '--json');
  expect(json.changes).toMatchObject([
    { before: 'Ferns like shade.', after: 'Ferns like sun.', line: 7, anchors: { '/fern/': 'care' } },
  ]);
  expect(json.notes.join()).toMatch(/may differ for other reasons/);
});

test('the report holds both versions of an image that was replaced under its name, and not the image beside it', async () => {
  const svg = (text) => `<svg xmlns="http://www.w3.org/2000/svg"><text>${text}</text></svg>`;
  const withImage = (text) =>
    folderWith(
      built('<img src="/frond.svg" alt="A frond"> <img src="/pot.svg" alt="A pot">', {
        'frond.svg': svg(text),
        'pot.svg': svg('pot'),
      }),
    );
  const cwd = editedSite({ 'static/frond.svg': svg('new') });
  const { json } = await review(withImage('new'), withImage('old'), { cwd }, '--json');
  const figures = readFileSync(json.report, 'utf8').matchAll(
    /<figcaption>(\w+)<\/figcaption><img src="data:image\/svg\+xml;base64,([^"]*)"/g,
  );
  expect([...figures].map(([, caption, data]) => [caption, atob(data)])).toEqual([
    ['Before', svg('old')],
    ['After', svg('new')],
  ]);
});

test.skipIf(findBrowsers().length === 0)(
  'a moved page and the sample page for a style are compared with their old selves, whose script errors are not new (needs Chrome or Chromium)',
  async () => {
    const script = '<script>null.open()</script>';
    const site = (url, colour) =>
      folderWith({
        'index.html': `<link rel="stylesheet" href="/site.css"><main><h1>Home</h1>Welcome to the garden.</main>${script}`,
        'site.css': `h1 { color: ${colour} }`,
        [`${url}/index.html`]: builtPage(`<p>Ferns like shade, and want water twice a week.</p>${script}`),
      });
    const [base, head] = [site('fern', 'red'), site('plants/fern', 'green')];
    const { stdout } = await runCommand(['compare', base, head, '--screenshots', 'true'], {
      cwd: folderWith(),
      env: { CHROME_PATH: findBrowsers()[0] },
    });
    expect(stdout).toContain('/plants/fern/: moved from /fern/');
    expect(stdout).toContain('Pixels differ on 1 of 2 pages: /\n');
    expect(stdout).toMatch(/Not shown: .* there before/);
    expect(stdout).not.toContain('script-error');
  },
);
