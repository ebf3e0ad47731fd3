import { openSite } from '@docs-review/core/hugo/site';
import { CHANGE_FLAGS, readChange } from '../change-flags.ts';
import type { Command } from '../command.ts';
import { labelLines, labelsOf } from '../label-list.ts';
import { warnOfSite } from '../site-notes.ts';

export const command: Command = {
  flags: CHANGE_FLAGS,

  async run(invocation) {
    const site = openSite(invocation.root);
    const labels = labelsOf(site, await readChange(invocation));
    return { json: { labels, ...warnOfSite(site) }, lines: labelLines(labels) };
  },
};
