import { Root } from '@docs-review/core/input/root';
import { readTaxonomy } from '@docs-review/core/labels/taxonomy/taxonomy';
import { openSite } from '@docs-review/core/hugo/site';
import { corpusAnswers, hasCorpus, unpackCorpus } from '@docs-review/testkit/corpus';
import { describe, expect, it } from 'vitest';

describe.skipIf(!hasCorpus)("the corpus's label files", () => {
  it('are read unchanged, and define each label that its pull requests earn', () => {
    const { labels, warnings } = readTaxonomy(openSite(new Root(unpackCorpus('site'))));
    const colors = Object.fromEntries(labels.map(({ name, color }) => [name, color]));
    expect(colors).toMatchObject({
      'area:ci': 'a89129',
      'copilot:fix': '8250DF',
      'product:v2-cloud': 'FFA500',
    });
    const earned = corpusAnswers('pull-requests').flatMap((pull) => pull.labels);
    expect(Object.keys(colors)).toEqual(expect.arrayContaining(earned));
    expect(warnings).toEqual([]);
  });
});
