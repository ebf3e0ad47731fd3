import { runCommand } from '@docs-review/testkit/command';
import { builtPage } from '@docs-review/testkit/built-site';
import { commitAll, folderWith, git, writeFiles } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { describe, expect, it } from 'vitest';

const PAGE = '---\ntitle: Page\n---\n';
const SITE = {
  'data/products.yml':
    'flux: {content_path: flux, label_group: flux}\ntelegraf: {content_path: telegraf, label_group: telegraf}',
  'content/flux/a.md': PAGE,
  'content/flux/café.md': PAGE,
};
const urlsIn = ({ json }) => json.pages.map(({ url }) => url);

function repository(files = SITE) {
  const folder = folderWith(files);
  commitAll(folder);
  return folder;
}

describe('--base', () => {
  it("takes the branch's commits, its uncommitted work and new files, but not what the base gained", async () => {
    const cwd = repository();
    git(cwd, 'branch', 'topic');
    writeFiles(cwd, { 'content/flux/later.md': PAGE });
    commitAll(cwd);
    git(cwd, 'checkout', 'topic');
    writeFiles(cwd, { 'content/flux/committed.md': PAGE });
    commitAll(cwd);
    writeFiles(cwd, { 'content/flux/café.md': `${PAGE}Edited`, 'content/flux/untracked.md': PAGE });
    const result = await runCommand(['pages', '--base', 'main', '--json'], { cwd });
    expect(result.json).toMatchObject({ total: 3, removed: [] });
    expect(urlsIn(result)).toEqual(['/flux/café/', '/flux/committed/', '/flux/untracked/']);
  });

  it('gives a renamed page both labels, its new URL, and its old one as removed', async () => {
    const cwd = repository({ ...SITE, 'content/telegraf/_index.md': PAGE });
    git(cwd, 'mv', 'content/flux/a.md', 'content/telegraf/a.md');
    const { json } = await runCommand(['review', '--base', 'main', '--json'], { cwd });
    expect(json).toMatchObject({
      labels: [
        { name: 'product:flux', files: ['content/flux/a.md'] },
        { name: 'product:telegraf', files: ['content/telegraf/a.md'] },
      ],
      pages: [{ url: '/telegraf/a/' }],
      removed: [{ file: 'content/flux/a.md', url: '/flux/a/' }],
    });
  });

  it('works on a site in a folder of the repository', async () => {
    const cwd = repository({ 'docs/content/a.md': PAGE, 'content/b.md': PAGE });
    writeFiles(cwd, { 'docs/content/a.md': '---\nslug: c\n---\n', 'content/b.md': 'Edited' });
    const { json } = await runCommand(['pages', '--root', 'docs', '--base', 'main', '--json'], { cwd });
    expect(json).toMatchObject({ pages: [{ file: 'content/a.md', url: '/c/' }], removed: [{ url: '/a/' }] });
  });

  it.each(['no-such-ref', '--output=x'])(
    'is an error when the ref %s does not exist, never "no changes"',
    async (ref) => {
      const result = await runCommand(['pages', `--base=${ref}`, '--json'], { cwd: repository() });
      expect(result).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(`Cannot compare with "${ref}"`),
      });
    },
  );
});

describe('--files', () => {
  it.each([
    ['a path a line', 'content/flux/a.md\ncontent/flux/café.md\n'],
    [
      'Windows paths in UTF-16',
      Buffer.from('\uFEFF\r\n.\\content\\flux\\a.md\r\ncontent\\flux\\café.md\r\n', 'utf16le'),
    ],
    ["git's statuses", 'R090\tcontent/old.md\tcontent/flux/a.md\nM\tcontent/flux/café.md'],
    ["git's quoting", 'content/flux/a.md\n"content/flux/caf\\303\\251.md"'],
    [
      "GitHub's JSON",
      JSON.stringify([
        { filename: 'content/flux/a.md', status: 'added', sha: '0' },
        { filename: 'content/flux/café.md', status: 'modified' },
      ]),
    ],
  ])('reads %s', async (_, stdin) => {
    expect(
      urlsIn(await runCommand(['pages', '--files', '-', '--json'], { cwd: folderWith(SITE), stdin })),
    ).toEqual(['/flux/a/', '/flux/café/']);
  });

  it.each([
    ['[{"filename": "a",\n"status": "deleted"}]', /^standard input:2: "0.status" cannot be "deleted"/],
    [' M content/flux/a.md', /is no path/],
    [PAGE, /"---" is no path/],
    ['../elsewhere.md', /"..\/elsewhere.md" is outside the root/],
  ])('refuses %j', async (stdin, error) => {
    expect(await runCommand(['pages', '--files', '-'], { cwd: folderWith(SITE), stdin })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(error),
    });
  });
});

describe('--pr', () => {
  it('reads the files, the description, and the old front matter from the patch', async () => {
    const [github, cwd] = [await githubForTest(), repository()];
    const changes = { 'content/flux/a.md': '---\ntitle: Page\nslug: b\n---\n' };
    const number = openPullRequest(github.state, cwd, { changes, body: 'Like /flux/café/' });
    git(cwd, 'checkout', `topic-${number}`);
    const result = await runCommand(['pages', '--pr', String(number), '--json'], { cwd, env: github.env });
    expect([urlsIn(result), result.json.removed[0].url]).toEqual([['/flux/b/', '/flux/café/'], '/flux/a/']);
  });

  it('names an unknown pull request', async () => {
    const result = await runCommand(['labels', '--pr', '99'], {
      cwd: repository(),
      env: (await githubForTest()).env,
    });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('has no pull request #99') });
  });
});

