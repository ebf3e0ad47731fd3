import { oneLine } from '@docs-review/core/wording/plain';

export function print(text: string): void {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.once('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  process.stdout.write(`${text}\n`);
}

/** Warnings and progress go to standard error, so that `--json` stays alone on standard output. */
export function warn(message: string): void {
  process.stderr.write(`${oneLine(message)}\n`);
}
