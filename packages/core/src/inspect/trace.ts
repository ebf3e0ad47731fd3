import type { Finding } from '../findings/finding.ts';
import { productAt } from '../products/products.ts';
import type { Site } from '../site/site.ts';
import { EVIDENCE, type Evidence, type PageFinding } from './evidence.ts';
import { sourceFinder, type PageSources } from './trace/passages.ts';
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
  const byCause = new Map<unknown, { finding: Finding; pages: Set<string> }>();
  for (const { [EVIDENCE]: evidence, ...finding } of findings) {
    const { url, rule, excerpt, pages } = finding;
    const isTraceable = url !== undefined && pages === undefined && finding.file === undefined;
    const sources = isTraceable ? sourcesAt(url) : undefined;
    const place = isTraceable && evidence ? placeOf(evidence, finding, sources, site, sourcesAt) : undefined;
    const file = place?.passage.file ?? sources?.file;
    if (file !== undefined) finding.file = file;
    if (place?.offset !== undefined) finding.line = place.passage.lineOf(place.offset);

    const cause = place ? JSON.stringify([rule, file, place.offset ?? excerpt]) : finding;
    const joined = byCause.get(cause) ?? { finding, pages: new Set<string>() };
    if (url !== undefined) joined.pages.add(url);
    byCause.set(cause, joined);
  }
  return [...byCause.values()].map(({ finding, pages }) =>
    pages.size > 1 ? { ...finding, pages: [...pages] } : finding,
  );
}

function placeOf(
  evidence: Evidence,
  { url = '', excerpt = '' }: Finding,
  sources: PageSources | undefined,
  site: Site,
  sourcesAt: (url: string) => PageSources | undefined,
): Place | undefined {
  const { bodies = [], frontMatters = [] } = sources ?? {};
  const own = [...bodies, ...frontMatters];
  switch (evidence.kind) {
    case 'text': {
      const listed = evidence.listed === undefined ? [] : (sourcesAt(evidence.listed)?.frontMatters ?? []);
      return placeText(evidence, [...new Set([...own, ...listed])]);
    }
    case 'link':
      return placeLink(evidence, own, productAt(site.products, url)?.contentPath);
    case 'title':
      return placeTitle(excerpt, evidence.name, frontMatters);
    default:
      return undefined;
  }
}
