import { FAIL_ON, type FailOn, type Finding } from '@docs-review/core/rules/engine/finding';
import type { Root } from '@docs-review/core/input/root';
import { SCREENSHOTS, type Screenshots } from '@docs-review/core/report/appearance';
import { parseFindings, parsePages } from '@docs-review/core/report/handover';
import type { PageToReview } from '@docs-review/core/report/review';
import { pullRequestNumber } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { parseHeaders } from '@docs-review/preview/source/location';
import { parsePath } from '@docs-review/preview/source/served-site';

/** Masking a shorter value would garble the log, and hide nothing that could not be guessed. */
const MIN_SECRET_LENGTH = 6;

export interface Inputs {
  root: Root;
  prNumber: number;
  pages: PageToReview[];
  total: number;
  findings: Finding[];
  skipReason?: string;
  previewUrl?: string;
  deployment?: string;
  headers: Record<string, string>;
  baselineUrl?: string;
  timeout: number;
  interval: number;
  screenshots: Screenshots;
  failOn: FailOn;
}

export function readInputs(): Inputs {
  const headers = parseHeaders('Input "preview-header"', input.text('preview-header')?.split('\n') ?? []);
  for (const value of Object.values(headers)) if (value.length >= MIN_SECRET_LENGTH) log.hide(value);
  const pages = parsePages('Input "urls"', input.text('urls') ?? '[]');
  return {
    root: input.root(),
    prNumber: pullRequestNumber(),
    pages: pages.map((page) => ({ ...page, url: parsePath('A url in input "urls"', page.url) })),
    total: input.wholeNumber('total', 0),
    findings: parseFindings('Input "findings"', input.text('findings') ?? '[]'),
    skipReason: input.text('skip-reason'),
    previewUrl: input.text('preview-url'),
    deployment: input.text('deployment'),
    headers,
    baselineUrl: input.text('baseline-url'),
    timeout: input.seconds('timeout', 600),
    interval: input.seconds('interval', 15),
    screenshots: input.choice('screenshots', SCREENSHOTS, 'auto'),
    failOn: input.choice('fail-on', FAIL_ON, 'never'),
  };
}
