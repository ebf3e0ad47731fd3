import { InputError, messageOf } from './input-error.ts';
import { lineAt } from './lines.ts';

/** With strings made numbers: a comma before a closing bracket, what JSON has no use for, or the end. */
const STRAY = /,\s*[\]}]|(?<![\w.+-])(?!true\b|false\b|null\b)[^\s\d{}[\]:,-]|$/;

/** The YAML parser takes much that a JSON reader would not, such as a last comma or single quotes. */
export function refuseMalformedJson(text: string, file: string, firstLine: number = 1): void {
  try {
    JSON.parse(text);
  } catch (error) {
    // V8 gives a position for only some mistakes.
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    const offset = position ?? withNumbersForStrings(text).search(STRAY);
    throw new InputError('not valid JSON. Check the commas and quotes there.', {
      file,
      line: firstLine - 1 + lineAt(text, Number(offset)),
    });
  }
}

function withNumbersForStrings(text: string): string {
  return text.replace(/\\./g, '00').replace(/"[^"\n]*"/g, (string) => '0'.repeat(string.length));
}
