import { bySeverity, type Finding } from '@docs-review/core/rules/engine/finding';
import { because, pageCount } from '@docs-review/core/impact/describe';
import type { MappedChange } from '@docs-review/core/review/map-change';
import { formatPlace } from '@docs-review/core/input/input-error';
import { findingsMarkdown } from '@docs-review/core/report/markdown';
import { markdownCode, markdownTable, markdownText } from '@docs-review/core/text/markdown';
import { log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';
import { scratchFolder } from '@docs-review/github/runner/workspace';

/** An output becomes another step's input, and Linux refuses a variable of 128 KiB. */
const OUTPUT_BYTES = 120_000;
const FINDINGS_BYTES = 200_000;
const RAISE = 'Raise max-pages for more.';

interface Remarks {
  skipReason?: string;
  /** Says that the list of changed files is not whole. */
  cut?: string;
  /** Of how the site was read. */
  notes?: string[];
}

export async function report(impact: MappedChange, { skipReason, cut, notes = [] }: Remarks): Promise<void> {
  const headline = skipReason ?? pageCount(impact, RAISE);
  if (impact.pages.length < impact.total) log.warning(headline);
  else log.info(headline);
  for (const note of notes) log.info(note);
  for (const page of impact.pages) log.info(`${page.url}: ${because(page)} ${page.via}`);
  // Not as annotations: the check run puts these on their lines, and once is enough.
  for (const finding of impact.findings)
    log[finding.severity === 'info' ? 'info' : 'warning'](`${placeOf(finding)}: ${finding.message}`);

  const folder = scratchFolder();
  folder.write('urls.json', `${JSON.stringify(impact.pages, null, 2)}\n`);
  const urls = asManyAsFit('urls', impact.pages);
  setOutputs({
    urls,
    'url-count': urls.length,
    total: impact.total,
    'urls-file': folder.resolve('urls.json'),
    findings: asManyAsFit('findings', impact.findings.toSorted(bySeverity)),
    skipped: skipReason !== undefined,
    'skip-reason': skipReason ?? '',
  });
  await writeSummary(summary(impact, [headline, ...(cut === undefined ? [] : [cut]), ...notes]));
}

function placeOf({ file, line, url = '' }: Finding): string {
  return file === undefined ? url : formatPlace({ file, line });
}

function asManyAsFit<Item>(output: string, items: Item[]): Item[] {
  let bytes = 0;
  const kept = items.filter((item) => (bytes += Buffer.byteLength(JSON.stringify(item)) + 1) < OUTPUT_BYTES);
  if (kept.length < items.length)
    log.warning(`The output "${output}" has room for ${kept.length} of ${items.length} entries.`);
  return kept;
}

function summary({ pages, removed, unpublished, findings }: MappedChange, lead: string[]): string {
  const table = (title: string, header: string[], rows: string[][]): string[] =>
    rows.length > 0 ? [`### ${title}`, markdownTable(header, rows)] : [];
  return [
    '## Pages to review',
    ...lead.map(markdownText),
    ...(findings.length > 0 ? [findingsMarkdown(findings, { page: () => undefined }, FINDINGS_BYTES)] : []),
    ...table(
      'Pages',
      ['Page', 'Product', 'Why'],
      pages.map((page) => [
        markdownCode(page.url),
        markdownText(page.product ?? ''),
        `${because(page)} ${markdownCode(page.via)}`,
      ]),
    ),
    ...table(
      'Removed',
      ['Page', 'File', 'Why'],
      removed.map(({ url, file, why }) => [markdownCode(url), markdownCode(file), markdownText(why)]),
    ),
    ...table(
      'Not published',
      ['File', 'Why'],
      unpublished.map(({ file, why }) => [markdownCode(file), markdownText(why)]),
    ),
  ].join('\n\n');
}
