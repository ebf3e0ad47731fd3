import { runCommand } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { expect, it } from 'vitest';

/** As Sphinx writes a page: a file of its own name, relative links, and no <main>. */
const page = (title, text) =>
  `<title>${title}</title><div class="body" role="main"><section id="top"><h1>${title}</h1><p>${text}</p></section></div>`;
const INDEX = page('Home', 'Read <a href="guide/pots.html">about pots</a>.');
const cwd = () =>
  folderWith({
    'old/index.html': INDEX,
    'old/guide/pots.html': page('Pots', 'Use clay.'),
    'old/guide/beds.html': page('Beds', 'Dig deep.'),
    'new/index.html': INDEX,
    'new/guide/beds.html': page('Beds', 'Dig wide.'),
    'empty/notes.txt': '',
  });

it('compares the builds of any generator, with no Hugo site', async () => {
  const { json, status } = await runCommand(['compare', 'old', 'new', '--json', '--fail-on', 'blocking'], {
    cwd: cwd(),
  });
  expect(status).toBe(1);
  expect(json).toMatchObject({
    pages: [
      { url: '/guide/beds.html', status: 'changed' },
      { url: '/guide/pots.html', status: 'removed' },
    ],
    changes: [
      { kind: 'text', pages: ['/guide/beds.html'], before: 'Dig deep.', after: 'Dig wide.', heading: 'Beds' },
    ],
    findings: [
      { rule: 'broken-link', url: '/' },
      { rule: 'removed-page', url: '/guide/pots.html' },
    ],
    existing: [],
    fixed: [],
  });
});

it.each([
  [['old'], 'Name two built folders'],
  [['empty', 'new'], 'The folder "empty" has no HTML pages'],
  [['old', 'http://127.0.0.1:1/'], 'HEAD_DIR is a URL'],
])('refuses %j', async (operands, words) => {
  expect(await runCommand(['compare', ...operands], { cwd: cwd() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
