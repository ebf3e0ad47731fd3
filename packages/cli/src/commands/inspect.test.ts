import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBrowsers } from '@docs-review/preview/browser/find-browser';
import { builtPage, builtSite } from '@docs-review/testkit/built-site';
import { runCommand } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { describe, expect, it } from 'vitest';

const TODO = '<p>TODO: explain the flags.</p>';

function siteWith(built = builtSite(TODO)) {
  const files = Object.entries(built).map(([file, html]) => [`public/${file}`, html]);
  const guide = '---\ntitle: Install\n---\nTODO: explain the flags.\n';
  return folderWith({ 'hugo.toml': '', 'content/guide.md': guide, ...Object.fromEntries(files) });
}
const inspect = (args, cwd = siteWith(), env = {}) => runCommand(['inspect', ...args], { cwd, env });

describe('docs-review inspect', () => {
  it('reads every page of a folder, points at the source, and writes nothing', async () => {
    const cwd = siteWith();
    const { status, json } = await inspect(['public', '--json'], cwd);
    expect(status).toBe(0);
    expect(json).toEqual({
      pages: 2,
      findings: [
        expect.objectContaining({ rule: 'placeholder', url: '/guide/', file: 'content/guide.md', line: 4 }),
      ],
    });
    expect(readdirSync(cwd).sort()).toEqual(['content', 'hugo.toml', 'public']);
  });

  it('fixes what is certain, says what it left, and changes nothing the second time', async () => {
    const cwd = folderWith({
      'hugo.toml': '',
      'content/guide.md': '---\r\ntitle: Install\r\n---\r\n[Up](#Start) [No](#nowhere)\r\n',
      'public/guide/index.html': builtPage(
        '<p id="start"><a href="#Start">Up</a> <a href="#nowhere">No</a></p>',
      ),
    });
    const source = () => readFileSync(`${cwd}/content/guide.md`, 'utf8');
    const fixed = source().replace('#Start', '#start');
    const { stdout } = await inspect(['public', '--fix'], cwd);
    expect(stdout).toMatch(/Fixed 1 finding in 1 file.*\nLeft 1 finding/);
    expect(source()).toBe(fixed);
    expect((await inspect(['public', '--fix', '--json'], cwd)).json.fixes).toEqual({ applied: [], left: [] });
    expect(source()).toBe(fixed);
  });

  it('takes the links to --base-url for its own', async () => {
    const cwd = siteWith(builtSite('<p><a href="https://docs.example.com/v2/nope/">No</a></p>'));
    const linksFound = async (...flags) =>
      (await inspect(['public', '--json', ...flags], cwd)).json.findings.map(({ link }) => link);
    expect(await linksFound()).toEqual([]);
    expect(await linksFound('--base-url', 'https://docs.example.com/v2')).toEqual([
      'https://docs.example.com/v2/nope/',
    ]);
    expect(await inspect(['public', '--base-url', 'docs.example.com'], cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--base-url cannot be "docs.example.com"'),
    });
  });

  it('exits 1 at --fail-on, unless the rule is skipped', async () => {
    const { status, stdout } = await inspect(['public', '--fail-on', 'warning']);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^1 warning in 2 pages\.\n\ncontent\/guide\.md:4: warning/),
    ]);
    expect((await inspect(['public', '--fail-on', 'warning', '--skip', 'overflow,placeholder'])).status).toBe(
      0,
    );
  });

  it('reads the named pages of a protected site, however their paths are typed, with progress when it is slow', async () => {
    const preview = await previewForTest(builtSite(TODO), { prefix: '/pr-7' });
    preview.onRequest = ({ method, headers }) =>
      headers['x-key'] === 'a, b' ? sleep(method === 'GET' ? 2100 : 0) : { status: 401 };
    const { json, stderr } = await inspect([
      preview.url,
      'guide\\index.html',
      '/guide/#top',
      '--header',
      'X-Key: a, b',
      '--json',
    ]);
    expect(json).toMatchObject({ pages: 1, findings: [{ url: '/guide/' }] });
    expect(stderr).toBe('Inspected 1 of 1 page\n');

    const locked = await inspect([preview.url]);
    expect([locked.status, locked.stderr]).toEqual([2, expect.stringMatching(/HTTP 401.*--header/)]);
  });

  it("reports a style sheet that misses the preview's prefix", async () => {
    const built = { ...builtSite('', '<link rel="stylesheet" href="/site.css">'), 'site.css': '' };
    const preview = await previewForTest(built, { prefix: '/pr-preview/pr-7' });
    const { json } = await inspect([preview.url.slice(0, -1), '--json']);
    expect(json.findings).toMatchObject([{ rule: 'broken-link', link: '/site.css' }]);
  });

  it.each([
    [[], 'Name the built site'],
    [['dist'], 'there is no such folder'],
    [['content'], 'has no HTML pages'],
    [['public', '--skip', 'placeholders'], 'Did you mean "placeholder"?'],
    [['public', '--report', '../report'], 'leads outside the root'],
    [['http://name:secret@127.0.0.1:1/'], 'holds a user name or a password'],
  ])('refuses %j', async (args, message) => {
    const { status, stderr } = await inspect(args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain('secret');
  });

  it('runs the HTML rules, and says so, when the browser does not start', async () => {
    const { json } = await inspect(['public', '--screenshots', 'true', '--json'], siteWith(), {
      CHROME_PATH: process.execPath,
    });
    expect(json).toMatchObject({
      findings: [{ rule: 'placeholder' }],
      notes: [expect.stringContaining('did not start')],
    });
  });

  it.skipIf(findBrowsers().length === 0)(
    'compares pages with the baseline in the browser (needs Chrome or Chromium)',
    async () => {
      const script = '<script>null.open()</script>';
      const tall = (height) => `<img src="/gone.png" style="display: block; height: ${height}px">`;
      const baseline = folderWith(builtSite(tall(1000) + script));
      const cwd = siteWith({ ...builtSite(tall(1001) + script), 'added/index.html': builtPage(script) });
      const args = [
        'public',
        '/guide/',
        '/added/',
        '--baseline',
        baseline,
        '--screenshots',
        'true',
        '--report',
        'out',
        '--json',
      ];
      const { json } = await inspect(args, cwd, { CHROME_PATH: findBrowsers()[0] });
      expect(json).toMatchObject({
        findings: [{ rule: 'script-error', url: '/added/' }],
        existing: [{ rule: 'broken-image' }, { rule: 'script-error', url: '/guide/' }],
        fixed: [],
      });
      const report = readFileSync(json.report, 'utf8');
      const [, now, before] = /size 1280 × (\d+) \(was 1280 × (\d+)\)/.exec(report);
      expect(now - before).toBe(1);
      expect(report).toMatch(/\/added\/<\/strong>\s*<span[^>]*>new page/);
      // At each width: a crop of both sides, the three full pictures of /guide/, and the one of /added/.
      expect(report.match(/<img src="data:image\/png;base64,/g)).toHaveLength(12);
    },
  );
});
