import type { Fence } from '../../references/markdown/code.ts';
import { count } from '../../text/plain.ts';
import { indentOf, isBlank, type Line, type MarkdownFile } from '../source/markdown-file.ts';
import type { Cause, PlacedFault } from './cause.ts';

const MARKS = /`{3,}|~{3,}/;
/** What a writer may have meant as a closing fence: the wrong marks, too few, or on the last line of the code. */
const LIKE_CLOSING = /^[\s>]*(?:`{2,}|~{3,})\s*$|[^\s`]```\s*$/;
const CODE_INDENT = 4;
const MAX_LINES_APART = 15;

/** Why text is inside a code block: the block's fence was not closed, or the text's indentation made it one. */
export function faultyFence(fault: PlacedFault): Cause | undefined {
  const { source, offset, evidence, isValue } = fault;
  if (isValue || evidence.symptom === 'comment') return undefined;
  const line = source.lineAt(offset);
  const fence = source.fenceAt(offset);
  if (fence === undefined || fence.start === line.start)
    return (
      (evidence.before === '' && evidence.symptom === 'fence' ? undefined : outdentedCode(source, line)) ??
      overIndented(fault, line)
    );

  const opening = source.lineAt(fence.start);
  const marks = MARKS.exec(opening.text)?.[0] ?? '';
  const isOpener = evidence.symptom === 'fence' && !LIKE_CLOSING.test(line.text);
  // A longer fence around a shorter one is how fences are shown on purpose.
  if (isOpener && !line.text.includes(marks)) return undefined;
  if (evidence.symptom === 'fence' && !isOpener) {
    const inner = source.text.slice(line.start + line.text.length, source.lineAt(fence.end).start);
    if (!line.text.includes(marks) && /^[\s>]*(?:```|~~~)\s*$/m.test(inner) && fence.end < source.text.length)
      return undefined;
    const message = `This does not close the code block that starts on line ${opening.number}, so what follows shows as code. Close it with ${marks} on a line of its own, indented like the opening fence.`;
    return { message, offset: line.start };
  }
  if (evidence.symptom === 'prose' && !isLeftOpen(source, fence)) return undefined;
  // Text that is all of a closed block was put there on purpose.
  if (evidence.symptom === 'former' && evidence.before === '' && !isLeftOpen(source, fence)) return undefined;
  const message =
    isOpener && /^(?:md|markdown)$/.test(fence.language)
      ? `The fence on line ${line.number} is inside this code block, and its end closes the block early. Use four backticks for the outer fences.`
      : `This code block is not closed, so the text after it shows as code. Add ${marks} after its last line.`;
  return { message, offset: opening.start };
}

/** A fence that is not closed pairs with the next block's opening one, and so on, until one is left over at the end. */
function isLeftOpen(source: MarkdownFile, fence: Fence): boolean {
  const last = source.fenceAt(source.text.length - 1);
  if (last === undefined) return false;
  const lastLine = source.lineAt(source.text.length - 1);
  const isClosed = lastLine.start > last.start && /^[\s>]*(?:`{3,}|~{3,})\s*$/.test(lastLine.text);
  return !isClosed && last.start >= fence.start;
}

/** In a list, a line of code to the left of its fence ends the block, and the closing fence then opens another. */
function outdentedCode(source: MarkdownFile, line: Line): Cause | undefined {
  const fence = source.fences.findLast(({ end }) => end <= line.start);
  if (fence === undefined || source.lineAt(fence.end).number < line.number - MAX_LINES_APART)
    return undefined;
  const [opening, ...code] = source.lines.slice(
    source.lineAt(fence.start).number - 1,
    source.lineAt(fence.end).number - 1,
  );
  const margin = indentOf(opening?.text ?? '');
  const outdented = code.find((one) => !isBlank(one) && indentOf(one.text) < margin);
  const message = `This line is indented less than its fence, which ends the code block early and turns the text after it into code. Indent each line of the block by at least ${count(margin, 'space')}.`;
  return outdented && { message, offset: outdented.start };
}

function overIndented({ source, offset }: PlacedFault, line: Line): Cause | undefined {
  const isIndented = ({ text }: Line): boolean => indentOf(text) >= CODE_INDENT;
  const isInPre = source.markup.lastIndexOf('<pre', offset) > source.markup.lastIndexOf('</pre', offset);
  const call = source.pairsAround(offset)[0]?.opening;
  if (!isIndented(line) || isInPre || /highlight|code$/.test(call?.name ?? '')) return undefined;
  const message =
    call && !call.isMarkdown && indentOf(source.lineAt(call.start).text) > 0
      ? `This shows as code, because "${call.name}" renders its text apart from the list around it. Remove the indentation between its tags, or have its template use .InnerDeindent.`
      : 'This is indented too far, so it shows as code. Line it up with the text above it, or with the text of its list item.';
  const isFence = source.fenceAt(offset) !== undefined;
  return { message, offset: (isFence ? line : (source.paragraphTo(line).find(isIndented) ?? line)).start };
}
