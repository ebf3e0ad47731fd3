import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { runCommand } from '@docs-review/testkit/command';
import { commitAll, folderWith, git, writeFiles } from '@docs-review/testkit/files';
import { HAS_HUGO, OFFLINE } from '@docs-review/testkit/real-hugo';
import { describe, expect, test } from 'vitest';

const page = (title, body) => `---\ntitle: ${title}\n---\n\n${body}\n`;
const LAYOUT = '<!doctype html><title>{{ .Title }}</title><main><h1>{{ .Title }}</h1>{{ .Content }}</main>';
const SITE = {
  'hugo.toml': "baseURL = 'https://docs.example/'\ndisableKinds = ['taxonomy', 'term', 'rss']\n",
  'layouts/all.html': LAYOUT,
  'content/_index.md': page('Home', 'Welcome to the garden.'),
  'content/fern.md': page('Fern', 'Ferns like shade.'),
  'content/moss.md': page('Moss', '## Care\n\nMoss likes rain.'),
};

const review = (cwd, ...flags) =>
  runCommand(['review', '--build', '--json', ...flags], { cwd, env: OFFLINE });
const places = ({ json }) => json.findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`);

function repositoryWith(files) {
  const folder = folderWith(files);
  commitAll(folder);
  return folder;
}

/** Every file, git's own among them, but for the report. */
function snapshot(folder) {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.parentPath.includes('docs-review-report'))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .map((file) => `${file} ${createHash('sha1').update(fs.readFileSync(file)).digest('hex')}`);
}

describe.skipIf(!HAS_HUGO)('review --build', () => {
  test('builds a subfolder site with a submodule theme, packages and git dates, and leaves the checkout as it was', async () => {
    const theme = repositoryWith({
      'layouts/all.html': `${LAYOUT}{{ with .File }}{{ if not $.GitInfo }}{{ errorf "no history" }}{{ end }}{{ end }}
        {{ (resources.Get "kit.css" | minify).RelPermalink }}`,
    });
    const inSite = Object.entries(SITE).filter(([name]) => !name.startsWith('layouts/'));
    const folder = repositoryWith({
      ...Object.fromEntries(inSite.map(([name, text]) => [`www/${name}`, text])),
      'www/hugo.toml': `${SITE['hugo.toml']}theme = 'plain'\nenableGitInfo = true\nbuild.buildStats.enable = true
        [[module.mounts]]\nsource = 'node_modules/kit'\ntarget = 'assets'`,
      'www/node_modules/kit/kit.css': 'a { color: red }',
      '.github/docs-review.yml': 'site: www\n',
      '.gitignore': 'node_modules\n',
    });
    git(folder, '-c', 'protocol.file.allow=always', 'submodule', 'add', theme, 'www/themes/plain');
    commitAll(folder);
    writeFiles(folder, { 'www/content/fern.md': page('Fern', 'Ferns like [shade](/shade/).') });
    // Saved unchanged, which makes `git diff` want to rewrite the index.
    fs.utimesSync(path.join(folder, 'www/content/moss.md'), 1, 1);
    const before = snapshot(folder);

    const TMPDIR = folderWith();
    const run = await runCommand(['review', '--build', '--json'], {
      cwd: folder,
      env: { ...OFFLINE, TMPDIR },
    });
    expect(places(run)).toEqual(['broken-link www/content/fern.md:5']);
    expect(run.json.existing).toEqual([]);
    expect(run.stderr).toMatch(/Comparing with main.*Building the working tree.*Building the base/s);
    expect(snapshot(folder)).toEqual(before);
    const left = () => fs.readdirSync(TMPDIR).flatMap((name) => fs.readdirSync(path.join(TMPDIR, name)));
    await expect.poll(left, { timeout: 20_000 }).toEqual(['cache']);
  });

  test('builds each side with its own commit of a theme, and says when the theme is not checked out', async () => {
    const theme = repositoryWith({ 'layouts/all.html': LAYOUT });
    const folder = repositoryWith({ ...SITE, 'hugo.toml': `${SITE['hugo.toml']}theme = 'plain'` });
    git(folder, 'rm', '-r', 'layouts');
    git(folder, '-c', 'protocol.file.allow=always', 'submodule', 'add', theme, 'themes/plain');
    commitAll(folder);
    const checkout = path.join(folder, 'themes/plain');
    writeFiles(checkout, { 'layouts/all.html': LAYOUT.replace('</main>', '<p>Was this useful?</p></main>') });
    commitAll(checkout);
    const { json } = await review(folder, '--screenshots', 'false');
    expect(json.changes).toMatchObject([{ after: 'Was this useful?', pages: ['/', '/fern/', '/moss/'] }]);

    git(folder, 'submodule', 'deinit', '--force', '--all');
    expect((await review(folder)).json.notes.join()).toContain('themes/plain is not checked out');
  });

  test("re-uses the base's build until the commit, the command or an ignored input changes", async () => {
    const folder = repositoryWith({ ...SITE, '.gitignore': 'content/made.md\n' });
    const buildsBase = async (...flags) =>
      (await review(folder, ...flags)).stderr.includes('Building the base');
    expect(await buildsBase()).toBe(true);
    writeFiles(folder, { 'content/fern.md': page('Fern', 'Ferns like sun.') });
    expect(await buildsBase()).toBe(false);
    commitAll(folder);
    expect(await buildsBase()).toBe(true);
    writeFiles(folder, { 'content/made.md': page('Made', 'By a script.') });
    expect(await buildsBase()).toBe(true);
    expect(await buildsBase('--build-command', 'hugo --minify -d out')).toBe(true);
  });

  test("a failed build is a finding with Hugo's message, at the changed file's line", async () => {
    const folder = repositoryWith({ ...SITE, 'layouts/_shortcodes/tip.html': '{{ .Nothing.Here }}' });
    writeFiles(folder, { 'content/fern.md': page('Fern', 'Ferns.\n\n{{< tip >}}') });
    const run = await review(folder, '--fail-on', 'blocking');
    expect(places(run)).toEqual(['build-error content/fern.md:7']);
    expect(run.json.findings[0].message).toMatch(
      /"layouts\/_shortcodes\/tip.html:1:\d+".*can't evaluate field Nothing/,
    );
    expect([run.status, run.stderr.includes('the base')]).toEqual([1, false]);
  });

  test('an error for which Hugo gives no line still points at its file', async () => {
    const folder = repositoryWith(SITE);
    writeFiles(folder, { 'content/fern.md': '---\ndate: spring\n---\n' });
    expect(places(await review(folder))).toContain('build-error content/fern.md:undefined');
  });

  test('says so when the base fails too, and the change is not to blame', async () => {
    const folder = repositoryWith({ ...SITE, 'content/moss.md': page('Moss', '{{< tip >}}') });
    writeFiles(folder, { 'content/fern.md': page('Fern', 'Ferns like sun.') });
    const run = await review(folder);
    expect(places(run)).toEqual(['build-error content/moss.md:5']);
    expect(run.json.notes.join()).toContain('does not build either');
  });

  test('a base that does not build is said, and the change that mends it is still checked', async () => {
    const folder = repositoryWith({ ...SITE, 'content/fern.md': page('Fern', '{{< tip >}}') });
    writeFiles(folder, { 'content/fern.md': page('Fern', 'See [shade](/shade/).') });
    const run = await review(folder);
    expect(places(run)).toEqual(['broken-link content/fern.md:5']);
    expect(run.json.notes.join()).toMatch(/could not be built.*shortcode "tip" not found/);
  });

  test('a command that installs packages does not reach those of the checkout', async () => {
    const folder = repositoryWith({
      ...SITE,
      'node_modules/kit/a.txt': 'old',
      '.gitignore': 'node_modules\n',
    });
    const before = snapshot(folder);
    const run = await review(
      folder,
      '--build-command',
      'grep old node_modules/kit/a.txt && echo new > node_modules/kit/a.txt && hugo',
    );
    expect(places(run)).toEqual([]);
    expect(run.json.notes).toBeUndefined();
    expect(snapshot(folder)).toEqual(before);
  });

  test('--quick checks links to the pages that it did not build against the source, and says what it left out', async () => {
    const folder = repositoryWith(SITE);
    const links = 'See [moss](/moss/#care).\n\nSee [rain](/moss/#rain).\n\nSee [shade](/shade/).';
    writeFiles(folder, { 'content/fern.md': page('Fern', links) });
    const run = await review(folder, '--quick', '--build-command', 'hugo && test ! -e public/moss');
    expect(places(run).sort()).toEqual(['broken-anchor content/fern.md:7', 'broken-link content/fern.md:9']);
    expect(new Set(run.json.changes.flatMap(({ pages }) => pages))).toEqual(new Set(['/fern/']));
    expect(run.json.notes.join()).toContain('No other page was built');
  });

  test.each([
    ['no-such-program', /could not run/],
    ['true', /wrote nothing to public/],
  ])('the command "%s" is refused', async (command, message) => {
    const run = await review(repositoryWith(SITE), '--build-command', command);
    expect([run.status, run.stdout]).toEqual([2, '']);
    expect(run.stderr).toMatch(message);
  });
});

test("without --base, the base is the remote's default branch", async () => {
  const remote = repositoryWith(SITE);
  git(remote, 'branch', '--move', 'trunk');
  const clone = folderWith();
  git(clone, 'clone', '--quiet', remote, '.');
  writeFiles(clone, { 'content/fern.md': page('Fern', 'Ferns like sun.') });
  commitAll(clone);
  const run = await runCommand(['pages', '--json'], { cwd: clone });
  expect(run.json.pages.map(({ url }) => url)).toEqual(['/fern/']);
  expect(run.stderr).toContain('Comparing with origin/trunk');
});
