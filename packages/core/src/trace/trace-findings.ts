import type { Site } from '../hugo/site.ts';
import type { Evidence } from '../rules/engine/evidence.ts';
import type { Finding, RawFinding } from '../rules/engine/finding.ts';
import { mergeFindings } from '../rules/engine/fingerprint.ts';
import { sourceFinder, type SourceFinder } from './passages.ts';
import { placeLink } from './place-link.ts';
import { placeText } from './place-text.ts';
import { placeTitle } from './place-title.ts';
import type { Place } from './place.ts';

/** Gives findings their file and line, and merges those that have one cause. */
export function traceFindings(site: Site, findings: readonly RawFinding[]): Finding[] {
  if (!site.isHugoSite) return mergeFindings(findings);
  const sourcesAt = sourceFinder(site);
  return mergeFindings(findings.map((finding) => trace(finding, sourcesAt)));
}

function trace(finding: RawFinding, sourcesAt: SourceFinder): RawFinding {
  const { url, pages, excerpt = '', evidence } = finding;
  if (url === undefined || pages || finding.file !== undefined || evidence?.kind === 'browser')
    return finding;
  const place = evidence && placeOf(evidence, url, excerpt, sourcesAt);
  const file = place?.passage.file ?? sourcesAt(url)?.[evidence?.kind === 'text' ? 'bodyFile' : 'file'];
  if (file === undefined) return finding;
  if (place?.offset === undefined) return { ...finding, file };
  return { ...finding, file, line: place.passage.lineOf(place.offset), spot: place.address ?? place.offset };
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
