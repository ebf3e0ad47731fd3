// Measures the committed bundles against their targets. `pnpm bench pages openapi` runs only those.
import { markdownTable } from '@docs-review/core/text/markdown';
import { hasCorpus } from '@docs-review/testkit/corpus';
import useOwnTemporaryFolder from '@docs-review/testkit/temporary-folder';
import type { Figure } from './bench/measure.ts';

const NEEDS_CORPUS = { pages: true, inspect: true, preview: false, openapi: true, 'label-sync': false };

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in NEEDS_CORPUS));
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". Use: ${Object.keys(NEEDS_CORPUS).join(', ')}.`);

process.on('exit', useOwnTemporaryFolder());
const figures: Figure[] = [];
for (const [name, needsCorpus] of Object.entries(NEEDS_CORPUS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.error(needsCorpus && !hasCorpus ? `Skipped ${name}: the corpus is absent.` : `Measuring ${name}…`);
  if (needsCorpus && !hasCorpus) continue;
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
