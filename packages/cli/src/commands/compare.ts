import { InputError } from '@docs-review/core/input/input-error';
import { pagesInFolder } from '@docs-review/preview/source/folder-site';
import type { SiteLocation } from '@docs-review/preview/source/location';
import type { Command, Invocation } from '../command.ts';
import { FAIL_ON_FLAG, statusJudge } from '../findings.ts';
import { MAX_PAGES_FLAG, maxPagesOf } from '../page-list.ts';
import { locate, PREVIEW_FLAGS, reviewAsAsked } from '../preview.ts';
import { BASE_URL_FLAG, siteOf } from '../site-flags.ts';

const FLAGS = Object.entries(PREVIEW_FLAGS).filter(([name]) => name !== 'baseline' && name !== 'header');

export const command: Command = {
  operands: 'BASE_DIR HEAD_DIR',
  flags: { ...Object.fromEntries(FLAGS), ...BASE_URL_FLAG, ...MAX_PAGES_FLAG, ...FAIL_ON_FLAG },
  async run(invocation) {
    const judge = statusJudge(invocation);
    const [base, head, ...rest] = invocation.operands;
    if (base === undefined || head === undefined || rest.length > 0) {
      throw new InputError('Name two built folders, the older first, as in "docs-review compare old new".');
    }
    const { review, json, lines } = await reviewAsAsked(invocation, {
      site: siteOf(invocation),
      baseline: builtFolder(invocation, 'BASE_DIR', base),
      preview: builtFolder(invocation, 'HEAD_DIR', head),
      maxPages: maxPagesOf(invocation),
    });
    return {
      json: { pages: review.comparison?.pages ?? [], ...json },
      lines,
      status: judge(review.findings),
    };
  },
};

function builtFolder(invocation: Invocation, name: string, value: string): SiteLocation {
  const location = locate(invocation, name, value);
  if (location instanceof URL) {
    const fix = 'To compare some pages of two sites, use "docs-review inspect URL PATH… --baseline URL".';
    throw new InputError(`${name} is a URL, and the pages of a hosted site cannot be listed. ${fix}`);
  }
  if (location.folder.isFile('index.html') || pagesInFolder(location.folder).length > 0) return location;
  throw new InputError(`The folder "${value}" has no HTML pages. Name the one that the site was built into.`);
}
