import { markdownCode, markdownLink, markdownText } from '../text/markdown.ts';
import { count } from '../text/plain.ts';
import { fit } from './fit.ts';
import { linksOf, type SourceLinker } from './links.ts';
import { changesMarkdown, findingsMarkdown, folded, foldedFindings, pagesMarkdown } from './markdown.ts';
import type { Review } from './review.ts';
import { caveats, verdict } from './verdict.ts';
import { TITLES } from './wording.ts';

/** GitHub takes 65,535 bytes in each of `summary` and `text`. The rest of that is for headings. */
const PART_BYTES = 65_000;
const LEAD_BYTES = 8000;
const FOLDED_BYTES = 8000;
const CHANGES_BYTES = 40_000;
const CHECKLIST_BYTES = 8000;
const MAX_CAVEAT_CHARACTERS = 1500;

/** `title` is plain text. `summary` and `text` are Markdown, and GitHub shows them in that order. */
export interface CheckOutput {
  title: string;
  summary: string;
  text?: string;
}

export interface CheckContext {
  /** Markdown. */
  checklist?: string;
  sourceLink?: SourceLinker;
  /** The workflow run, which holds the HTML report. */
  runUrl?: string;
}

/** The verdict and the findings by severity, then the changes, the pages by product, and what is left for a person. */
export function checkOutput(
  review: Review,
  { checklist = '', sourceLink, runUrl }: CheckContext,
): CheckOutput {
  const links = linksOf(review, sourceLink);
  const warnings = caveats(review).map(
    (caveat) => `- ${markdownText(caveat.slice(0, MAX_CAVEAT_CHARACTERS))}`,
  );
  const lead = fit(
    [`**${markdownText(verdict(review))}.**`, '', whatWasRead(review, runUrl), '', ...warnings],
    LEAD_BYTES,
    (left) => `_Cut: ${count(left, 'more line')}._`,
  );
  const old = [
    foldedFindings(TITLES.fixed, review.fixed, links, FOLDED_BYTES),
    foldedFindings(TITLES.existing, review.existing, links, FOLDED_BYTES),
  ];
  const findings = findingsMarkdown(review.findings, links, roomAfter(lead, ...old));

  const changes = changesMarkdown(review, links, CHANGES_BYTES);
  const pages = pagesMarkdown(review.pages, links, roomAfter(changes) - CHECKLIST_BYTES);
  const toCheck = fit(
    checklist.split('\n'),
    roomAfter(changes, pages),
    () => "_The rest of the checklist was cut to fit GitHub's size limit._",
  );
  const text = paragraphs(
    changes,
    // The changes name their own pages.
    pages &&
      (review.comparison?.changes.length
        ? folded(TITLES.pages, review.pages.length, pages)
        : `## ${TITLES.pages}\n\n${pages}`),
    pages && toCheck && `## Left for a person to check\n\n${toCheck}`,
  );
  return { title: verdict(review), summary: paragraphs(lead, findings, ...old), ...(text && { text }) };
}

function whatWasRead(review: Review, runUrl: string | undefined): string {
  const { depth, build, unavailable, commit, baseline } = review;
  const run = runUrl ? markdownLink('the workflow run', runUrl) : 'the workflow run';
  const preview = review.preview === undefined ? 'the preview' : `the preview at ${siteLink(review.preview)}`;
  if (build === 'failed') return `The build's whole output is in the log of ${run}.`;
  if (unavailable !== undefined) {
    return (
      `Gave up on ${preview}. To try again once it is up, choose **Re-run all jobs** on ${run}, or push a commit. ` +
      'If the preview takes longer to build, raise the `timeout` input.'
    );
  }
  if (depth === 'source') return '';
  const proof = commit?.proof
    ? `, which is of ${markdownCode(commit.sha.slice(0, 7))} by ${markdownText(commit.proof)}`
    : '';
  return [
    build ? `Built ${markdownText(review.preview ?? '')}.` : `Read ${preview}${proof}.`,
    baseline && `Compared with ${build ? markdownText(baseline) : siteLink(baseline)}.`,
    runUrl && `The HTML report is among the artifacts of ${run}.`,
  ]
    .filter(Boolean)
    .join(' ');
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
