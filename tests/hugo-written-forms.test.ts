import { siteFindings } from '@docs-review/core/review/map-change';
import { HAS_HUGO } from '@docs-review/testkit/real-hugo';
import { expect, test } from 'vitest';
import { expectHugosUrls } from './hugo/compare-urls.ts';
import { choicesFor, seeds } from './hugo/seeded.ts';
import { writtenConfig, writtenPage } from './hugo/written-forms.ts';

const PAGES = 80;

test.skipIf(!HAS_HUGO).for(seeds(6))('site %i, typed by hand, is read as Hugo reads it', async (seed) => {
  const choices = await choicesFor(seed);
  const pages = Array.from({ length: PAGES }, (_, id) => [
    `content/${choices.pick(['plain', 'dated'])}/s${id}/${choices.pick(['p', 'P'])}${id}.md`,
    writtenPage(choices, id),
  ]);
  const files = { ...writtenConfig(choices), ...Object.fromEntries(pages) };
  const { site, errors = '' } = await expectHugosUrls(files, { mayFail: true });

  const refused = new Set(errors.match(/(?<=is not a parsable date: see .*)content\/.*/g));
  const found = siteFindings(site).filter(({ rule }) => rule === 'front-matter');
  expect(found.map(({ file }) => file).sort()).toEqual([...refused].sort());
});
