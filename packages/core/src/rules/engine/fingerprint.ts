import { append } from '../../collections/maps.ts';
import { onPages, pagesOf, type Finding, type RawFinding } from './finding.ts';

/** In characters. An edit further into a long fault does not make it another. */
const COMPARED_START = 24;

/** What is wrong, wherever it shows: the same on any page, and in any build. */
export function faultKey({ rule, message, link, excerpt, evidence }: RawFinding): string {
  if (evidence?.kind === 'link') return `${rule}\n${evidence.href === '' ? excerpt : evidence.target}`;
  if (evidence?.kind === 'text') return `${rule}\n${evidence.fault.slice(0, COMPARED_START)}`;
  // Measurements in a message, such as how far a page overflows, vary without the fault being another.
  return [rule, link, excerpt, message.replace(/\d+/g, '')].join('\n');
}

/** Two findings with one fingerprint have one cause, however many pages show it. */
export function fingerprint(finding: RawFinding): string {
  const { rule, file, line, spot, link, excerpt, message, url, evidence } = finding;
  if (line !== undefined) return [rule, file, line, spot ?? link ?? message].join('\n');
  if (evidence?.kind === 'browser' && evidence.cause) return [rule, message, evidence.cause].join('\n');
  // What several pages show and none has in its source comes from a layout or a shortcode that they share.
  if (evidence?.kind === 'link' || evidence?.kind === 'browser') return faultKey(finding);
  return evidence?.kind === 'text' ? `${rule}\n${excerpt}` : [rule, url, file, link, message].join('\n');
}

/** One finding for each cause, with all the pages that show it. The first of each speaks for the rest. */
export function mergeFindings(findings: readonly RawFinding[]): Finding[] {
  const byCause = new Map<string, RawFinding[]>();
  const repeats = new Map<string, number>();
  for (const finding of findings) {
    let cause = fingerprint(finding);
    // Without lines, the same words twice on one page are still two faults.
    if (finding.line === undefined && finding.evidence?.kind === 'text') {
      const onPage = `${finding.url}\n${cause}`;
      repeats.set(onPage, (repeats.get(onPage) ?? 0) + 1);
      cause += `\n${repeats.get(onPage)}`;
    }
    append(byCause, cause, finding);
  }
  return [...byCause.values()].flatMap(([first, ...rest]) => {
    if (first === undefined) return [];
    const merged = onPages(first, [...new Set([first, ...rest].flatMap(pagesOf))]);
    const fix = first.fix ?? rest.find((one) => one.fix)?.fix;
    if (fix) merged.fix = fix;
    delete merged.evidence;
    delete merged.spot;
    delete merged.correction;
    return merged;
  });
}
