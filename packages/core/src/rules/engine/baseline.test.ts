import { memorySite, pageWith } from '@docs-review/testkit/memory-site';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { Root } from '../../input/root.ts';
import { openSite } from '../../hugo/site.ts';
import { compareWithBaseline } from './baseline.ts';
import { inspectPages } from '../../review/inspect-pages.ts';

const site = openSite(new Root(folderWith()));
const page = (...paragraphs) => pageWith(paragraphs.map((text) => `<p>${text}</p>`).join(''));

async function compare(live, preview, urls = ['/a/']) {
  const { introduced, existing, fixed } = compareWithBaseline(
    await inspectPages(memorySite(preview, 'http://localhost/pr-7/'), urls, { site }),
    await inspectPages(memorySite(live), urls, { site }),
  );
  const shown = (findings) => findings.map(({ excerpt, rule }) => excerpt ?? rule);
  return { introduced: shown(introduced), existing: shown(existing), fixed: shown(fixed) };
}

describe('compareWithBaseline', () => {
  it('tells new, old and fixed faults apart', async () => {
    const result = await compare(
      { '/a/': page('Use {{% old %}}.', 'Text.', 'Use {{% gone %}}.') },
      { '/a/': page('Use {{% new %}}.', 'Use {{% old %}}.', 'Text.') },
    );
    expect(result).toEqual({
      introduced: ['Use {{% new %}}.'],
      existing: ['Use {{% old %}}.'],
      fixed: ['Use {{% gone %}}.'],
    });
  });

  it('knows a fault whose sentence was reworded', async () => {
    const result = await compare(
      { '/a/': page('Use {{% name %}} now.') },
      { '/a/': page('Try {{% name %}} later.') },
    );
    expect(result).toMatchObject({ introduced: [], fixed: [] });
  });

  it('knows which of two like faults is the new one', async () => {
    const result = await compare(
      { '/a/': page('Use {{% name %}} now.') },
      { '/a/': page('Try {{% name %}} first.', 'Use {{% name %}} now.') },
    );
    expect(result.introduced).toEqual(['Try {{% name %}} first.']);
  });

  it('does not take one stray mark for another', async () => {
    const result = await compare({ '/a/': page('Run `make now.') }, { '/a/': page('Open `the file.') });
    expect(result).toEqual({ introduced: ['Open `the file.'], existing: [], fixed: ['Run `make now.'] });
  });

  it('counts an old fault as new on a page that did not have it', async () => {
    const faulty = page('Use {{% name %}}.');
    const result = await compare({ '/a/': faulty, '/b/': page('Text.') }, { '/a/': faulty, '/b/': faulty }, [
      '/a/',
      '/b/',
    ]);
    expect([result.introduced.length, result.existing.length]).toEqual([1, 1]);
  });

  it("knows a broken link through the preview's prefix and a new label", async () => {
    const result = await compare(
      { '/a/': page('<a href="/no/">Old</a>') },
      { '/a/': page('<a href="/pr-7/no/">New</a>') },
    );
    expect(result).toMatchObject({ introduced: [], fixed: [] });
  });

  it('does not call a new page a fix, nor its absence from the preview an old fault', async () => {
    expect(await compare({}, { '/a/': page('Text.') })).toEqual({ introduced: [], existing: [], fixed: [] });
    expect(await compare({}, {})).toEqual({ introduced: ['page-error'], existing: [], fixed: [] });
  });

  it('calls nothing fixed that could not be looked at', async () => {
    const live = { '/a/': page('<a href="../no/">Link</a>') };
    expect((await compare(live, { '/a/': 500 })).fixed).toEqual([]);
    expect((await compare(live, { ...live, '/no/': 429 })).fixed).toEqual([]);
  });
});
