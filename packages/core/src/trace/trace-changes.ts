import type { FileDiff } from '../change/diff-lines.ts';
import { append, memoize } from '../collections/maps.ts';
import type { ContentChange } from '../compare/comparison.ts';
import { replacedIn, textOf, type EditGroup } from '../compare/group-edits.ts';
import type { Compared } from '../compare/page-comparer.ts';
import type { PageEdit } from '../compare/page-edits.ts';
import { withoutFingerprint } from '../compare/page-version.ts';
import { tokensOf } from '../compare/words.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { Site } from '../hugo/site.ts';
import type { Impact } from '../impact/impact.ts';
import { productTitleOf } from '../impact/page-product.ts';
import { nameOf } from '../input/paths.ts';
import type { LinkEvidence } from '../rules/engine/evidence.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { count } from '../text/plain.ts';
import { decodePath, urlKey } from '../text/urls.ts';
import { DiffTracer, pagesWithTextOf, type DiffPlace } from './diff-tracer.ts';

const MAX_NAMED = 3;
/** A change on hundreds of pages is traced from the first few. */
const MAX_TRIES = 5;

/** Leads from what differs between two builds back to the diff. */
export class ChangeTracer {
  readonly #site: Site;
  readonly #tracer: DiffTracer;
  readonly #compared: Compared;
  readonly #added: ReadonlySet<string>;
  readonly #byPage = new Map<string, { edit: PageEdit; group: EditGroup }[]>();

  constructor(site: Site, diffs: readonly FileDiff[], compared: Compared) {
    this.#site = site;
    this.#tracer = new DiffTracer(site, diffs);
    this.#compared = compared;
    this.#added = new Set(
      compared.comparison.pages.filter(({ status }) => status === 'added').map(({ url }) => url),
    );
    for (const group of compared.groups)
      for (const edit of group.edits) append(this.#byPage, urlKey(edit.url), { edit, group });
  }

  /** With their lines, and with notes on the pages, among `urls`, that share the edited file. */
  changes(urls: ReadonlySet<string>): ContentChange[] {
    return this.#compared.comparison.changes.map((change, at) => {
      const group = this.#compared.groups[at];
      const edit = group?.edits.slice(0, MAX_TRIES).find(this.#placeOf);
      const place = edit && this.#placeOf(edit);
      if (!edit || !place) return change;
      const { file, line } = place;
      return {
        ...change,
        file,
        ...(line !== undefined && { line }),
        notes: [...change.notes, ...this.#notes(change, edit, place, urls)],
      };
    });
  }

