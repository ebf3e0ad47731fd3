import type { Container } from '../page/rendered-page.ts';
import type { ContentChange } from './comparison.ts';
import type { ContentUnit } from './content-units.ts';
import { pairsIn, stretches, type Pair, type Stretch } from './pair-blocks.ts';

/** One difference on one page. */
export interface PageEdit {
  url: string;
  kind: ContentChange['kind'];
  before: ContentUnit[];
  after: ContentUnit[];
  /** The nearest heading at or above it, as the page now has it. */
  heading?: ContentUnit;
  /** The words of the block above it, which tell where in the source it is. */
  above: string;
  /** The blocks are the same, and stand elsewhere on the page. */
  isMove?: boolean;
}

type Step = Pick<PageEdit, 'before' | 'after'> & { kind?: PageEdit['kind'] };

/** The differences between two versions of a page's content, from the top. */
export function pageEdits(url: string, before: ContentUnit[], after: ContentUnit[]): PageEdit[] {
  const isRenumbered = numberingWatcher();
  const stepOf = ([old, now]: Pair<ContentUnit>): Step => ({
    before: old ? [old] : [],
    after: now ? [now] : [],
    kind: old && now ? kindOfEdit(old, now, isRenumbered(old, now)) : kindOfRun([old ?? now]),
  });
  const steps = stretches(before, after, keyOf).flatMap((stretch) =>
    isReshaped(stretch) ? [{ ...stretch, kind: 'structure' as const }] : pairsIn(stretch).map(stepOf),
  );

  const edits: PageEdit[] = [];
  let heading: ContentUnit | undefined;
  let previous: Step | undefined;
  for (const step of steps) {
    const { kind, before: old, after: now } = step;
    const last = edits.at(-1);
    if (now[0]?.shape === 'heading') heading = now[0];
    if (kind !== undefined && last && previous && continues(previous, step)) {
      last.before.push(...old);
      last.after.push(...now);
      if (kind === 'text') last.kind = kind;
    } else if (kind !== undefined) {
      const above = previous?.after.at(-1)?.text ?? '';
      edits.push({ url, kind, before: [...old], after: [...now], heading, above });
    }
    previous = step;
  }
  return withMoves(edits);
}

function keyOf({ text, media }: ContentUnit): string {
  return text || media.join();
}

/** A paragraph that was split, or a table that became text. */
function isReshaped({ isSame, before, after }: Stretch<ContentUnit>): boolean {
  if (isSame || (before.length === 1 && after.length === 1)) return false;
  const all = (units: ContentUnit[]): string =>
    units
      .map(({ text, cells, links, media }) => (cells?.join('') ?? text) + links.join('') + media.join(''))
      .join('')
      .replace(/\s+/g, '');
  return all(before) === all(after);
}

function kindOfEdit(old: ContentUnit, now: ContentUnit, isRenumbered: boolean): Step['kind'] {
  if (old.text !== now.text) return old.shape === 'image' && now.shape === 'image' ? 'image' : 'text';
  if (old.media.join() !== now.media.join()) return 'image';
  if (old.links.join() !== now.links.join()) return 'link';
  return old.form !== now.form || isRenumbered ? 'structure' : undefined;
}

function kindOfRun(units: readonly (ContentUnit | undefined)[]): Step['kind'] {
  return units.every((unit) => unit?.shape === 'image') ? 'image' : 'text';
}

/**
 * Tells the item at which a numbered list was split, joined or given another first number. A new item also
 * renumbers those below it, but that is no change of theirs.
 */
function numberingWatcher(): (old: ContentUnit, now: ContentUnit) => boolean {
  const seen = new Set<Container>();
  const startOf = ({ list }: ContentUnit): number | undefined =>
    list === undefined || seen.has(list) ? undefined : seen.add(list) && list.start;
  return (old, now) => startOf(old) !== startOf(now);
}

/** A run of added and removed blocks is one edit, and so is a run of reshaped ones. */
function continues(previous: Step, step: Step): boolean {
  const isLone = ({ before, after }: Step): boolean => before.length === 0 || after.length === 0;
  // A row that became a paragraph, among rows that went, is part of one upheaval.
  const isInRun = (one: Step): boolean =>
    isLone(one) || (one.kind === 'text' && one.before[0]?.shape !== one.after[0]?.shape);
  return (isInRun(previous) && isInRun(step)) || (previous.kind === 'structure' && step.kind === 'structure');
}

/** What was removed in one place and added in another is one edit. */
function withMoves(edits: readonly PageEdit[]): PageEdit[] {
  const contentOf = (units: ContentUnit[]): string =>
    JSON.stringify(units.map(({ text, links, media }) => [text, links, media]));
  const removals = new Map(
    edits.filter(({ after }) => after.length === 0).map((edit) => [contentOf(edit.before), edit]),
  );
  const moved = new Set<PageEdit>();
  return edits
    .map((edit): PageEdit => {
      const removal = edit.before.length === 0 ? removals.get(contentOf(edit.after)) : undefined;
      if (removal === undefined || moved.has(removal)) return edit;
      moved.add(removal);
      return { ...edit, kind: 'structure', before: removal.before, isMove: true };
    })
    .filter((edit) => !moved.has(edit));
}
