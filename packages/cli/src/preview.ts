import { existsSync, mkdirSync } from 'node:fs';
import * as path from 'node:path';
import type { ChangedFile } from '@docs-review/core/change/change';
import { RULES, type Finding } from '@docs-review/core/rules/engine/finding';
import { InputError } from '@docs-review/core/input/input-error';
import { Root } from '@docs-review/core/input/root';
import { parseChoice, parseList } from '@docs-review/core/input/values';
import { changesAppearance, SCREENSHOTS } from '@docs-review/core/report/appearance';
import type { PageToReview, Review } from '@docs-review/core/report/review';
import { caveats, describeChange, verdict } from '@docs-review/core/report/verdict';
import { writeReport } from '@docs-review/core/report/write-report';
import type { Site } from '@docs-review/core/hugo/site';
import { count } from '@docs-review/core/text/plain';
import { reviewPreview } from '@docs-review/preview/review';
import { parseHeaders, parseLocation, serve, type SiteLocation } from '@docs-review/preview/source/location';
import { describeAnswer, type ServedSite } from '@docs-review/preview/source/served-site';
import type { Invocation } from './command.ts';
import { findingLines } from './findings.ts';
import { warn } from './terminal.ts';

const PROGRESS_MS = 2000;

export interface PreviewJob {
  site: Site;
  /** The built site: see `locate`. */
  preview: SiteLocation;
  pages: readonly PageToReview[];
  /** How many pages the change affects, when `pages` was cut. */
  total?: number;
  /** What was found while mapping the change. They are among the outcome's findings, and in the report. */
  findings?: readonly Finding[];
  /** What `--screenshots auto` goes by. */
  changed?: readonly ChangedFile[];
  /** Where the report goes without `--report`. Default: there is none. */
  defaultReport?: string;
}

export interface PreviewOutcome {
  findings: Finding[];
  /** `findings` and, where they apply, `existing`, `fixed`, `notes` and `report`. */
  json: object;
  lines: string[];
}

/** A folder is looked for from the working directory, as the shell completes it, and then from the root. */
export function locate({ root }: Invocation, name: string, value: string): SiteLocation {
  return parseLocation(name, value, (folder) =>
    existsSync(folder) ? folder : path.resolve(root.directory, folder),
  );
}

/** Reviews the pages as the flags of preview-flags.ts ask. */
export async function runPreview(invocation: Invocation, job: PreviewJob): Promise<PreviewOutcome> {
  const { site, pages, total, findings, changed = [] } = job;
  const skip = invocation
    .all('skip')
    .flatMap(parseList)
    .map((rule) => parseChoice('--skip', rule, RULES));
  const screenshots = parseChoice('--screenshots', invocation.text('screenshots') ?? 'auto', SCREENSHOTS);
  const preview = serve(job.preview, site.hugo.baseUrl, {
    headers: parseHeaders('--header', invocation.all('header')),
  });
  const live = invocation.text('baseline');
  const baseline =
    live === undefined ? undefined : serve(locate(invocation, '--baseline', live), site.hugo.baseUrl);
  await requireAnswer(preview, pages[0]?.url);
  const report = reportFolder(invocation.root, invocation.text('report') ?? job.defaultReport);

  const review = await reviewPreview(preview, {
    site,
    pages,
    total,
    findings,
    baseline,
    skip,
    report,
    screenshots: screenshots === 'auto' ? changesAppearance(site, changed) : screenshots === 'true',
    onProgress: progress(),
  });
  for (const caveat of caveats({ ...review, total: 0 })) warn(caveat);
  const reportFile = report && writeReport(report, review);
  return { findings: review.findings, json: jsonOf(review, reportFile), lines: linesOf(review, reportFile) };
}

/** A site that is down or locked is a reason not to run, and not a fault of each page. */
async function requireAnswer(preview: ServedSite, url: string | undefined): Promise<void> {
  if (url === undefined) return;
  const [home, page] = await Promise.all([preview.probe('/'), preview.probe(url)]);
  const isShut = ({ status }: { status: number }): boolean =>
    (status < 200 || status > 299) && status !== 404;
  if (!isShut(home) || !isShut(page)) return;
  const fix =
    home.status === 0 ? 'Check the URL.' : 'Check the URL. If the site is protected, give --header.';
  throw new InputError(`${preview.name} could not be read: ${describeAnswer(home)}. ${fix}`);
}

function reportFolder(root: Root, folder: string | undefined): Root | undefined {
  if (folder === undefined) return undefined;
  if (root.isFile(folder)) throw new InputError(`--report names the file "${folder}". Give a folder.`);
  const isNew = mkdirSync(root.resolve(folder), { recursive: true }) !== undefined;
  const report = new Root(root.resolve(folder));
  // Otherwise the next `--base` would take the report for part of the change.
  if (isNew) report.write('.gitignore', '*\n');
  return report;
}

/** Says nothing on a short run. */
function progress(): (stage: string, done: number, total: number) => void {
  let last = Date.now();
  return (stage, done, total) => {
    if (Date.now() - last < PROGRESS_MS) return;
    last = Date.now();
    warn(`${stage} ${done} of ${count(total, 'page')}`);
  };
}

function jsonOf({ findings, baseline, existing, fixed, notes }: Review, report: string | undefined): object {
  return { findings, ...(baseline && { existing, fixed }), ...(notes.length > 0 && { notes }), report };
}

function linesOf(review: Review, report: string | undefined): string[] {
  const { findings, existing, pages } = review;
  const changes = pages.flatMap(({ url, screenshots }) =>
    screenshots
      .filter(({ changedPixels }) => changedPixels)
      .map((one) => `${url} at ${one.viewport} width: ${describeChange(one)}`),
  );
  const details = [...findingLines(findings), ...changes];
  return [
    ...(details.length > 0 ? [...details, ''] : []),
    `${verdict(review)}.`,
    ...(existing.length > 0
      ? [`Not shown: ${count(existing.length, 'fault')} that the baseline has too.`]
      : []),
    ...(report === undefined ? [] : [`Report: ${report}`]),
  ];
}
