import { findImpact } from '@docs-review/core/impact/find-impact';
import type { Impact } from '@docs-review/core/impact/impact';
import { InputError } from '@docs-review/core/input/input-error';
import { hasLabelRules } from '@docs-review/core/labels/all-earned';
import { openSite, type Site } from '@docs-review/core/hugo/site';
import { CHANGE_FLAGS, readChange, type DescribedChange } from '../change-flags.ts';
import type { Command, Invocation } from '../command.ts';
import { FAIL_ON_FLAG, findingLines, statusJudge } from '../findings.ts';
import { labelLines, labelsOf } from '../label-list.ts';
import { impactLines, MAX_PAGES_FLAG, maxPagesOf } from '../page-list.ts';
import { PREVIEW_FLAGS } from '../preview-flags.ts';
import type { PreviewOutcome } from '../preview.ts';
import { warn } from '../terminal.ts';

const DEFAULT_REPORT = 'docs-review-report';

export const command: Command = {
  flags: {
    ...CHANGE_FLAGS,
    ...MAX_PAGES_FLAG,
    preview: {
      value: 'DIR_OR_URL',
      help: `The built site: inspect the pages, and write a report to ${DEFAULT_REPORT}/`,
    },
    ...PREVIEW_FLAGS,
    ...FAIL_ON_FLAG,
  },

  async run(invocation) {
    const judge = statusJudge(invocation);
    const maxPages = maxPagesOf(invocation);
    const site = openSite(invocation.root);
    const change = await readChange(invocation);
    const impact = await findImpact(site, change, maxPages);

    const isLabelled = hasLabelRules(site);
    if (!isLabelled)
      warn(
        `There is no ${site.productsFile}, so the change earns no labels. "docs-review init" proposes one.`,
      );
    const labels = isLabelled ? labelsOf(site, change) : [];

    const { findings, json, lines } = await inspect(invocation, site, change, impact);
    return {
      json: { labels, ...impact, ...json },
      lines: [...labelLines(labels), '', ...impactLines(impact), ...(lines.length > 0 ? ['', ...lines] : [])],
      status: judge(findings),
    };
  },
};

async function inspect(
  invocation: Invocation,
  site: Site,
  change: DescribedChange,
  impact: Impact,
): Promise<PreviewOutcome> {
  const { pages, total, findings } = impact;
  const target = invocation.text('preview');
  if (target === undefined) {
    const stray = Object.keys(PREVIEW_FLAGS).find((flag) => invocation.isSet(flag));
    if (stray !== undefined)
      throw new InputError(`--${stray} is about a built site. Add --preview DIR_OR_URL.`);
    return { findings, json: {}, lines: findingLines(findings) };
  }
  const { locate, runPreview } = await import('../preview.ts');
  const preview = locate(invocation, '--preview', target);
  return runPreview(invocation, {
    site,
    preview,
    pages,
    total,
    findings,
    changed: change.files,
    defaultReport: DEFAULT_REPORT,
  });
}
