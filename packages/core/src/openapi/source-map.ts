import { getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import type { Span } from '../input/edits.ts';

// Each matches a run that is read as it is written, or an escape, which it captures.
const UNQUOTED = /[^ \t\r\n]+/g;
const SINGLE_QUOTED = /[^ \t\r\n']+|('')/g;
const DOUBLE_QUOTED = /[^ \t\r\n\\]+|(\\(?:x.{2}|u.{4}|U.{8}|[^]))/g;

/**
 * Finds where each character of a scalar's value is written. Folding and indentation change only white space,
 * so the rest comes in the same order in both. White space itself is placed at the scalar's start.
 */
export function sourceMap(text: string, scalar: ScalarEvent, value: string): (index: number) => Span {
  const { style, valueStart, valueEnd } = scalar;
  const pieces =
    style === SCALAR_STYLE.DOUBLE_QUOTED
      ? DOUBLE_QUOTED
      : style === SCALAR_STYLE.SINGLE_QUOTED
        ? SINGLE_QUOTED
        : UNQUOTED;
  const starts = new Uint32Array(value.length).fill(valueStart);
  const widths = new Uint8Array(value.length).fill(1);
  let index = 0;
  for (const piece of text.slice(valueStart, valueEnd).matchAll(pieces)) {
    const [written, escape] = piece;
    const start = valueStart + piece.index;
    const read = escape
      ? getScalarValue(text, { ...scalar, valueStart: start, valueEnd: start + escape.length })
      : written;
    index = value.indexOf(read, index);
    for (let step = 0; step < read.length; step++, index++) {
      starts[index] = escape ? start : start + step;
      if (escape) widths[index] = escape.length;
    }
  }
  return (at) => {
    const start = starts[at] ?? valueStart;
    return { start, end: start + (widths[at] ?? 0) };
  };
}
