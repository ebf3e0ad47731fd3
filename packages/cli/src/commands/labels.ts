import { openSite } from '@docs-review/core/hugo/site';
import { CHANGE_FLAGS, readChange } from '../change-flags.ts';
import type { Command } from '../command.ts';
import { labelLines, labelsOf } from '../label-list.ts';

export const command: Command = {
  flags: CHANGE_FLAGS,

  async run(invocation) {
    const labels = labelsOf(openSite(invocation.root), await readChange(invocation));
    return { json: { labels }, lines: labelLines(labels) };
  },
};
