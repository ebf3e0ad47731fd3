import { append } from '../collections/maps.ts';
import type { Finding } from '../rules/engine/finding.ts';

import type { Site } from '../hugo/site.ts';
import { EVIDENCE, type Evidence, type PageFinding } from '../rules/engine/evidence.ts';
import { sourceFinder, type SourceFinder } from './passages.ts';
import { placeLink } from './place-link.ts';
import { placeText } from './place-text.ts';
import { placeTitle } from './place-title.ts';
import type { Place } from './place.ts';

/**
 * Gives findings their file and line, and joins those that have one cause into one with `pages`.
 * It takes the objects that `inspectPages` made, or copies by `{ ...finding }`; any other gets its page's file.
 */
export function traceFindings(site: Site, findings: readonly PageFinding[]): Finding[] {
  if (!site.isHugoSite) return withoutRepeats(findings);
  const sourcesAt = sourceFinder(site);
  const byCause = new Map<unknown, Finding[]>();
  for (const finding of findings) {
    const { traced, cause = finding } = trace(finding, sourcesAt);
    append(byCause, cause, traced);
  }
  return [...byCause.values()].flatMap(joined);
}

/** With no line to tell them apart, a page's later uses of a faulty address say nothing new. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>();
  return findings.filter(({ url, rule, link }) => {
    const key = `${url} ${rule} ${link}`;
    return link === undefined || (!seen.has(key) && seen.add(key));
  });
}

/** Findings with the same `cause` are one fault. */
function trace(finding: PageFinding, sourcesAt: SourceFinder): { traced: Finding; cause?: string } {
  const { url, rule, link, excerpt = '', [EVIDENCE]: evidence } = finding;
  const traced = { ...finding };
  if (url === undefined || finding.pages !== undefined || finding.file !== undefined) return { traced };
  const place = evidence && placeOf(evidence, url, excerpt, sourcesAt);
  const file = place?.passage.file ?? sourcesAt(url)?.[evidence?.kind === 'text' ? 'bodyFile' : 'file'];
  if (file === undefined) return { traced };
  traced.file = file;
  if (place?.offset !== undefined) traced.line = place.passage.lineOf(place.offset);
  if (place) return { traced, cause: [rule, file, traced.line, place.offset ?? excerpt].join('\n') };
  // What several pages show and none has in its source comes from a layout or a shortcode that they share.
  const isShareable = evidence?.kind === 'link' || evidence?.kind === 'text';
  return { traced, cause: isShareable ? [rule, link ?? excerpt].join('\n') : undefined };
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
