import { readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Line, Style } from '@docs-review/core/report/terminal';
import { oneLine } from '@docs-review/core/text/plain';

// Setting up Node's streams takes a tenth of a short run, so they are used only when a descriptor would block.

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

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
  const hasColour = !NO_COLOR && (isForced ?? (isatty(1) && TERM !== 'dumb'));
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
  let rest = Buffer.from(`${text}\n`);
  try {
    // A Windows console takes Unicode only through the stream.
    while (rest.length > 0 && process.platform !== 'win32') rest = rest.subarray(writeSync(1, rest));
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') return ignoreClosedPipe(error);
  }
  if (rest.length > 0) process.stdout.once('error', ignoreClosedPipe).write(rest);
}

/** A reader such as `head` may close the pipe early, which is no fault. */
function ignoreClosedPipe(error: unknown): void {
  if (codeOf(error) !== 'EPIPE') throw error;
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    for (let size = -1; size !== 0;) {
      const chunk = Buffer.allocUnsafe(65_536);
      size = readSync(0, chunk);
      chunks.push(chunk.subarray(0, size));
    }
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
    else if (codeOf(error) !== 'EOF') throw error;
  }
  return Buffer.concat(chunks);
}

/** Warnings and progress go to standard error, so that `--json` stays alone on standard output. */
export function warn(message: Line): void {
  process.stderr.write(`${lineText(message, false)}\n`);
}
