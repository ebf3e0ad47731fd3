import { lineStarts } from '../../input/lines.ts';
import type { SourceLink } from '../../references/source-links.ts';
import type { Fix } from '../../rules/engine/finding.ts';

/** The parts of an address that change. `fragment` is without its `#`. */
interface NewParts {
  path?: string;
  fragment?: string;
}

type LineEdit = Pick<Fix, 'find' | 'replace'>;

/** Turns a new address for some links on one line of `text` into a `find` and a `replace`. */
export function lineEditor(
  text: string,
): (line: number, links: readonly SourceLink[], parts: NewParts) => LineEdit | undefined {
  const starts = lineStarts(text);
  return (line, links, parts) => {
    const lineStart = starts[line - 1] ?? 0;
    const before = text.slice(lineStart, starts[line]).replace(/[\r\n]+$/, '');
    const start = (links[0]?.offset ?? 0) - lineStart;
    let [replaced, end] = ['', start];
    for (const { target, offset } of links) {
      const [path = ''] = target.split('#', 1);
      const hash = target.slice(path.length);
      const pathEnd = offset - lineStart + path.length;
      // A `ref` may end between the two.
      const hashStart = hash === '' ? pathEnd : before.indexOf(hash, pathEnd);
      // One that is written with escapes is not found as it reads.
      if (!before.startsWith(path, offset - lineStart) || hashStart === -1) return undefined;
      replaced +=
        before.slice(end, offset - lineStart) + (parts.path ?? path) + before.slice(pathEnd, hashStart);
      replaced += parts.fragment === undefined ? hash : `#${parts.fragment}`;
      end = hashStart + hash.length;
    }
    return widened(before, start, end, replaced);
  };
}

/** Takes in the text on either side until `find` is on the line once, and no longer there after the edit. */
function widened(before: string, start: number, end: number, replaced: string): LineEdit | undefined {
  const after = before.slice(0, start) + replaced + before.slice(end);
  for (let margin = 0; margin <= 2 * before.length; margin = margin * 2 || 1) {
    const lead = before.slice(Math.max(0, start - margin), start).replace(/^[\udc00-\udfff]/, '');
    const tail = before.slice(end, end + margin).replace(/[\ud800-\udbff]$/, '');
    const find = lead + before.slice(start, end) + tail;
    if (before.indexOf(find) === before.lastIndexOf(find) && !after.includes(find))
      return { find, replace: lead + replaced + tail };
  }
  return undefined;
}
