import { pagesOf, type Finding } from '../rules/engine/finding.ts';
import { formatPlace, type Place } from '../input/input-error.ts';
import { markdownCode, markdownLink, markdownText } from '../text/markdown.ts';
import { count } from '../text/plain.ts';
import { fit } from './fit.ts';
import { SEVERITY_TITLES, withSeverity } from './verdict.ts';

const MAX_NAMED_PAGES = 5;
const MAX_CHARACTERS = 1000;

/** Where a reader can open what a finding names. */
export interface Links {
  source?: (place: Place) => string;
  page?: (url: string) => string | undefined;
}

/** Under a heading for each severity. When they do not fit, the least serious are cut. */
export function findingsBySeverity(findings: readonly Finding[], links: Links, mostBytes: number): string {
  const items = withSeverity(findings).flatMap(([severity, some]) =>
    some.map((finding, index) => {
      const heading = index === 0 ? `\n### ${SEVERITY_TITLES[severity]} (${some.length})\n\n` : '';
      return heading + item(finding, links);
    }),
  );
  return fit(items, mostBytes, sayCut).trim();
}

/** Empty when there are none. */
export function foldedFindings(
  title: string,
  findings: readonly Finding[],
  links: Links,
  mostBytes: number,
): string {
  if (findings.length === 0) return '';
  const items = fit(
    findings.map((finding) => item(finding, links)),
    mostBytes,
    sayCut,
  );
  return `<details><summary>${title} (${findings.length})</summary>\n\n${items}\n\n</details>`;
}

export function pageLink(url: string, link: string | undefined): string {
  return link === undefined ? markdownCode(url) : markdownLink(markdownText(url), link);
}

function sayCut(left: number): string {
  return `_Cut to fit GitHub's size limit: ${count(left, 'more finding')}. The HTML report has them all._`;
}

function item(finding: Finding, links: Links): string {
  const { rule, message, file, line, excerpt } = finding;
  const pages = pagesOf(finding);
  const named = pages.slice(0, MAX_NAMED_PAGES).map((url) => pageLink(url, links.page?.(url)));
  const more = pages.length > named.length ? ` and ${count(pages.length - named.length, 'other page')}` : '';
  const place = file === undefined ? '' : `${placeLink({ file, line }, links)}: `;
  return [
    `- ${place}${markdownText(shortened(message))} (${markdownCode(rule)})`,
    ...(excerpt ? [`  - Shows ${markdownCode(shortened(excerpt))}`] : []),
    ...(named.length > 0 ? [`  - On ${named.join(', ')}${more}`] : []),
  ].join('\n');
}

function placeLink(place: Place, { source }: Links): string {
  const label = markdownCode(formatPlace(place));
  return source ? markdownLink(label, source(place)) : label;
}

function shortened(text: string): string {
  return text.length > MAX_CHARACTERS ? `${[...text].slice(0, MAX_CHARACTERS).join('')}…` : text;
}