  /** The changed file that is behind a page's first change. */
  fileBehind(url: string): string | undefined {
    return this.#editsOn(url)
      .slice(0, MAX_TRIES)
      .map(({ edit }) => this.#placeOf(edit))
      .find(Boolean)?.file;
  }

  /** A new finding that has no line gets that of the diff. One whose own line is not in the diff gets it as its `cause`. */
  withCause(finding: RawFinding): RawFinding {
    const { file, line, evidence } = finding;
    const hunks = this.#tracer.diffs.find((diff) => diff.file === file)?.hunks ?? [];
    if (line !== undefined && hunks.some((hunk) => hunk.line <= line && line < hunk.line + hunk.added.length))
      return finding;
    const written = this.#whereWritten(finding);
    if (line === undefined && written?.line !== undefined) {
      const spot =
        evidence?.kind === 'link' ? evidence.href : evidence?.kind === 'text' ? evidence.fault : undefined;
      return { ...finding, file: written.file, line: written.line, spot };
    }
    const cause = written ?? this.#whereTargetWent(finding);
    return cause?.line === undefined
      ? finding
      : { ...finding, cause: { file: cause.file, line: cause.line } };
  }

  /**
   * The findings that a stale baseline lacks, and that the change cannot have caused: it is only to pages' text, and
   * they are written in another file, on a page that it does not reach.
   */
  inherited(
    findings: readonly RawFinding[],
    impact: { pages: readonly { url: string }[] } & Pick<Impact, 'removed'>,
  ): RawFinding[] {
    const touched = new Set(this.#tracer.diffs.map(({ file }) => file));
    if (
      ![...touched].every((file) => isPageFormat(file) && this.#site.content.tree.placesOf(file).length > 0)
    )
      return [];
    const reached = new Set([...impact.pages, ...impact.removed].map(({ url }) => urlKey(url)));
    return findings.filter(({ url = '', file = '', line, cause, evidence }) => {
      if (
        line === undefined ||
        cause ||
        touched.has(file) ||
        reached.has(urlKey(url)) ||
        this.fileBehind(url)
      )
        return false;
      if (evidence?.kind !== 'link') return evidence?.kind === 'text';
      const isNewLink = this.#added.has(url) || this.#editThatLinks(url, evidence) !== undefined;
      return isNewLink && !reached.has(urlKey(evidence.target.replace(/#[^#]*$/, '')));
    });
  }

  #whereWritten({ url = '', evidence }: RawFinding): DiffPlace | undefined {
    if (evidence?.kind === 'link') {
      const target = targetOf(evidence);
      const edit = this.#editThatLinks(url, evidence);
      // A link that the page had before is not written in the diff, whatever other page gains one like it.
      const isNew = edit !== undefined || evidence.inMenu === true || this.#added.has(url);
      const written = isNew
        ? this.#tracer.lineWith([evidence.href, target].filter(({ length }) => length > 1))
        : undefined;
      return written ?? (edit && this.#placeOf(edit));
    }
    if (evidence?.kind !== 'text') return undefined;
    const { fault, before, after } = evidence;
    const squeezed = (text: string): string => text.replace(/\s+/g, '');
    const edit = this.#editsOn(url)
      .map(({ edit }) => edit)
      .find((one) => squeezed(textOf(one.after)).includes(squeezed(after).slice(0, fault.length + 20)));
    return (
      this.#tracer.trace({ url, removed: [], added: tokensOf(fault), context: before + after }) ??
      (edit && this.#placeOf(edit))
    );
  }

  #editThatLinks(url: string, evidence: LinkEvidence): PageEdit | undefined {
    const names = [targetOf(evidence), urlKey(evidence.href), evidence.href];
    const has = (units: PageEdit['after']): boolean =>
      units.some(({ addresses }) => addresses.some((address) => names.includes(urlKey(address))));
    return this.#editsOn(url).find(({ edit }) => has(edit.after) && !has(edit.before))?.edit;
  }

  #whereTargetWent({ evidence }: RawFinding): DiffPlace | undefined {
    if (evidence?.kind !== 'link') return undefined;
    const at = evidence.target.lastIndexOf('#');
    const [path, anchor] = [evidence.target.slice(0, at), decodePath(evidence.target.slice(at + 1))];
    const renaming = this.#editsOn(path).find(({ edit }) => edit.before.some(({ id }) => id === anchor));
    return renaming && this.#placeOf(renaming.edit);
  }

  #editsOn(url: string): { edit: PageEdit; group: EditGroup }[] {
    return this.#byPage.get(urlKey(url)) ?? [];
  }

  readonly #placeOf = memoize((edit: PageEdit): DiffPlace | undefined => {
    const { url, before, after, above } = edit;
    const replaced = replacedIn(edit);
    const [removed, added] = [replaced.flatMap((one) => one.removed), replaced.flatMap((one) => one.added)];
    const context = [before.length > 0 && after.length > 0 ? '' : above, textOf(before), textOf(after)].join(
      '\n',
    );
    return this.#replacedFile(edit) ?? this.#tracer.trace({ url, removed, added, context });
  });

  /** A picture that has the address which it had is another file. */
  #replacedFile({ kind, before, after }: PageEdit): DiffPlace | undefined {
    const old = new Set(before.flatMap(({ addresses }) => addresses));
    const kept =
      kind === 'image'
        ? after.flatMap(({ addresses }) => addresses).filter((address) => old.has(address))
        : [];
    const stem = (path: string): string => nameOf(withoutFingerprint(path)).replace(/\.\w+$/, '');
    const { diffs } = this.#tracer;
    const diff =
      diffs.find(({ file }) => kept.some((address) => `/${file}`.endsWith(address))) ??
      diffs.find(({ file }) => !/\.md$/.test(file) && kept.some((address) => stem(address) === stem(file)));
    return diff && { file: diff.file };
  }

  readonly #pagesWithTextOf = memoize((file: string) => pagesWithTextOf(this.#site, file));

  #notes(
    change: ContentChange,
    edit: PageEdit,
    { file, line, hunk }: DiffPlace,
    urls: ReadonlySet<string>,
  ): string[] {
    const users = this.#pagesWithTextOf(file);
    if (!users.includes(edit.url)) return [];
    const others = users.filter((url) => urls.has(url) && !change.pages.includes(url));
    const own = new Set(this.#editsOn(edit.url).map(({ group }) => group));
    const differs = (url: string): boolean =>
      this.#editsOn(url).some((other) => {
        const place = this.#placeOf(other.edit);
        return place?.hunk === hunk && (place?.line === line || !own.has(other.group));
      });
    const [different, without] = [others.filter(differs), others.filter((url) => !differs(url))];
    const uses = without.length === 1 ? 'uses' : 'use';
    return [
      ...(different.length > 0 ? [`This edit comes out differently on ${this.#named(different)}.`] : []),
      ...(without.length > 0
        ? [`This does not show on ${this.#named(without)}, which also ${uses} ${file}.`]
        : []),
    ];
  }

  #named(urls: readonly string[]): string {
    const named = urls.slice(0, MAX_NAMED).map((url) => {
      const product = productTitleOf(this.#site, { url });
      return product === undefined ? url : `${url} (${product})`;
    });
    const more = urls.length - named.length;
    return more > 0
      ? `${named.join(', ')} and ${count(more, 'other page')}`
      : named.join(', ').replace(/, (?=\/\S*(?: \([^/]*\))?$)/, ' and ');
  }
}

/** As a change has its addresses, but for a last slash. */
function targetOf({ target }: LinkEvidence): string {
  return urlKey(decodePath(target).replace(/#$/, ''));
}
