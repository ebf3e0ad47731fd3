import { bySeverity, FAIL_ON, type FailOn, type Finding } from '@docs-review/core/rules/engine/finding';
import { DEFAULT_MAX_PAGES } from '@docs-review/core/impact/find-impact';
import type { SiteOptions } from '@docs-review/core/hugo/site';
import { parseBaseUrl } from '@docs-review/core/input/values';
import { fingerprint } from '@docs-review/core/rules/engine/fingerprint';
import type { Root } from '@docs-review/core/input/root';
import { SCREENSHOTS, type Screenshots } from '@docs-review/core/report/appearance';
import { parseFindings, parsePages } from '@docs-review/core/report/handover';
import type { PullRequest } from '@docs-review/github/pull-request';
import { lacksSecrets } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { inWorkspace } from '@docs-review/github/runner/workspace';
import type { Listing } from '@docs-review/preview/review';
import { parseHeaders } from '@docs-review/preview/source/location';
import { parsePath } from '@docs-review/preview/source/served-site';

/** Masking a shorter value would garble the log, and hide nothing that could not be guessed. */
const MIN_SECRET_LENGTH = 6;

/** What is left of a header when its secret is empty. */
const HEADER_WITHOUT_VALUE = /^[^:]+:\s*(bearer|basic|token)?\s*$/i;

export interface BuildInputs {
  command: string;
  /** The folder that holds the base's build between runs. */
  cache?: string;
  /** What the command must not see. */
  token?: string;
  headerValues: string[];
}

export interface Inputs {
  root: Root;
  siteOptions: SiteOptions;
  /** Absent when the action is to find the pages itself. */
  listing?: Listing;
  maxPages: number;
  findings: Finding[];
  skipReason?: string;
  build?: BuildInputs;
  /** A header lacks its value because this run gets no secrets. */
  lacksSecret: boolean;
  previewUrl?: string;
  deployment?: string;
  headers: Record<string, string>;
  baselineUrl?: string;
  timeout: number;
  interval: number;
  screenshots: Screenshots;
  failOn: FailOn;
  comment: boolean;
  suggest: boolean;
}

export function readInputs(pull: PullRequest): Inputs {
  const lines = input.text('preview-header')?.split('\n') ?? [];
  const usable = lines.filter((line) => !(lacksSecrets(pull) && HEADER_WITHOUT_VALUE.test(line)));
  const headers = parseHeaders('Input "preview-header"', usable);
  // The secret in "Bearer …" is its last word.
  const values = Object.values(headers).flatMap((value) => [
    value,
    value.replace(/^(bearer|basic|token) +/i, ''),
  ]);
  const secrets = [...new Set(values)].filter(({ length }) => length >= MIN_SECRET_LENGTH);
  for (const secret of secrets) log.hide(secret);
  return {
    root: input.root(),
    siteOptions: readSiteOptions(),
    listing: readListing(),
    maxPages: input.wholeNumber('max-pages', DEFAULT_MAX_PAGES),
    build: readBuildInputs(secrets),
    lacksSecret: usable.length < lines.length,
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
    comment: input.boolean('comment', false),
    suggest: input.boolean('suggest', false),
  };
}

export function readSiteOptions(): SiteOptions {
  const baseUrl = input.text('base-url');
  return baseUrl === undefined ? {} : { baseUrl: parseBaseUrl('Input "base-url"', baseUrl) };
}

/** The findings that the action made itself, and those of the `findings` input that are not among them. */
export function withGivenFindings(own: readonly Finding[], { findings }: Inputs): Finding[] {
  const made = new Set(own.map(fingerprint));
  return [...own, ...findings.filter((finding) => !made.has(fingerprint(finding)))].sort(bySeverity);
}

export function readBuildInputs(headerValues: string[] = []): BuildInputs | undefined {
  const [command, cache] = [input.text('build'), input.text('build-cache')];
  if (command === undefined) return undefined;
  return { command, cache: cache && inWorkspace(cache), token: input.text('token'), headerValues };
}

/** The runner drops a job's output that holds a masked word, so an empty `urls` never means that there is no page. */
function readListing(): Listing | undefined {
  const urls = input.text('urls');
  const total = input.wholeNumber('total', 0);
  const pages = parsePages('Input "urls"', urls ?? '[]');
  if (pages.length === 0 && (urls === undefined || total > 0)) return undefined;
  return {
    total,
    pages: pages.map((page) => ({ ...page, url: parsePath('A url in input "urls"', page.url) })),
  };
}
