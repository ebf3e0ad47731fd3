import { escapeRegExp } from '../../text/plain.ts';
import { isBlank, type Line, type MarkdownFile } from '../source/markdown-file.ts';
import { badRowsIn, cellsOf } from '../source/table-rows.ts';
import { NO_FAULT, type Cause, type PlacedFault } from './cause.ts';

const STARTS_BLOCK = /^[\s>]*(?:[-*+] |\d{1,9}[.)] |#{1,6} |\|)/;

/** One backtick too few pairs all the later ones wrongly, so the one that shows is the paragraph's last. */
export function unpairedBacktick({ source, offset }: PlacedFault): Cause | undefined {
  const shown = source.lineAt(offset);
  if (/^[\s>]*\|/.test(shown.text) && !isUnpaired(shown.text) && cellsOf(shown.text).some(isUnpaired)) {
    const isBrokenTable = badRowsIn(source).some((row) => source.lineAt(row.offset) === shown);
    const message = 'A | between these backticks starts another cell. Write \\| in its place.';
    return isBrokenTable ? NO_FAULT : { message, offset: shown.start };
  }
  const line = blockAround(source, offset).find(({ text }) => isUnpaired(text));
  return (
    line && {
      message: 'A backtick on this line has no partner. Add the missing one, or remove it.',
      offset: line.start,
    }
  );
}

function isUnpaired(text: string): boolean {
  return (text.match(/(?<!\\)`/g)?.length ?? 0) % 2 === 1;
}

/** Hugo renders what is between a shortcode's tags apart from the rest, so marks on both sides of a tag do not pair. */
export function emphasisAcrossShortcode({ source, offset }: PlacedFault): Cause | undefined {
  const { start, text } = source.lineAt(offset);
  const mark = text.includes('**') ? '**' : source.text.charAt(offset);
  const around = [...text.matchAll(new RegExp(escapeRegExp(mark), 'g'))].map(
    ({ index }) => source.pairsAround(start + index)[0]?.opening,
  );
  const opener = around.findIndex(
    (own, index) => index % 2 === 0 && index + 1 < around.length && own !== around[index + 1],
  );
  const call = opener === -1 ? undefined : (around[opener + 1] ?? around[opener]);
  if (call === undefined || call.isMarkdown) return undefined;
  const message = `Emphasis starts and ends on different sides of a "${call.name}" shortcode tag, so its marks show as text. Put both marks inside the shortcode, or both outside it.`;
  return { message, offset: start };
}

/** The lines of the paragraph, list item or table row that holds an offset. */
function blockAround(source: MarkdownFile, offset: number): Line[] {
  const line = source.lineAt(offset);
  const above = source.paragraphTo(line);
  const lines = above.slice(
    Math.max(
      above.findLastIndex(({ text }) => STARTS_BLOCK.test(text)),
      0,
    ),
  );
  for (const below of source.lines.slice(line.number)) {
    if (isBlank(below) || STARTS_BLOCK.test(below.text)) break;
    lines.push(below);
  }
  return lines.filter(({ start }) => source.fenceAt(start) === undefined);
}
