import { append, memoize } from '../collections/maps.ts';
import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { isCertain, type LinkEvidence, type TextEvidence } from '../rules/engine/evidence.ts';
import type { Finding, RawFinding } from '../rules/engine/finding.ts';
import { faultKey, mergeFindings } from '../rules/engine/fingerprint.ts';
import { urlKey } from '../text/urls.ts';
import { explained } from './explain.ts';
import { Passages } from './passages.ts';
import { likeliestPlace, linkPlacer, placesOfUnknownPages, type LinkPlacer } from './place-link.ts';
import { placeCall, placeText, placeVerbatim } from './place-text.ts';
import { placeTitle } from './place-title.ts';
import type { Passage, Place } from './place.ts';

/** Gives findings their file and line, and merges those that have one cause. */
export function traceFindings(site: Site, findings: readonly RawFinding[]): Finding[] {
  return mergeFindings(placeFindings(site, findings));
}

/** The same without merging. Findings on a page's other formats go last, so that the page itself speaks for them. */
export function placeFindings(site: Site, findings: readonly RawFinding[]): RawFinding[] {
  if (!site.isHugoSite) return findings.filter(isCertain);
  const tracer = new Tracer(site);
  const isOnCopy = ({ url, file }: RawFinding): boolean =>
    url !== undefined && file === undefined && !tracer.pageAt(url);
  const traced = findings
    .filter(({ evidence }) => evidence?.kind !== 'text' || !evidence.onlyIfNew)
    .toSorted((a, b) => Number(isOnCopy(a)) - Number(isOnCopy(b)))
    .map((finding) => ({ finding, placed: tracer.trace(finding) }))
    .filter(({ placed }) => isCertain(placed));

  // A list can show the text of any page, so what it repeats is put where that page has it.
  const sameText = (finding: RawFinding): string =>
    `${faultKey(finding)}\n${finding.evidence?.kind === 'text' ? finding.excerpt : ''}`;
  const known = new Map(
    traced.filter(({ placed }) => placed.line !== undefined).map(({ placed }) => [sameText(placed), placed]),
  );
  // A relative link leads elsewhere from a list, so there only its words and address are the same.
  const byExcerpt = new Map<string | undefined, RawFinding[]>();
  for (const { placed } of traced)
    if (placed.line !== undefined && placed.evidence?.kind === 'link')
      append(byExcerpt, placed.excerpt, placed);
  const twinOf = (onList: RawFinding): RawFinding | undefined =>
    known.get(sameText(onList)) ??
    byExcerpt
      .get(onList.excerpt)
      ?.find(({ rule, url }) => rule === onList.rule && url?.startsWith(onList.url ?? ''));
  return traced.map(({ finding: { url, evidence }, placed }) => {
    const isOnList = url !== undefined && tracer.pageAt(url)?.kind !== 'page';
    const isRepeatable = evidence?.kind === 'text' || (evidence?.kind === 'link' && !evidence.inMenu);
    const twin = placed.line === undefined && isOnList && isRepeatable ? twinOf(placed) : undefined;
    return twin
      ? {
          ...placed,
          file: twin.file,
          line: twin.line,
          spot: twin.spot,
          ...(evidence?.kind === 'text' && { message: twin.message }),
        }
      : placed;
  });
}

class Tracer {
  readonly #site: Site;
  readonly #passages: Passages;
  readonly #placesOfLink: LinkPlacer;

  constructor(site: Site) {
    this.#site = site;
    this.#passages = new Passages(site);
    this.#placesOfLink = linkPlacer(site);
  }

