import { count } from '../../text/plain.ts';
import { indentOf, isBlank, type Line, type MarkdownFile } from '../source/markdown-file.ts';
import { isInsideOut, openFencesIn, type FencedLines } from '../source/open-fences.ts';
import { indentedInShortcode } from './shortcode-output.ts';
import { NO_FAULT, type Cause, type PlacedFault } from './cause.ts';

/** What a writer may have meant as a closing fence: the wrong marks, too few, or with text on the same line. */
const LIKE_CLOSING = /^[\s>]*(?:`{2,}|~{3,})\s*$|[^\s`]```\s*$|^[\s>]*```+ \S+ \S+[^`{}=]*$/;
const CODE_INDENT = 4;
const MAX_LINES_APART = 15;

/** Why text is inside a code block: the block's fence was not closed, or the text's indentation made it one. */
export function faultyFence(fault: PlacedFault): Cause | undefined {
  const { source, offset, evidence, isValue } = fault;
  const { symptom, before } = evidence;
  if (isValue) return undefined;
  const line = source.lineAt(offset);
  const fence = source.fenceAt(offset);
  if (fence === undefined || fence.start === line.start) {
    if (symptom === 'comment' || symptom === 'sentence') return undefined;
    const isWholeBlock = before === '' && symptom === 'fence';
    return (isWholeBlock ? undefined : outdentedCode(source, line)) ?? overIndented(fault, line);
  }

  const opening = source.lineAt(fence.start);
  const marks = /`{3,}|~{3,}/.exec(opening.text)?.[0] ?? '';
  const blamed = openFencesIn(source).get(fence.start);
  if (blamed) return leftOpen(blamed, symptom === 'fence' && blamed.opening === opening ? line : undefined);
  // Markdown does not take a fence that is indented by four more spaces for the closing one.
  if (symptom === 'fence')
    return line === source.lineAt(fence.end) ? badClosing(opening, marks, line) : NO_FAULT;
  // Text that is all of a closed block was put there on purpose.
  if (symptom !== 'former' || before === '') return undefined;
  const message = `This code block now holds text that used to be outside it, from line ${line.number} on. Close it with ${marks} above that text, unless that was meant.`;
  return { message, offset: opening.start };
}

/** `shown` is a fence that shows inside the block. */
function leftOpen(block: FencedLines, shown: Line | undefined): Cause {
  const { opening, marks, language } = block;
  if (shown && LIKE_CLOSING.test(shown.text)) return badClosing(opening, marks, shown);
  const message =
    shown && /^(?:md|markdown)$/.test(language)
      ? `The fence on line ${shown.number} is inside this code block, and its end closes the block early. Use four backticks for the outer fences.`
      : isInsideOut(block)
        ? 'This fence starts a code block, so the text after it shows as code. If it should end the code above, add the opening fence. If not, remove it.'
        : `This code block is not closed, so the text after it shows as code. Add ${marks} after its last line.`;
  return { message, offset: opening.start };
}

function badClosing(opening: Line, marks: string, line: Line): Cause {
  const message = `This does not close the code block that starts on line ${opening.number}, so what follows shows as code. Close it with ${marks} on a line of its own, indented like the opening fence.`;
  return { message, offset: line.start };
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
  const isFence = source.fenceAt(offset) !== undefined;
  const first = isFence ? line : (source.paragraphTo(line).find(isIndented) ?? line);
  const inShortcode = indentedInShortcode(source, offset);
  if (inShortcode) return { message: inShortcode, offset: first.start };
  const [ending, ...earlier] = [...source.above(first)].filter((above) => !isBlank(above));
  const isAfterList = earlier.some(isIndented) && /^(?:<!--|\{\{)/.test(ending?.text ?? '');
  const message = isAfterList
    ? `This is indented, so it shows as code: line ${ending?.number} is not, and ends any list above it. Indent that line too, or line this up with it.`
    : 'This is indented too far, so it shows as code. Line it up with the text above it, or with the text of its list item.';
  return { message, offset: first.start };
}
