import { textOf } from '../compare/group-edits.ts';
import type { PageEdit } from '../compare/page-edits.ts';
import { tokensOf } from '../compare/words.ts';
import type { LinkEvidence, TextEvidence } from '../rules/engine/evidence.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { decodePath, urlKey } from '../text/urls.ts';
import type { DiffPlace } from './diff-tracer.ts';
import type { EditTracer } from './edit-tracer.ts';

/** In characters: how much of the text after a fault has to be in an edit for the fault to be that edit's. */
const FOLLOWING = 20;

/** Leads from the findings that a baseline lacks back to the diff. */
export class FindingCauses {
  readonly #tracer: EditTracer;
  readonly #addedPages: ReadonlySet<string>;

  constructor(tracer: EditTracer, addedPages: readonly string[]) {
    this.#tracer = tracer;
    this.#addedPages = new Set(addedPages);
  }

  /** A finding that has no line gets that of the diff. One whose own line is not in the diff gets it as its `cause`. */
  withCause(finding: RawFinding): RawFinding {
    const { url = '', file, line, evidence } = finding;
    if (evidence?.kind !== 'link' && evidence?.kind !== 'text') return finding;
    const hunks = this.#tracer.diff.diffs.find((diff) => diff.file === file)?.hunks ?? [];
    if (line !== undefined && hunks.some((hunk) => hunk.line <= line && line < hunk.line + hunk.added.length))
      return finding;
    const written =
      evidence.kind === 'link' ? this.#whereLinked(url, evidence) : this.#whereWritten(url, evidence);
    if (line === undefined && written?.line !== undefined) {
      const spot = evidence.kind === 'link' ? evidence.href : evidence.fault;
      return { ...finding, file: written.file, line: written.line, spot };
    }
    // A link with an address may have been broken from its other end.
    const isOfThisPage = evidence.kind === 'text' || evidence.href === '';
    const sole = line === undefined && isOfThisPage ? this.#solePlaceOn(url) : undefined;
    if (sole) return { ...finding, file: sole.file, line: sole.line };
    const cause = written ?? (evidence.kind === 'link' ? this.#whereHeadingWent(evidence) : undefined);
    return cause?.line === undefined
      ? finding
      : { ...finding, cause: { file: cause.file, line: cause.line } };
  }

  /**
   * The findings that a stale baseline lacks, and that a change to the text of pages cannot have caused: they are
   * written in another file, on a page that it does not reach.
   */
  inherited(findings: readonly RawFinding[], reachedUrls: readonly string[]): RawFinding[] {
    const touched = new Set(this.#tracer.diff.diffs.map(({ file }) => file));
    const reached = new Set(reachedUrls.map(urlKey));
    return findings.filter(({ url = '', file = '', line, cause, evidence }) => {
      if (line === undefined || cause || touched.has(file) || reached.has(urlKey(url))) return false;
      if (this.#tracer.firstPlaced(this.#tracer.editsOn(url))) return false;
      if (evidence?.kind !== 'link') return evidence?.kind === 'text';
      const isNewLink = this.#addedPages.has(url) || this.#editThatLinks(url, evidence) !== undefined;
      return isNewLink && !reached.has(urlKey(partsOf(evidence).path));
    });
  }

  /** The line that is behind everything that changed on a page, where there is one. */
  #solePlaceOn(url: string): DiffPlace | undefined {
    const [first, ...rest] = this.#tracer.editsOn(url).map(this.#tracer.placeOf);
    return first?.hunk && rest.every((place) => place?.hunk === first.hunk) ? first : undefined;
  }

  #whereLinked(url: string, evidence: LinkEvidence): DiffPlace | undefined {
    const edit = this.#editThatLinks(url, evidence);
    // A link that the page had before is not written in the diff, whatever other page gains one like it.
    if (!edit && !evidence.inMenu && !this.#addedPages.has(url)) return undefined;
    return this.#tracer.diff.lineWith(spellingsOf(evidence)) ?? (edit && this.#tracer.placeOf(edit));
  }

  #whereWritten(url: string, { fault, before, after }: TextEvidence): DiffPlace | undefined {
    const squeezed = (text: string): string => text.replace(/\s+/g, '');
    const words = squeezed(after).slice(0, fault.length + FOLLOWING);
    const edit = this.#tracer.editsOn(url).find((one) => squeezed(textOf(one.after)).includes(words));
    const clue = { url, removed: [], added: tokensOf(fault), context: before + after };
    return this.#tracer.diff.trace(clue) ?? (edit && this.#tracer.placeOf(edit));
  }

  #whereHeadingWent(evidence: LinkEvidence): DiffPlace | undefined {
    const { path, anchor } = partsOf(evidence);
    return this.#tracer.firstPlaced(
      this.#tracer.editsOn(path).filter(({ before }) => before.some(({ id }) => id === anchor)),
    );
  }

  #editThatLinks(url: string, evidence: LinkEvidence): PageEdit | undefined {
    const spellings = spellingsOf(evidence);
    const links = (units: PageEdit['after']): boolean =>
      units.some(({ addresses }) => addresses.some((address) => spellings.includes(urlKey(address))));
    return this.#tracer.editsOn(url).find(({ before, after }) => links(after) && !links(before));
  }
}

function partsOf({ target }: LinkEvidence): { path: string; anchor: string } {
  const at = target.lastIndexOf('#');
  return { path: target.slice(0, at), anchor: decodePath(target.slice(at + 1)) };
}

/** As the page has the link, and from the site's root. Neither has a last slash. */
function spellingsOf(evidence: LinkEvidence): string[] {
  const { path, anchor } = partsOf(evidence);
  return [evidence.href, anchor === '' ? path : `${path}#${anchor}`]
    .map(urlKey)
    .filter(({ length }) => length > 1);
}
