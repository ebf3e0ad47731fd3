import { parsePlaceholder } from '@docs-review/core/openapi/placeholder';
import { rewriteSpec } from '@docs-review/core/openapi/rewrite';
import { PROSE_FIELDS } from '@docs-review/core/config/schema';
import { parseSpec } from '@docs-review/core/openapi/spec';
import { unpackCorpus } from '@docs-review/testkit/corpus';
import { corpusSpecs } from '@docs-review/testkit/corpus-specs';
import { dump, load } from 'js-yaml';
import { median, type Figure } from './measure.ts';

const ROUNDS = 15;
const MIN_SPEED_UP = 1.5;

/** Both go from bytes to bytes in this process. They take turns, so noise hits them alike. */
export function measure(): Figure[] {
  const specs = corpusSpecs(unpackCorpus('site')).map(({ file, text }) => ({
    file,
    bytes: Buffer.from(text),
  }));
  const placeholder = parsePlaceholder('/influxdb/version/', undefined);
  const timeEach = (work: (file: string, bytes: Buffer) => unknown): number => {
    const start = performance.now();
    for (const { file, bytes } of specs) work(file, bytes);
    return performance.now() - start;
  };
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: timeEach((file, bytes) =>
      rewriteSpec(parseSpec(file, bytes, PROSE_FIELDS), placeholder, '/alpha/v1'),
    ),
    theirs: timeEach((_file, bytes) => Buffer.from(dump(load(bytes.toString())))),
  }));
  const ours = median(rounds.map((round) => round.ours));
  const theirs = median(rounds.map((round) => round.theirs));
  return [
    {
      name: `Rewriting ${specs.length} specs, against js-yaml's load and dump`,
      measured: `${(theirs / ours).toFixed(2)} × as fast (${ours.toFixed(0)} ms against ${theirs.toFixed(0)} ms)`,
      target: `at least ${MIN_SPEED_UP} ×`,
      met: theirs / ours >= MIN_SPEED_UP,
    },
  ];
}
