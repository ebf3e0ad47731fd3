import type { Line, Style } from '@docs-review/core/report/terminal';
import { oneLine } from '@docs-review/core/text/plain';

/** As ANSI codes. */
const STYLES: Record<Style, string> = {
  blocking: '1;31',
  warning: '1;33',
  info: '1;36',
  good: '1;32',
  strong: '1',
  quiet: '2',
  del: '31',
  ins: '32',
};

/** The lines as text for standard output. The only escape codes in it are our own. */
export function paint(lines: readonly Line[]): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR === undefined ? undefined : !['0', 'false'].includes(FORCE_COLOR);
  const hasColour = !NO_COLOR && (isForced ?? (process.stdout.isTTY && TERM !== 'dumb'));
  return lines.map((line) => lineText(line, hasColour)).join('\n');
}

function lineText(line: Line, hasColour: boolean): string {
  const pieces = [line].flat().map((piece) => {
    if (typeof piece === 'string') return oneLine(piece);
    return hasColour ? `\u001B[${STYLES[piece.style]}m${oneLine(piece.text)}\u001B[0m` : oneLine(piece.text);
  });
  return pieces.join('');
}

export function print(text: string): void {
  process.stdout.once('error', ignoreClosedPipe).write(`${text}\n`);
}

/** A reader such as `head` may close the pipe early, which is no fault. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

/** Warnings and progress go to standard error, so that `--json` stays alone on standard output. */
export function warn(message: Line): void {
  process.stderr.write(`${lineText(message, false)}\n`);
}