  trace(finding: RawFinding): RawFinding {
    const { url, pages, evidence } = finding;
    const isInMenu = evidence?.kind === 'link' && evidence.inMenu;
    if (
      url === undefined ||
      (pages && !isInMenu) ||
      finding.file !== undefined ||
      evidence?.kind === 'browser'
    )
      return finding;
    const place = this.#placeOf(finding, url);
    if (place?.offset !== undefined) {
      const { passage, offset, address } = place;
      const placed = {
        ...finding,
        file: passage.file,
        line: passage.lineOf(offset),
        spot: address ?? offset,
      };
      return explained(this.#site, placed, passage, offset);
    }
    const page = isInMenu ? undefined : this.pageAt(url);
    const source =
      evidence?.kind === 'text' && this.#site.content.has(page?.source ?? '') ? page?.source : undefined;
    const file = place?.passage.file ?? source ?? page?.file;
    return file === undefined ? finding : { ...finding, file };
  }

  readonly pageAt: (url: string) => Page | undefined = memoize((url: string) => {
    const target = this.#site.targetAt(url);
    return target?.kind === 'page' ? target.page : undefined;
  });

  #placeOf(finding: RawFinding, url: string): Place | undefined {
    const { evidence, excerpt = '' } = finding;
    if (evidence?.kind === 'text') return this.#placeText(finding, evidence, url);
    if (evidence?.kind === 'link') return this.#placeLink(evidence, url);
    const page = this.pageAt(url);
    return page && evidence?.kind === 'title'
      ? placeTitle(excerpt, evidence.name, this.#passages.frontMatters(page))
      : undefined;
  }

  #placeText(finding: RawFinding, evidence: TextEvidence, url: string): Place | undefined {
    const listed = evidence.listed === undefined ? undefined : this.pageAt(evidence.listed);
    const written = new Set([
      ...this.#writtenFor(url),
      ...(listed ? this.#passages.frontMatters(listed) : []),
    ]);
    return (
      placeText(evidence, [...written]) ??
      this.#ifExplained(finding, placeCall(evidence, [...written])) ??
      placeText(evidence, this.#templatesFor(url)) ??
      placeVerbatim(evidence, this.#templatesFor(url)) ??
      placeVerbatim(evidence, this.#passages.siteWide())
    );
  }

  /** A place that is only a guess counts when the rule finds a cause there. */
  #ifExplained(finding: RawFinding, place: Place | undefined): Place | undefined {
    if (place?.offset === undefined) return undefined;
    return explained(this.#site, finding, place.passage, place.offset) === finding ? undefined : place;
  }

  #placeLink(evidence: LinkEvidence, url: string): Place | undefined {
    const among = (passages: readonly Passage[]): Place[] => this.#placesOfLink(evidence, passages, url);
    const [target, page] = [this.#site.targetAt(url), this.pageAt(url)];
    const written =
      target?.kind === 'file'
        ? among([this.#passages.ofFile(target.file)])
        : among(evidence.inMenu ? [] : this.#writtenFor(url));
    // Each of these has the same fault, so the page's first use of the address is given the first, and so on.
    if (written.length > 0) return written[evidence.occurrence] ?? written.at(-1);
    const unknown = evidence.href === '' && !evidence.inMenu ? this.#unknownPagesOn(url) : [];
    if (unknown.length > 0) return unknown[evidence.occurrence] ?? unknown.at(-1);
    const elsewhere = [
      () => this.#templatesFor(url),
      () => (page && evidence.inMenu ? this.#passages.frontMatters(page) : []),
      this.#passages.siteWide,
    ];
    for (const passages of elsewhere) {
      const places = among(passages());
      if (places.length > 0) return likeliestPlace(places, evidence.text);
    }
    return undefined;
  }

  readonly #unknownPagesOn = memoize((url: string): Place[] =>
    this.#writtenFor(url).flatMap((passage) => placesOfUnknownPages(this.#site, passage)),
  );

  readonly #writtenFor = memoize((url: string): Passage[] => {
    const page = this.pageAt(url);
    // Of two pages with one URL, Hugo may have written either.
    const claims = this.#site.index.claims.get(urlKey(url)) ?? [];
    if (page)
      return claims.flatMap((claim) => (claim.kind === 'page' ? this.#passages.written(claim.page) : []));
    const original = this.#originalOf(url);
    return original
      ? [...new Set([...this.#passages.written(original), ...this.#passages.below(original)])]
      : [];
  });

  #templatesFor(url: string): Passage[] {
    const page = this.pageAt(url);
    return page ? this.#passages.templates(page) : [];
  }

  /** Hugo puts a page's other output formats in a folder of their own, or beside it under another name. */
  #originalOf(url: string): Page | undefined {
    if (this.#site.targetAt(url) !== undefined) return undefined;
    const parts = url.split('/');
    const shorter = [1, 2, parts.length - 2, parts.length - 1].map((index) =>
      parts.toSpliced(index, 1).join('/'),
    );
    return shorter.map(this.pageAt).find((page) => page !== undefined);
  }
}
