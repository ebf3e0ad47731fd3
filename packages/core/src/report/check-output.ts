import type { Finding } from '../rules/engine/finding.ts';
import { markdownCode, markdownLink, markdownText } from '../text/markdown.ts';
import { count } from '../text/plain.ts';
import { findingsBySeverity, foldedFindings, pageLink, type Links } from './findings-markdown.ts';
import { fit } from './fit.ts';
import type { Review, ReviewedPage } from './review.ts';
import { byProduct, caveats, describeChange, NO_PRODUCT, verdict, whyReviewed } from './verdict.ts';

/** GitHub takes 65,535 bytes in each of `summary` and `text`. The rest of that is for headings. */
const PART_BYTES = 65_000;
const LEAD_BYTES = 8000;
const FOLDED_BYTES = 8000;
const PAGES_BYTES = 45_000;

const RUN_AGAIN =
  'To try again once the preview is up, choose **Re-run all jobs** on the workflow run, or push a commit. ' +
  'If the preview takes longer to build, raise the `timeout` input.';

/** `title` is plain text. `summary` and `text` are Markdown, and GitHub shows them in that order. */
export interface CheckOutput {
  title: string;
  summary: string;
  text?: string;
}

export interface CheckContext {
  /** Markdown. */
  checklist: string;
  sourceLink?: Links['source'];
  /** The workflow run, which holds the HTML report. */
  runUrl?: string;
}

/** The verdict and the findings by severity, then the pages by product, then what is left for a person. */
export function checkOutput(review: Review, { checklist, sourceLink, runUrl }: CheckContext): CheckOutput {
  const addresses = new Map(review.pages.map(({ url, link }) => [url, link]));
  const links: Links = { source: sourceLink, page: (url) => addresses.get(url) };
  const warnings = caveats(review).map((caveat) => `- ${markdownText(caveat)}`);
  const lead = fit(
    [...opening(review, runUrl), '', ...warnings],
    LEAD_BYTES,
    (left) => `_Cut: ${count(left, 'more line')}._`,
  );
  const folded = [
    foldedFindings('Fixed by this pull request', review.fixed, links, FOLDED_BYTES),
    foldedFindings('Already on the live site', review.existing, links, FOLDED_BYTES),
  ];
  const findings = findingsBySeverity(review.findings, links, roomAfter(lead, ...folded));
  const pages = pageList(review.pages);
  const toCheck = fit(
    checklist.split('\n'),
    roomAfter(pages),
    () => "_The rest of the checklist was cut to fit GitHub's size limit._",
  );
  return {
    title: verdict(review),
    summary: paragraphs(lead, findings, ...folded),
    text: paragraphs('## Pages', pages, '## Left for a person to check', toCheck),
  };
}

/** For when there are no pages to open. What was found without opening any is still shown. */
export function skippedOutput(
  reason: string,
  findings: readonly Finding[],
  source?: Links['source'],
): CheckOutput {
  const lead = markdownText(reason.slice(0, 1000));
  return {
    title: findings.length > 0 ? `No pages to open, ${count(findings.length, 'finding')}` : 'Skipped',
    summary: paragraphs(lead, findingsBySeverity(findings, { source }, roomAfter(lead))),
  };
}

function opening(review: Review, runUrl: string | undefined): string[] {
  const { unavailable, commit, baseline } = review;
  const preview = review.preview === undefined ? 'the preview' : `the preview at ${siteLink(review.preview)}`;
  if (unavailable !== undefined) {
    return [`**No page was reviewed.** Gave up on ${preview}: ${markdownText(unavailable)}`, '', RUN_AGAIN];
  }
  const proof = commit?.proof
    ? `, which is of ${markdownCode(commit.sha.slice(0, 7))} by ${markdownText(commit.proof)}`
    : '';
  const comparison = baseline === undefined ? '' : ` Compared with ${siteLink(baseline)}.`;
  const report = runUrl
    ? ` The HTML report is among the artifacts of ${markdownLink('the workflow run', runUrl)}.`
    : '';
  return [`**${markdownText(verdict(review))}.**`, '', `Read ${preview}${proof}.${comparison}${report}`];
}

function pageList(pages: readonly ReviewedPage[]): string {
  const groups = byProduct(pages);
  const items = groups.flatMap(([product, some]) => {
    const heading = groups.length === 1 && product === NO_PRODUCT ? '' : `\n### ${markdownText(product)}\n\n`;
    return some.map((page, index) => (index === 0 ? heading : '') + pageItem(page));
  });
  return fit(items, PAGES_BYTES, (left) => `_Cut to fit GitHub's size limit: ${count(left, 'more page')}._`);
}

function pageItem(page: ReviewedPage): string {
  const [words, file] = whyReviewed(page);
  const changes = page.screenshots
    .filter(({ changedPixels }) => changedPixels)
    .map((screenshot) => `${screenshot.viewport}: ${describeChange(screenshot)}`);
  const looksTheSame = changes.length === 0 && page.screenshots.some(({ before }) => before);
  const facts = [
    pageLink(page.url, page.link),
    `${words} ${file === undefined ? '' : markdownCode(file)}`.trim(),
    page.isNew ? '**new page**' : '',
    looksTheSame ? 'looks the same' : '',
    ...changes,
  ];
  return `- ${facts.filter((fact) => fact !== '').join(' · ')}`;
}

function siteLink(name: string): string {
  return /^https?:\/\//.test(name) ? markdownLink(markdownText(name), name) : markdownCode(name);
}

function roomAfter(...parts: string[]): number {
  return PART_BYTES - Buffer.byteLength(parts.join(''));
}

function paragraphs(...parts: string[]): string {
  return parts
    .map((part) => part.trim())
    .filter((part) => part !== '')
    .join('\n\n');
}
