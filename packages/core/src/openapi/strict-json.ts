import { InputError, messageOf } from '../input/input-error.ts';
import { lineAt } from '../input/lines.ts';

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/g;
/** With strings made numbers: a comma before a closing bracket, what JSON has no use for, or the end. */
const STRAY = /,\s*[\]}]|(?<![\w.+-])(?!true\b|false\b|null\b)[^\s\d{}[\]:,-]|$/;

/** The YAML parser takes much that a JSON reader would not, such as a last comma or single quotes. */
export function refuseMalformedJson(text: string, file: string): void {
  try {
    JSON.parse(text);
  } catch (error) {
    // V8 gives a position for only some mistakes.
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    const offset = position ?? text.replace(STRING, (string) => '0'.repeat(string.length)).search(STRAY);
    throw new InputError('not valid JSON. Check the commas and quotes there.', {
      file,
      line: lineAt(text, Number(offset)),
    });
  }
}
