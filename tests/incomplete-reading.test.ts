import { runCommand } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';

const SITE = {
  'content/pots/clay.md': '---\ntitle: Clay\n---\nText.\n',
  'data/products.yml': 'pots: {content_path: pots, label_group: pots}',
  'api-docs/pots/ref.yml': 'openapi: 3.0.0',
  'public/index.html': '<title>Home</title><main><h1>Home</h1><p>Welcome to the garden.</p></main>',
};
const CHANGE = ['--files', '-'];
const run = (files, ...args) =>
  runCommand(args, {
    cwd: folderWith({ ...SITE, ...files }),
    stdin: args.includes('-') ? 'content/pots/clay.md' : '',
  });

describe('a module that is not in the checkout', () => {
  const files = { 'hugo.yaml': 'module: {imports: [{path: example.org/leaf}]}' };
  const strictly = ['--fail-on', 'warning'];

  it.each([
    ['labels', CHANGE],
    ['pages', [...CHANGE, ...strictly]],
    ['review', [...CHANGE, ...strictly]],
    ['inspect', ['public', ...strictly]],
    ['openapi', strictly],
  ])('is named once by %s, and fails no edit to a page', async (name, args) => {
    const { status, stdout, stderr } = await run(files, name, ...args);
    expect([status, (stdout + stderr).match(/"example.org\/leaf" is not in this checkout/g)?.length]).toEqual(
      [0, 1],
    );
  });

  it('is a warning for the whole site', async () => {
    expect((await run(files, 'pages', '--all', ...strictly)).status).toBe(1);
  });
});

describe('one bad file', () => {
  it("leaves the labels of labeler.yml when it is Hugo's configuration", async () => {
    const files = {
      'hugo.toml': 'title =',
      'data/products.yml': '- rake',
      '.github/labeler.yml': 'docs: [content/**]',
    };
    const { json } = await run(files, 'labels', ...CHANGE, '--json');
    expect(json.labels).toMatchObject([{ name: 'docs' }]);
    expect(json.notes).toEqual([
      expect.stringMatching(/^data\/products.yml:1/),
      expect.stringMatching(/^hugo.toml:1/),
    ]);
  });

  it('leaves the review of the pages when it is labeler.yml', async () => {
    const { status, stderr, json } = await run(
      { '.github/labeler.yml': 'docs: [a' },
      'review',
      ...CHANGE,
      '--json',
    );
    expect([status, json.pages.map(({ url }) => url)]).toEqual([2, ['/pots/clay/']]);
    expect(stderr).toMatch(/labeler.yml:1: not valid YAML/);
  });
});

it('refuses a spec of 1.2 million lines under a 512 MB heap, and states the limit', async () => {
  const cwd = folderWith({
    'api-docs/a/ref.yml': `openapi: 3.0.0\ntags:\n${'- name: a\n'.repeat(1_200_000)}`,
  });
  const { status, stderr } = await runCommand(['openapi'], { cwd, nodeFlags: ['--max-old-space-size=512'] });
  expect(status).toBe(2);
  expect(stderr).toMatch(/over the limit of \d+ lines and values.*max-old-space-size/);
});
