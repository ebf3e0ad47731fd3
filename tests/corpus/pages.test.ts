import { rmSync } from 'node:fs';
import * as path from 'node:path';
import { findImpact } from '@docs-review/core/impact/find-impact';
import { Root } from '@docs-review/core/input/root';
import { earnedLabels } from '@docs-review/core/labels/earned';
import { openSite } from '@docs-review/core/hugo/site';
import { runCommand } from '@docs-review/testkit/command';
import { corpusAnswers, hasCorpus, unpackCorpus } from '@docs-review/testkit/corpus';
import { writeFiles } from '@docs-review/testkit/files';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const written = ({ pages }) =>
  pages
    .filter(({ reason }) => ['changed', 'shared'].includes(reason))
    .map(({ url }) => url)
    .sort();

/** The corpus lacks the repository's config/production/. This has its form: a brace at the margin, and two files. */
const PRODUCTION = {
  'config/production/hugo.yml':
    "cascade:\n  - _target:\n      path: '{**/__tests__,**/__tests__/**}'\n    _build:\n      render: never\nserver: {\n  disableLiveReload: true\n}",
  'config/production/config.yml':
    'module:\n  mounts:\n    - {source: node_modules, target: assets/node_modules}\n',
};

describe.skipIf(!hasCorpus)('the pages of a real site', () => {
  let folder, hugo, pulls, all;
  beforeAll(async () => {
    [folder, hugo, pulls] = [unpackCorpus('site'), corpusAnswers('pages'), corpusAnswers('pull-requests')];
    all = (await runCommand(['pages', '--all', '--json', '--root', folder])).json;
  });

  it('are exactly those that Hugo publishes', () => {
    expect(Object.fromEntries(all.pages.map(({ file, url }) => [file, url]))).toEqual(hugo.pages);
    expect(all.total).toBe(4331);
  });

  it('leave out the test pages under the production configuration, with no warning about reading', async () => {
    writeFiles(folder, PRODUCTION);
    onTestFinished(() => rmSync(`${folder}/config/production`, { recursive: true }));
    const { json } = await runCommand(['pages', '--all', '--json', '--root', folder]);
    const published = Object.values(hugo.pages).filter((url) => !url.includes('/__tests__/'));
    expect(json.pages.map(({ url }) => url).sort()).toEqual(published.sort());
    expect([json.total, json.notes]).toEqual([4316, undefined]);
    expect(json.findings.filter(({ rule }) => ['front-matter', 'incomplete-map'].includes(rule))).toEqual([]);
  });

  it('have the aliases that Hugo writes', () => {
    const pages = new Set(Object.values(hugo.pages));
    const notPages = (urls) => [...new Set(urls)].filter((url) => !pages.has(url)).sort();
    expect(notPages(all.pages.flatMap(({ aliases }) => aliases))).toEqual(
      notPages(Object.keys(hugo.aliases)),
    );
  });

  it('include three that an alias overwrites', () => {
    const collisions = all.findings.filter(
      ({ rule, severity }) => rule === 'url-collision' && severity === 'warning',
    );
    expect(collisions.map(({ url }) => url).sort()).toEqual(hugo.overwrittenByAlias);
  });

  it.each(hasCorpus ? corpusAnswers('pull-requests') : [])(
    'are found for #$number, with its labels, on a freshly opened site',
    ({ files, labels, urls }) => {
      const site = openSite(new Root(folder));
      const impact = findImpact(site, { files, textBefore: () => undefined }, 0);
      expect(earnedLabels(site, files).map(({ name }) => name)).toEqual(labels.toSorted());
      expect(written(impact)).toEqual(urls.toSorted());

      // Any other page is a sample, is under a cascade, or names the changed file in its own text or its source's.
      const unexplained = impact.pages.filter(({ file, reason, via }) => {
        if (['changed', 'shared', 'cascade', 'rule'].includes(reason)) return false;
        const name = path.parse(via).name.replace(/^render-.*/, '');
        return !site.sourcesOf(site.pageOf(file)).some(({ text }) => text.includes(name));
      });
      expect(unexplained).toEqual([]);

      const changesLook = files.some(({ filename }) =>
        /^(layouts|assets|data)\/|^static\/.*\.(css|js)$|^api-docs\/.*\.ya?ml$/.test(filename),
      );
      if (changesLook) expect(impact.total).toBeGreaterThan(0);
    },
  );

  it('are the same through the command, for every fiftieth pull request', async () => {
    expect(pulls).toHaveLength(181);
    for (const { files, labels, urls } of pulls.filter((_, index) => index % 50 === 0)) {
      const { json } = await runCommand(
        ['review', '--files', '-', '--max-pages', '0', '--json', '--root', folder],
        { stdin: JSON.stringify(files) },
      );
      expect([json.labels.map(({ name }) => name), written(json)]).toEqual([
        labels.toSorted(),
        urls.toSorted(),
      ]);
    }
  });
});
