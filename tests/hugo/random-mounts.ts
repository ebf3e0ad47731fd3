import { choicesFor } from './seeded.ts';

/** The ways to write one page. */
const FORMS = [
  '.md',
  '.md',
  '.html',
  '.fr.md',
  '/index.md',
  '/index.html',
  '/_index.md',
  '/_index.md',
  '/_index.fr.md',
];
const MOUNTED = ['one', 'two'];

/** A site whose folders lie over one another, so that several files claim most pages. */
export async function randomMounts(seed) {
  const { pick, chance } = await choicesFor(seed);
  const content = { 'one/kept.md': '' };
  for (const folder of MOUNTED) {
    for (const page of ['a', 'b', 'c', 'd', 'e', 'f', 'a/x', 'b/x', 'c/x', 'd/x'])
      if (chance(60)) content[`${folder}/docs/${page}${pick(FORMS)}`] = '---\ntitle: Page\n---\n';
  }
  const mount = (source, languages) => ({
    source,
    target: 'content',
    ...(languages && { sites: { matrix: { languages } } }),
  });
  const mounts = pick([
    [mount('one'), mount('two')],
    [mount('one', ['en']), mount('two', ['fr'])],
    [mount('one', ['en']), mount('two', ['fr']), mount('one', ['fr'])],
    [mount('two', ['fr']), mount('one', ['en', 'fr'])],
  ]);
  return { content, config: { languages: { en: { weight: 1 }, fr: { weight: 2 } }, module: { mounts } } };
}