describe('in a terminal', () => {
  it('shows labels and pages with their reasons, and says when it cuts', async () => {
    const stdin = 'content/flux/a.md\ncontent/flux/café.md';
    const { stdout } = await runCommand(['review', '--files', '-', '--max-pages', '1'], {
      cwd: folderWith(SITE),
      stdin,
    });
    expect(stdout).toMatch(/product:flux +content\/flux\/a.md and 1 more file changed/);
    expect(stdout).toMatch(
      /1 of 2 pages to review: the list was cut.*\n +\/flux\/a\/ +changed in content\/flux\/a.md/,
    );
  });

  it("keeps a file's name from driving the terminal", async () => {
    const { stdout } = await runCommand(['pages', '--all'], {
      cwd: folderWith({ 'content/a\u001b[2Jb.md': PAGE }),
    });
    expect(stdout).toContain('content/a\uFFFD[2Jb.md');
  });

  it('exits 1 on a finding at or above --fail-on, which goes to standard error', async () => {
    const result = await runCommand(['pages', '--all', '--fail-on', 'warning'], {
      cwd: folderWith({ 'content/a.md': '---\na: [\n---\n' }),
    });
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^content\/a.md:2: warning: The front matter is not valid YAML/),
    });
  });

  it.each([
    [['pagse'], 'Did you mean "pages"?'],
    [['pages', '--max-page', '3'], 'Did you mean --max-pages?'],
    [['pages', '--all', '--max-pages', 'many'], '--max-pages cannot be "many"'],
    [['pages', '--base', 'main', '--files', '-'], 'only one of --base'],
    [['pages', '--all', '--root', 'nowhere'], 'The folder "nowhere" does not exist'],
    [['pages', '--all', '--root', 'content'], 'no Hugo configuration or content folder'],
    [['labels', '--files', '-'], 'data/products.yml: there is no such file'],
  ])('refuses %j in one line', async (args, error) => {
    const { status, stderr } = await runCommand(args, { cwd: folderWith({ 'content/a.md': PAGE }) });
    expect([status, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringContaining(error)]]);
  });

  it.each(['content/flux', 'fulx'])('offers the folder that the content_path %s misses', async (path) => {
    const cwd = folderWith({
      ...SITE,
      'data/products.yml': `flux: {content_path: ${path}, label_group: flux}`,
    });
    const { stderr } = await runCommand(['labels', '--files', '-'], { cwd, stdin: 'content/flux/a.md' });
    expect(stderr).toContain('Did you mean "flux"?');
  });

  it('reports a link to a removed page once, though the preview shows it too, and can skip it', async () => {
    const cwd = folderWith({
      'content/a.md': `${PAGE}See [b](/b/).`,
      'public/a/index.html': builtPage('<p>See <a href="/b/">b</a>.</p>'),
    });
    const rules = async (...flags) => {
      const { json } = await runCommand(
        ['review', '--files', '-', '--preview', 'public', '--json', ...flags],
        { cwd, stdin: 'content/a.md\ncontent/b.md' },
      );
      return json.findings.map(({ rule, severity }) => `${severity} ${rule}`);
    };
    expect(await rules()).toEqual(['blocking broken-link', 'warning removed-page']);
    expect(await rules('--skip', 'broken-link')).toEqual(['warning removed-page']);
  });

  it('reviews a site that has no products file', async () => {
    const { json } = await runCommand(['review', '--files', '-', '--json'], {
      cwd: folderWith({ 'content/a.md': PAGE }),
      stdin: 'content/a.md',
    });
    expect(json).toMatchObject({ labels: [], pages: [{ url: '/a/' }] });
  });
});

describe('past a limit, under a cap on memory and time', () => {
  const bomb = [
    'a0: &a0 [x, x]',
    ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
    'aliases: *a40',
  ].join('\n');
  it.each([
    ['aliases that multiply', () => `---\n${bomb}\n---\n`, 'aliases expand past the limit'],
    [
      'a cascade of endless globs',
      () => `---\ncascade: {draft: true, target: {path: '${'{**,a}'.repeat(1000)}'}}\n---\n`,
      '100 wildcards',
    ],
    ['deep YAML', () => `---\naliases: ${'['.repeat(50_000)}\n---\n`, 'limit of 100 levels'],
    ['deep TOML', () => `+++\naliases = ${'['.repeat(50_000)}\n+++\n`, 'nested'],
    ['vast front matter', () => `---\n${'a: b\n'.repeat(400_000)}---\n`, 'over the limit'],
    ['a vast file', () => `---\n${'a'.repeat(33 * 1024 * 1024)}`, 'over the limit of 32 MiB'],
  ])('refuses %s, and maps the other pages', async (_, content, why) => {
    const cwd = folderWith({ ...SITE, 'content/bad.md': content() });
    const result = await runCommand(['pages', '--all', '--json'], {
      cwd,
      nodeFlags: ['--max-old-space-size=128'],
      signal: AbortSignal.timeout(60_000),
    });
    expect(result.json.findings).toMatchObject([
      { file: 'content/bad.md', message: expect.stringContaining(why) },
    ]);
    expect(urlsIn(result)).toContain('/flux/a/');
  });
});
