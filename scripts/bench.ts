// Measures the committed bundles against their targets. `pnpm bench pages openapi` runs only those.
import { markdownTable } from '@docs-review/core/text/markdown';
import { hasCorpus } from '@docs-review/testkit/corpus';
import useOwnTemporaryFolder from '@docs-review/testkit/temporary-folder';
import type { Figure } from './bench/measure.ts';
import { hasRealSites } from './bench/real-sites.ts';

const CORPUS = hasCorpus ? undefined : 'the corpus is absent';
const REAL_SITES = hasRealSites ? undefined : 'DOCS_REVIEW_SITES is not set';

/** Each benchmark's file in bench/, and why it cannot run, if it cannot. */
const BENCHMARKS = {
  pages: CORPUS,
  inspect: REAL_SITES,
  'quick-build': REAL_SITES,
  screenshots: REAL_SITES,
  links: undefined,
  compare: REAL_SITES,
  preview: undefined,
  openapi: CORPUS,
  'label-sync': undefined,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in BENCHMARKS));
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". Use: ${Object.keys(BENCHMARKS).join(', ')}.`);

process.on('exit', useOwnTemporaryFolder());
const figures: Figure[] = [];
for (const [name, obstacle] of Object.entries(BENCHMARKS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.error(obstacle ? `Skipped ${name}: ${obstacle}.` : `Measuring ${name}…`);
  if (obstacle) continue;
  const { measure } = (await import(`./bench/${name}.ts`)) as { measure: () => Figure[] | Promise<Figure[]> };
  figures.push(...(await measure()));
}
const rows = figures.map(({ name, measured, target, met }) => [
  name,
  measured,
  target,
  met ? 'met' : 'MISSED',
]);
console.log(`Node ${process.version}\n\n${markdownTable(['What', 'Measured', 'Target', ''], rows)}`);
