import { append, memoize } from '../collections/maps.ts';
import { replacedIn, textOf, type EditGroup } from '../compare/group-edits.ts';
import type { PageEdit } from '../compare/page-edits.ts';
import { withoutFingerprint } from '../compare/page-version.ts';
import { replacements, tokensOf, type Replacement } from '../compare/words.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import { nameOf } from '../input/paths.ts';
import { urlKey } from '../text/urls.ts';
import type { DiffPlace, DiffTracer } from './diff-tracer.ts';

/** A change on hundreds of pages, or a page with hundreds of changes, is traced from the first few. */
const MAX_TRIES = 5;

/** Leads from what differs on a page back to the diff. */
export class EditTracer {
  readonly diff: DiffTracer;
  readonly #byPage = new Map<string, PageEdit[]>();
  readonly #groups = new Map<PageEdit, EditGroup>();

  constructor(diff: DiffTracer, groups: readonly EditGroup[]) {
    this.diff = diff;
    for (const group of groups) {
      for (const edit of group.edits) {
        append(this.#byPage, urlKey(edit.url), edit);
        this.#groups.set(edit, group);
      }
    }
  }

  editsOn(url: string): PageEdit[] {
    return this.#byPage.get(urlKey(url)) ?? [];
  }

  groupOf(edit: PageEdit): EditGroup | undefined {
    return this.#groups.get(edit);
  }

  /** The first of some edits that can be traced, and its place. */
  firstPlaced(edits: readonly PageEdit[]): (DiffPlace & { edit: PageEdit }) | undefined {
    const edit = edits.slice(0, MAX_TRIES).find(this.placeOf);
    const place = edit && this.placeOf(edit);
    return place && { ...place, edit };
  }

  /** By the words that changed, or else by the addresses, or else by where the block is written. */
  readonly placeOf: (edit: PageEdit) => DiffPlace | undefined = memoize((edit: PageEdit) => {
    const { url, kind, before, after, above } = edit;
    const texts = [before.length > 0 && after.length > 0 ? '' : above, textOf(before), textOf(after)];
    const context = [...new Set(texts)].join('\n');
    const by = (replaced: readonly Replacement[]): DiffPlace | undefined =>
      this.diff.trace({
        url,
        removed: replaced.flatMap(({ removed }) => removed),
        added: replaced.flatMap(({ added }) => added),
        context,
      });
    const addressesOf = (units: PageEdit['after']): string[] =>
      tokensOf(units.flatMap(({ addresses }) => addresses).join(' '));
    const readdressed = kind === 'text' ? replacements(addressesOf(before), addressesOf(after)) : [];
    return (
      this.#replacedFile(edit) ??
      by(replacedIn(edit)) ??
      (kind !== 'text' || readdressed.length > 0 ? by(readdressed) : undefined)
    );
  });

  /** A picture that has the address which it had is another file. Hugo may have changed its folder, size or format. */
  #replacedFile({ kind, before, after }: PageEdit): DiffPlace | undefined {
    if (kind !== 'image') return undefined;
    const old = new Set(before.flatMap(({ addresses }) => addresses));
    const kept = after.flatMap(({ addresses }) => addresses).filter((address) => old.has(address));
    const stem = (path: string): string => nameOf(withoutFingerprint(path)).replace(/\.\w+$/, '');
    const files = this.diff.diffs.map(({ file }) => file).filter((file) => !isPageFormat(file));
    const file =
      files.find((name) => kept.some((address) => `/${name}`.endsWith(address))) ??
      files.find((name) => kept.some((address) => stem(address) === stem(name)));
    return file === undefined ? undefined : { file };
  }
}
