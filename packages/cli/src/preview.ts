import { existsSync, mkdirSync } from 'node:fs';
import * as path from 'node:path';
import { RULE_NAMES } from '@docs-review/core/config/rule-names';
import { InputError } from '@docs-review/core/input/input-error';
import { Root } from '@docs-review/core/input/root';
import { parseChoice, parseList } from '@docs-review/core/input/values';
import { SCREENSHOTS } from '@docs-review/core/report/appearance';
import type { Review } from '@docs-review/core/report/review';
import { reviewJson } from '@docs-review/core/report/json';
import { reviewLines, type Line, type TerminalOptions } from '@docs-review/core/report/terminal';
import { caveats } from '@docs-review/core/report/verdict';
import { writeReport } from '@docs-review/core/report/write-report';
import { runReview, type ReviewRequest } from '@docs-review/preview/review';
import { parseHeaders, parseLocation, serve, type SiteLocation } from '@docs-review/preview/source/location';
import { describeAnswer, type ServedSite } from '@docs-review/preview/source/served-site';
import type { Flag, Invocation } from './command.ts';
import { sourceReader } from './findings.ts';
import { Progress } from './progress.ts';
import { warn } from './terminal.ts';

export const PREVIEW_FLAGS: Record<string, Flag> = {
  baseline: {
    value: 'DIR_OR_URL',
    help: 'The site before the change: show what differs, and count only new findings',
  },
  screenshots: {
    value: 'WHEN',
    help: 'Open the pages in Chrome: true, false, or auto for a change to layouts, assets or styles (default)',
  },
  header: { value: '"NAME: VALUE"', help: "Sent to the preview's origin only; may be repeated" },
  report: { value: 'DIR', help: 'Write the HTML report to this folder of the root' },
  skip: { value: 'RULE,…', help: 'Rules to turn off' },
};

export interface ReviewJob
  extends
    Pick<TerminalOptions, 'listsPages' | 'moreLines'>,
    Pick<ReviewRequest, 'site' | 'change' | 'listing' | 'maxPages' | 'build' | 'listedOnly'> {
  /** The built site: see `locate`. */
  preview?: SiteLocation;
  /** In place of `--baseline`. */
  baseline?: SiteLocation;
  /** Where the report goes without `--report`. Default: there is none. */
  defaultReport?: string;
}

export interface ReviewOutput {
  review: Review;
  json: object;
  lines: Line[];
}

/** A folder is looked for from the working directory, as the shell completes it, and then from the root. */
export function locate({ root }: Invocation, name: string, value: string): SiteLocation {
  return parseLocation(name, value, (folder) =>
    existsSync(folder) ? folder : path.resolve(root.directory, folder),
  );
}

/** Runs the review as PREVIEW_FLAGS ask, and writes its report. */
export async function reviewAsAsked(invocation: Invocation, job: ReviewJob): Promise<ReviewOutput> {
  const { site } = job;
  const skip = invocation
    .all('skip')
    .flatMap(parseList)
    .map((rule) => parseChoice('--skip', rule, RULE_NAMES));
  const screenshots = parseChoice('--screenshots', invocation.text('screenshots') ?? 'auto', SCREENSHOTS);
  const headers = parseHeaders('--header', invocation.all('header'));
  const preview = job.preview && serve(job.preview, site.hugo.baseUrl, { headers });
  const live = invocation.text('baseline');
  const older = live === undefined ? job.baseline : locate(invocation, '--baseline', live);
  const baseline = older && serve(older, site.hugo.baseUrl);
  if (preview) await requireAnswer(preview, job.listing?.pages[0]?.url ?? '/');
  const report = reportFolder(invocation.root, invocation.text('report') ?? job.defaultReport);

  const progress = new Progress();
  const review = await runReview({
    ...job,
    build: job.build && { ...job.build, onStep: (step) => progress.step(step) },
    preview,
    baseline,
    skip,
    report,
    screenshots,
    onProgress: (...counts) => progress.pages(...counts),
  });
  if (invocation.isSet('json')) for (const caveat of caveats(review)) warn(caveat);
  const reportFile = report && writeReport(report, review);
  const lines = reviewLines(review, {
    sourceLine: sourceReader(site.root),
    limit: job.maxPages,
    listsPages: job.listsPages,
    moreLines: job.moreLines,
    report: reportFile,
  });
  return { review, json: reviewJson(review, reportFile), lines };
}

/** A site that is down or locked is a reason not to run, and not a finding on each page. */
async function requireAnswer(preview: ServedSite, url: string): Promise<void> {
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
