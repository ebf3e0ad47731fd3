import { memorySite, pageWith } from '@docs-review/testkit/memory-site';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { inspectPages } from './inspect-pages.ts';
import { traceFindings } from '../trace/trace-findings.ts';

/** Large enough that work which grows with its square would outlast any test. */
const SIZE = 500_000;
const repeated = (unit) => unit.repeat(SIZE / unit.length);

async function review(html, markdown) {
  const site = openSite(new Root(folderWith({ 'content/a.md': `---\ntitle: A\n---\n${markdown}` })));
  return traceFindings(site, await inspectPages(memorySite({ '/a/': html }), ['/a/'], { site }));
}

describe('hostile pages', () => {
  const units = [
    '{{<',
    '{{< a',
    '{{ a/',
    '**a',
    '**ab ',
    '] ',
    '[ab ',
    ' [ab] ',
    '(/a',
    '\n\n',
    '*a ',
    '[a',
    '](/',
    '](a',
    '`a',
    '```a\n',
    '| ',
    '|\n',
    '--|',
    ' ',
    '\n',
  ];
  it.each([...units, '\n- a', '$$a', '\\(*', '<a b="', '<!--', '"a', '[!NOTE]\n>', 'TODO(', '&a', '%!('])(
    'a page and a source made of %j are read to the end',
    async (unit) => {
      const text = repeated(unit);
      const escaped = text.replaceAll('<', '&lt;');
      const content = `<p>TODO: first <a href="/no/">link</a></p><p>*${escaped}</p><pre>&lt;${escaped}</pre>`;
      const findings = await review(pageWith(content, escaped), `TODO: first [link](/no/)\n\n${text}`);
      expect(findings).toContainEqual(expect.objectContaining({ rule: 'broken-link', line: 4 }));
      expect(findings.length).toBeLessThanOrEqual(201);
    },
  );

  it.each(['<pre>', '<div>', '<b>'])('%s nested without end is refused', async (tag) => {
    expect(await review(repeated(tag), '')).toMatchObject([
      { message: expect.stringContaining('over 512 deep') },
    ]);
  });

  it('thousands of broken links are each traced', async () => {
    const numbers = Array.from({ length: 5000 }, (_, number) => number);
    const html = pageWith(
      numbers.map((number) => `<p id="a${number}"><a href="#b${number}">A</a></p>`).join(''),
    );
    const findings = await review(html, numbers.map((number) => `[A](#b${number})`).join('\n'));
    expect(findings.map(({ line }) => line)).toEqual(numbers.map((number) => number + 4));
  });
});
