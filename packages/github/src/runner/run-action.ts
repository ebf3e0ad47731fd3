import { InputError, messageOf } from '@docs-review/core/input/input-error';
import { markdownText } from '@docs-review/core/text/markdown';
import { log } from './log.ts';
import { writeSummary } from './outputs.ts';

/** The one way that an action fails: a user's mistake gets its message, a fault of ours its stack too. */
export async function runAction(action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    const ours = error instanceof Error && !(error instanceof InputError);
    if (ours) for (const line of error.stack?.split('\n') ?? []) log.info(line);
    log.error(messageOf(error));
    await writeSummary(`**Could not run.** ${markdownText(messageOf(error))}`);
  }
}
