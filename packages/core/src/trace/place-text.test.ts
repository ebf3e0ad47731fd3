import { folderWith } from '@docs-review/testkit/files';
import { memorySite, pageWith } from '@docs-review/testkit/memory-site';
import { expect, it, vi } from 'vitest';
import { openSite } from '../hugo/site.ts';
import { Root } from '../input/root.ts';
import { inspectPages } from '../review/inspect-pages.ts';
import { alignmentScore } from './alignment.ts';
import { traceFindings } from './trace-findings.ts';

vi.mock('./alignment.ts', { spy: true });

async function alignmentsFor(kilobytes) {
  const text = '**ab '.repeat(200 * kilobytes);
  const site = openSite(new Root(folderWith({ 'content/a.md': `---\ntitle: A\n---\n${text}` })));
  const found = await inspectPages(memorySite({ '/a/': pageWith(`<p>${text}</p>`) }), ['/a/'], { site });
  alignmentScore.mockClear();
  expect(traceFindings(site, found)).toContainEqual(
    expect.objectContaining({ rule: 'raw-markdown', file: 'content/a.md' }),
  );
  return alignmentScore.mock.calls.length;
}

it('takes no more work to trace a paragraph of 40 KB of unpaired marks than one of 10 KB', async () => {
  const [short, long] = [await alignmentsFor(10), await alignmentsFor(40)];
  expect(short).toBeGreaterThan(0);
  expect(long).toBeLessThanOrEqual(short);
});
