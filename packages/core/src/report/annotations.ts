import type { Finding } from '../rules/engine/finding.ts';
import { oneLine } from '../text/plain.ts';
import { findingDetails, namePages } from './wording.ts';

const MAX_NAMED_PAGES = 10;
/** GitHub takes 64 KB, and a character is at most three bytes of that. */
const MAX_LINE_CHARACTERS = 4000;

/** What GitHub shows beside a finding's source line, as lines of plain text. */
export function annotationLines(finding: Finding): string[] {
  const isWholeFile = finding.file !== undefined && finding.line === undefined;
  return [
    finding.message,
    ...findingDetails(
      finding,
      (text) => `“${text}”`,
      (urls) => namePages(urls, MAX_NAMED_PAGES),
    ),
    ...(isWholeFile ? ['This is about the file as a whole: the line is not known.'] : []),
  ].map((line) => oneLine(line).slice(0, MAX_LINE_CHARACTERS));
}
