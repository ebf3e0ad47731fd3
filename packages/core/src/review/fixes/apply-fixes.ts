import { append } from '../../collections/maps.ts';
import { applyEdits, type Edit } from '../../input/edits.ts';
import { decodeText } from '../../input/encoding.ts';
import { InputError } from '../../input/input-error.ts';
import { lineStarts } from '../../input/lines.ts';
import type { Root } from '../../input/root.ts';
import type { Fix } from '../../rules/engine/finding.ts';

export interface FixResult {
  applied: Fix[];
  /** `why` goes on from "It was left, because". */
  left: (Fix & { why: string })[];
}

/** Makes the edits, and changes no other byte. One that no longer fits its line is left. */
export function applyFixes(root: Root, fixes: readonly Fix[]): FixResult {
  const byFile = new Map<string, Fix[]>();
  for (const fix of fixes) append(byFile, fix.file, fix);
  const results = [...byFile].map(([file, own]) => {
    try {
      return fixFile(root, file, own);
    } catch (error) {
      const reason = error instanceof InputError ? error.problem : (error as NodeJS.ErrnoException).code;
      if (reason === undefined) throw error;
      return allLeft(own, `the file cannot be rewritten (${reason})`);
    }
  });
  return { applied: results.flatMap(({ applied }) => applied), left: results.flatMap(({ left }) => left) };
}

function fixFile(root: Root, file: string, fixes: readonly Fix[]): FixResult {
  const bytes = root.readBytes(file);
  if (bytes === undefined) return allLeft(fixes, 'the file is gone');
  const text = decodeText(bytes);
  const { edits, fixed, ...result } = fixText(text, fixes);
  if (edits.length === 0) return result;

  const edited = applyEdits(bytes, text, edits);
  if (decodeText(edited) !== fixed) return allLeft(fixes, 'the file is not valid UTF-8 or UTF-16 there');
  root.write(file, edited);
  return result;
}

/** The text with the fixes made, and the edits that this took. */
export function fixText(text: string, fixes: readonly Fix[]): FixResult & { fixed: string; edits: Edit[] } {
  const starts = lineStarts(text);
  const result: FixResult = { applied: [], left: [] };
  const placed = fixes.flatMap((fix) => {
    const edit = editOf(fix, text, starts);
    if (edit === undefined) result.left.push({ ...fix, why: 'the line has changed' });
    return edit ? { fix, edit } : [];
  });

  const edits: Edit[] = [];
  let expected = '';
  for (const { fix, edit } of placed.sort((a, b) => a.edit.start - b.edit.start)) {
    const { start: lastStart, end: lastEnd = 0, replacement } = edits.at(-1) ?? {};
    const isRepeat = edit.start === lastStart && edit.end === lastEnd && edit.replacement === replacement;
    if (edit.start < lastEnd && !isRepeat) {
      result.left.push({ ...fix, why: 'another fix changes the same text. Build the site, and run again' });
      continue;
    }
    result.applied.push(fix);
    if (isRepeat) continue;
    expected += text.slice(lastEnd, edit.start) + edit.replacement;
    edits.push(edit);
  }
  return { ...result, edits, fixed: expected + text.slice(edits.at(-1)?.end) };
}

/** Without what `find` and `replace` have in common, so that fixes whose surroundings overlap can all be made. */
function editOf({ line, find, replace }: Fix, text: string, starts: readonly number[]): Edit | undefined {
  const lineStart = starts[line - 1];
  const at = lineStart === undefined ? -1 : text.slice(lineStart, starts[line]).indexOf(find);
  if (lineStart === undefined || at === -1) return undefined;
  const [old, now] = [[...find], [...replace]];
  let [head, tail] = [0, 0];
  const shorter = Math.min(old.length, now.length);
  while (head < shorter && old[head] === now[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const start = lineStart + at + old.slice(0, head).join('').length;
  const end = start + old.slice(head, old.length - tail).join('').length;
  return { start, end, replacement: now.slice(head, now.length - tail).join('') };
}

function allLeft(fixes: readonly Fix[], why: string): FixResult {
  return { applied: [], left: fixes.map((fix) => ({ ...fix, why })) };
}
