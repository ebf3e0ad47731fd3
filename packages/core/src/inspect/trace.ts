import type { Finding } from '../findings/finding.ts';

import type { Site } from '../site/site.ts';
import { EVIDENCE, type Evidence, type PageFinding } from './evidence.ts';
import { sourceFinder, type SourceFinder } from './trace/passages.ts';
import { placeLink } from './trace/place-link.ts';
import { placeText } from './trace/place-text.ts';
import { placeTitle } from './trace/place-title.ts';
import type { Place } from './trace/place.ts';

/**
 * Gives findings their file and line, and joins those that have one cause into one with `pages`.
 * It takes the objects that `inspectPages` made, or copies by `{ ...finding }`; any other gets its page's file.
 */
export function traceFindings(site: Site, findings: readonly PageFinding[]): Finding[] {
  const sourcesAt = sourceFinder(site);
  const byCause = new Map<unknown, Finding[]>();
  for (const { [EVIDENCE]: evidence, ...finding } of findings) {
    const { url, rule, link, excerpt } = finding;
    let cause: unknown = finding;
    if (url !== undefined && finding.pages === undefined && finding.file === undefined) {
      const place = evidence && placeOf(evidence, url, excerpt ?? '', sourcesAt);
      const file = place?.passage.file ?? sourcesAt(url)?.file;
      if (file !== undefined) finding.file = file;
      if (place?.offset !== undefined) finding.line = place.passage.lineOf(place.offset);
      if (place) cause = [rule, file, finding.line, place.offset ?? excerpt].join('\n');
      // What several pages show and none has in its source comes from a layout or a shortcode that they share.
      else if (file !== undefined && evidence?.kind === 'link') cause = [rule, link].join('\n');
    }
    const same = byCause.get(cause);
    if (same) same.push(finding);
    else byCause.set(cause, [finding]);
  }
  return [...byCause.values()].flatMap(joined);
}

function placeOf(
  evidence: Evidence,
  url: string,
  excerpt: string,
  sourcesAt: SourceFinder,
): Place | undefined {
  const { bodies = [], frontMatters = [] } = sourcesAt(url) ?? {};
  switch (evidence.kind) {
    case 'text': {
      const listed = evidence.listed === undefined ? [] : (sourcesAt(evidence.listed)?.frontMatters ?? []);
      return placeText(evidence, [...new Set([...bodies, ...frontMatters, ...listed])]);
    }
    case 'link':
      return placeLink(evidence, [...bodies, ...frontMatters], url);
    case 'title':
      return placeTitle(excerpt, evidence.name, frontMatters);
    default:
      return undefined;
  }
}

function joined(same: readonly Finding[]): Finding[] {
  const pages = [...new Set(same.flatMap(({ url }) => url ?? []))];
  return same.slice(0, 1).map((first) => (pages.length > 1 ? { ...first, pages } : first));
}
