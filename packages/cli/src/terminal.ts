import { readSync, writeSync } from 'node:fs';
import { oneLine } from '@docs-review/core/text/plain';

// Setting up Node's streams takes a tenth of a short run, so they are used only when a descriptor would block.

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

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
export function warn(message: string): void {
  process.stderr.write(`${oneLine(message)}\n`);
}
