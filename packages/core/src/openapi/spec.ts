import { getScalarValue, type ScalarEvent } from 'js-yaml';
import { decodeText } from '../input/encoding.ts';
import { lineFinder } from '../input/lines.ts';
import { isWholeSpec, scalarsOf, type Uses } from './scalars.ts';
import { parseTree } from './tree.ts';

/** A spec, or a fragment of one, read so that every value can be traced to its bytes. */
export interface Spec {
  file: string;
  bytes: Buffer;
  text: string;
  isFragment: boolean;
  /** The keys whose values count as text. */
  fields: readonly string[];
  /** Those with a slash or an escape, as no other can hold a link, in the order of the file. */
  scalars: { event: ScalarEvent; value: string; uses: Uses }[];
  lineOf: (offset: number) => number;
}

export function parseSpec(file: string, bytes: Buffer, fields: readonly string[]): Spec {
  const text = decodeText(bytes);
  const tree = parseTree(text, file);
  const mayHoldPath = ({ valueStart, valueEnd }: ScalarEvent): boolean =>
    /[/\\]/.test(text.slice(valueStart, valueEnd));
  const scalars = [...scalarsOf(tree, fields, mayHoldPath)]
    .map(([event, uses]) => ({ event, value: getScalarValue(text, event), uses }))
    .sort((a, b) => a.event.valueStart - b.event.valueStart);
  return { file, bytes, text, isFragment: !isWholeSpec(tree), fields, scalars, lineOf: lineFinder(text) };
}
