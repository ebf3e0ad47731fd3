import type { SiteLocation } from '@docs-review/preview/source/location';
import { InputError } from '@docs-review/core/input/input-error';
import type { Site } from '@docs-review/core/hugo/site';
import { hasLabelRules, type EarnedLabel } from '@docs-review/core/labels/all-earned';
import { BUILD_FLAGS, buildOf } from '../build-flags.ts';
import { CHANGE_FLAGS, readChange, type DescribedChange } from '../change-flags.ts';
import type { Command, Invocation } from '../command.ts';
import { FAIL_ON_FLAG, statusJudge } from '../findings.ts';
import { FIX_FLAG, fixAsAsked } from '../fix-flag.ts';
import { labelLines, labelsOf } from '../label-list.ts';
import { MAX_PAGES_FLAG, maxPagesOf } from '../page-list.ts';
import { locate, PREVIEW_FLAGS, reviewAsAsked } from '../preview.ts';
import { warn } from '../terminal.ts';
import { BASE_URL_FLAG, siteOf } from '../site-flags.ts';

const DEFAULT_REPORT = 'docs-review-report';
const HOW_TO_CHECK =
  'To check the rendered pages and see what changes on them, run "docs-review review --build".';

export const command: Command = {
  flags: {
    ...CHANGE_FLAGS,
    ...MAX_PAGES_FLAG,
    preview: {
      value: 'DIR_OR_URL',
      help: `The built site: inspect the pages, and write a report to ${DEFAULT_REPORT}/`,
    },
    ...BUILD_FLAGS,
    ...PREVIEW_FLAGS,
    ...BASE_URL_FLAG,
    ...FIX_FLAG,
    ...FAIL_ON_FLAG,
  },

  async run(invocation) {
    const judge = statusJudge(invocation);
    const maxPages = maxPagesOf(invocation);
    const site = siteOf(invocation);
    const change = await readChange(invocation);

    const { labels, isBroken } = labelsIfAny(site, change);

    const build = buildOf(invocation, change);
    const preview = build ? undefined : previewOf(invocation);
    const defaultReport = (build ?? preview) && DEFAULT_REPORT;
    const { review, json, lines } = await reviewAsAsked(invocation, {
      site,
      change,
      maxPages,
      preview,
      build,
      defaultReport,
      listsPages: true,
      moreLines: labels ? ['', ...labelLines(labels)] : [],
    });
    const { total, removed, unpublished, untraced } = review;
    const pages = review.pages.map(({ file, url, reason, via, changed }) => ({
      file,
      url,
      reason,
      via,
      changed,
    }));
    const fixed = fixAsAsked(invocation, review.findings);
    return {
      json: { labels: labels ?? [], pages, total, removed, unpublished, untraced, ...json, ...fixed.json },
      lines: [...lines, ...fixed.lines, ...(build || preview ? [] : ['', HOW_TO_CHECK])],
      status: isBroken ? 2 : judge(fixed.remaining),
    };
  },
};

/** A mistake in a file of label rules costs the labels, and the pages are still reviewed. */
function labelsIfAny(site: Site, change: DescribedChange): { labels?: EarnedLabel[]; isBroken?: boolean } {
  // Pages are picked by product, so they do depend on this file.
  const hasProductsFile = site.products.length > 0 || site.root.isFile(site.productsFile);
  try {
    if (hasLabelRules(site)) return { labels: labelsOf(site, change) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`${error.message} Until then, the change earns no labels.`);
    return { isBroken: true };
  }
  warn(
    hasProductsFile
      ? `${site.productsFile} has no products, so the change earns no labels.`
      : `There is no ${site.productsFile}, so the change earns no labels. "docs-review init" proposes one.`,
  );
  return {};
}

function previewOf(invocation: Invocation): SiteLocation | undefined {
  const target = invocation.text('preview');
  if (target !== undefined) return locate(invocation, '--preview', target);
  const stray = Object.keys(PREVIEW_FLAGS).find((flag) => invocation.isSet(flag));
  if (stray === undefined) return undefined;
  throw new InputError(`--${stray} is about a built site. Add --build, or --preview DIR_OR_URL.`);
}
