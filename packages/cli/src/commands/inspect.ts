import { InputError } from '@docs-review/core/input/input-error';
import { pagesInFolder } from '@docs-review/preview/source/folder-site';
import type { SiteLocation } from '@docs-review/preview/source/location';
import { parsePath } from '@docs-review/preview/source/served-site';
import type { Command } from '../command.ts';
import { FAIL_ON_FLAG, statusJudge } from '../findings.ts';
import { FIX_FLAG, fixAsAsked } from '../fix-flag.ts';
import { locate, PREVIEW_FLAGS, reviewAsAsked } from '../preview.ts';
import { BASE_URL_FLAG, siteOf } from '../site-flags.ts';

export const command: Command = {
  operands: 'DIR_OR_URL [PATH…]',
  flags: { ...PREVIEW_FLAGS, ...BASE_URL_FLAG, ...FIX_FLAG, ...FAIL_ON_FLAG },
  async run(invocation) {
    const judge = statusJudge(invocation);
    const [target, ...paths] = invocation.operands;
    if (target === undefined) {
      throw new InputError('Name the built site, as in "docs-review inspect public", or give its URL.');
    }
    const preview = locate(invocation, 'DIR_OR_URL', target);
    const urls =
      paths.length > 0 ? [...new Set(paths.map((path) => parsePath('PATH', path)))] : defaultPages(preview);
    const pages = urls.map((url) => ({ url }));
    const { review, json, lines } = await reviewAsAsked(invocation, {
      site: siteOf(invocation),
      preview,
      listing: { pages },
      listedOnly: true,
    });
    const fixed = fixAsAsked(invocation, review.findings);
    return {
      json: { pages: urls.length, ...json, ...fixed.json },
      lines: [...lines, ...fixed.lines],
      status: judge(fixed.remaining),
    };
  },
};

function defaultPages(preview: SiteLocation): string[] {
  if (preview instanceof URL) return ['/'];
  const urls = pagesInFolder(preview.folder);
  if (urls.length > 0) return urls;
  throw new InputError(
    `The folder "${preview.name}" has no HTML pages. Name the one that Hugo builds, often public.`,
  );
}
