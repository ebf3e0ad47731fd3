import { existsSync, readFileSync } from 'node:fs';
import { Root } from '@docs-review/core/input/root';
import { tagsIn } from '@docs-review/core/references/markdown/html';
import { pageAnchorsReader } from '@docs-review/core/links/page-anchors';
import { transformSpecs } from '@docs-review/core/openapi/transform';
import { openSite } from '@docs-review/core/hugo/site';
import { corpusAnswers, hasCorpus, unpackCorpus } from '@docs-review/testkit/corpus';
import { corpusSpecs } from '@docs-review/testkit/corpus-specs';
import { folderWith } from '@docs-review/testkit/files';
import { beforeAll, describe, expect, it } from 'vitest';

describe.skipIf(!hasCorpus)("the corpus's specs", () => {
  let site;
  beforeAll(() => {
    site = openSite(new Root(unpackCorpus('site')));
  });

  it('come out byte for byte as they were, from copies with placeholders', async () => {
    const copy = new Root(folderWith());
    copy.write('data/products.yml', site.root.readBytes('data/products.yml'));
    const specs = corpusSpecs(site.root.directory);
    for (const { file, text } of specs) copy.write(file, text);

    const result = await transformSpecs(openSite(copy), { write: true });
    expect(result.specs).toHaveLength(12);
    expect(result.specs.reduce((total, { rewritten }) => total + rewritten, 0)).toBeGreaterThan(750);
    const differing = specs.filter(({ file, expected }) => !copy.readBytes(file).equals(expected));
    expect(differing.map(({ file }) => file)).toEqual([]);
  });

  it('have links that are judged as pages.json has them', async () => {
    const { pages, aliases } = corpusAnswers('pages');
    const [pageUrls, aliasUrls] = [new Set(Object.values(pages)), new Set(Object.keys(aliases))];
    const reached = (link) => {
      const url = link.replace(/^https:\/\/[^/]+|[?#].*/g, '').replace(/\/?$/, '/');
      return pageUrls.has(url) ? 'page' : aliasUrls.has(url) ? 'alias' : 'nothing';
    };
    const { links } = await transformSpecs(site, { validateLinks: true });
    const tally = (some) => {
      const counts = {};
      for (const { link, status } of some) {
        const key = `${link.includes('/api/') ? 'api, ' : ''}${reached(link)}: ${status}`;
        counts[key] = (counts[key] ?? 0) + 1;
      }
      return counts;
    };

    // The corpus counts 800 links with no host: 584 to a page, 130 to an alias, 37 with /api/ and 49 to nothing.
    expect(tally(links.filter(({ link }) => link.startsWith('/')))).toEqual({
      'page: ok': 584 - 8,
      'page: broken-anchor': 3,
      'page: unverified-anchor': 5,
      'alias: alias': 130,
      'api, alias: alias': 37 - 25,
      'api, nothing: generated': 25,
      'nothing: broken-link': 49,
    });
    expect(Object.keys(tally(links.filter(({ link }) => !link.startsWith('/')))).sort()).toEqual([
      'alias: alias',
      'nothing: broken-link',
      'page: ok',
    ]);
  });

  it('can link to every heading of a rendered page that is written in its text', () => {
    const rendered = unpackCorpus('rendered');
    const anchorsOf = pageAnchorsReader(site);
    const letters = (text) => text.toLowerCase().replace(/[^a-z\d]/g, '');
    const refused = [];
    let known = 0;
    for (const page of site.pages().filter(({ url }) => existsSync(`${rendered}${url}index.html`))) {
      const { ids, mayHave } = anchorsOf(page);
      const body = site.sourcesOf(page).map(({ text, bodyStart }) => text.slice(bodyStart));
      const written = new Set(
        body
          .join('\n')
          .match(/^#+ .*/gm)
          ?.map(letters),
      );
      for (const { name, attributes } of tagsIn(readFileSync(`${rendered}${page.url}index.html`, 'utf8'))) {
        const { id } = attributes;
        if (!/^h\d$/.test(name) || id === undefined) continue;
        if (ids.includes(id)) known++;
        // The others come from layouts, which the corpus lacks.
        else if (written.has(letters(id)) && !mayHave(id)) refused.push(`${page.url}#${id}`);
      }
    }
    expect(refused).toEqual([]);
    expect(known).toBeGreaterThan(23_000);
  });
});
