import { append } from '../collections/maps.ts';
import type { Container } from '../page/rendered-page.ts';
import type { ContentChange } from './comparison.ts';
import type { ContentUnit } from './content-units.ts';
import { pairsIn, stretches, type Pair, type Stretch } from './pair-blocks.ts';
import { vocabularyOf } from './words.ts';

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

/** How many of an added or removed block's words its neighbour must lose or gain. */
const TRADED = { words: 3, share: 0.9 };

type Step = Pick<PageEdit, 'before' | 'after' | 'isMove'> & { kind?: PageEdit['kind'] };

/** The differences between two versions of a page's content, from the top. */
export function pageEdits(url: string, before: ContentUnit[], after: ContentUnit[]): PageEdit[] {
  const edits: PageEdit[] = [];
  let heading: ContentUnit | undefined;
  let previous: Step | undefined;
  for (const step of stepsBetween(before, after)) {
    const { kind, before: old, after: now, isMove } = step;
    const last = edits.at(-1);
    if (now[0]?.shape === 'heading') heading = now[0];
    // Sorting a table or a list moves blocks here and there, and is one edit.
    const isSorted = isMove && last?.isMove && last.heading === heading;
    if (
      kind !== undefined &&
      last &&
      previous &&
      (continues(previous, step) || isSorted || (previous.kind && tradeWords(last, step)))
    ) {
      last.before.push(...old);
      last.after.push(...now);
      if (kind === 'text') last.kind = kind;
    } else if (kind !== undefined) {
      const above = previous?.after.at(-1)?.text ?? '';
      edits.push({ url, kind, before: [...old], after: [...now], heading, above, isMove });
    }
    previous = step;
  }
  return edits;
}

/** Every block of both versions, in the new one's order. A step with no kind is a block that is as it was. */
function stepsBetween(before: ContentUnit[], after: ContentUnit[]): Step[] {
  const all = stretches(before, after, ({ text, media }) => text || media.join(), isIdentical);
  const origins = movedUnits(all.filter(({ isSame }) => !isSame));
  const moved = new Set([...origins].flat());
  const isReboxed = boxWatcher();
  const stepOf = ([old, now]: Pair<ContentUnit>): Step => {
    if (old && now) return { before: [old], after: [now], kind: kindOfEdit(old, now, isReboxed(old, now)) };
    const origin = now && origins.get(now);
    if (origin) return { before: [origin], after: [now], kind: 'structure', isMove: true };
    const kind = (old ?? now)?.shape === 'image' ? 'image' : 'text';
    return { before: old ? [old] : [], after: now ? [now] : [], kind };
  };
  return all.flatMap((stretch): Step[] => {
    const rest = { ...stretch, before: stretch.before.filter((unit) => !moved.has(unit)) };
    if (rest.after.some((unit) => moved.has(unit)))
      return [
        ...rest.before.map((old) => stepOf([old, undefined])),
        ...rest.after.map((now) => stepOf([undefined, now])),
      ];
    if (rest.before.length + rest.after.length === 0) return [];
    return isReshaped(rest) ? [{ ...rest, kind: 'structure' }] : pairsIn(rest).map(stepOf);
  });
}

function isIdentical(one: ContentUnit, other: ContentUnit): boolean {
  return kindOfEdit(one, other, false) === undefined;
}

/**
 * For each block that was removed in one place and added in another, the old one. A label that two unrelated passages
 * both have, such as "Example", has not moved: most of each passage must have.
 */
function movedUnits(differing: readonly Stretch<ContentUnit>[]): Map<ContentUnit, ContentUnit> {
  const contentOf = ({ text, links, media }: ContentUnit): string => JSON.stringify([text, links, media]);
  const size = (units: ContentUnit[]): number => units.reduce((sum, { text }) => sum + text.length + 1, 0);
  const mostlyShared = (side: 'before' | 'after', other: typeof side): ContentUnit[] => {
    const known = new Set(differing.flatMap((stretch) => stretch[other].map(contentOf)));
    return differing.flatMap(({ [side]: units }) => {
      const shared = units.filter((unit) => known.has(contentOf(unit)));
      return 2 * size(shared) >= size(units) ? shared : [];
    });
  };
  const removed = new Map<string, ContentUnit[]>();
  for (const old of mostlyShared('before', 'after')) append(removed, contentOf(old), old);
  return new Map(
    mostlyShared('after', 'before').flatMap((now) => {
      const old = removed.get(contentOf(now))?.shift();
      return old ? [[now, old] as const] : [];
    }),
  );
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

function kindOfEdit(old: ContentUnit, now: ContentUnit, isReboxed: boolean): Step['kind'] {
  if (old.text !== now.text) return old.shape === 'image' && now.shape === 'image' ? 'image' : 'text';
  if (differ(old.media, now.media)) return 'image';
  if (differ(old.links, now.links)) return 'link';
  const isRestyled = old.shape !== now.shape || old.styles !== now.styles || differ(old.within, now.within);
  return isRestyled || isReboxed ? 'structure' : undefined;
}

function differ(one: readonly string[], other: readonly string[]): boolean {
  return one.length !== other.length || one.some((item, at) => item !== other[at]);
}

/**
 * Tells the block at which a tab, a callout or a numbered list now starts, or no longer does, and a list that has
 * another first number. A new item also renumbers those below it, but that is no change of theirs.
 */
function boxWatcher(): (old: ContentUnit, now: ContentUnit) => boolean {
  const seen = new Set<Container>();
  const opened = ({ boxes }: ContentUnit): string =>
    boxes.flatMap((box) => (seen.size < seen.add(box).size ? (box.start ?? box.kind) : [])).join();
  return (old, now) => old.boxes.length + now.boxes.length > 0 && opened(old) !== opened(now);
}

/** A run of added and removed blocks is one edit, and so is a run of reshaped ones. */
function continues(previous: Step, step: Step): boolean {
  // A row that became a paragraph, among rows that went, is part of one upheaval.
  const isInRun = (one: Step): boolean =>
    isLone(one) || (one.kind === 'text' && one.before[0]?.shape !== one.after[0]?.shape);
  const areReshaped = previous.kind === 'structure' && step.kind === 'structure';
  return (isInRun(previous) && isInRun(step)) || (areReshaped && previous.isMove === step.isMove);
}

/** Whether words went from one edit to its neighbour, as when a paragraph is split or a code block swallows the next. */
function tradeWords(one: Step, other: Step): boolean {
  if (one.kind !== 'text' || other.kind !== 'text') return false;
  const [lone, edited] = isLone(one) ? [one, other] : [other, one];
  if (!isLone(lone) || isLone(edited)) return false;
  const [side, opposite] =
    lone.before.length > 0 ? (['before', 'after'] as const) : (['after', 'before'] as const);
  const wordsIn = (units: ContentUnit[]): Set<string> =>
    vocabularyOf(units.map(({ text }) => text).join(' '));
  const [had, has] = [wordsIn(edited[side]), wordsIn(edited[opposite])];
  const words = [...wordsIn(lone[side])].filter((word) => !had.has(word));
  return words.filter((word) => has.has(word)).length >= Math.max(TRADED.words, TRADED.share * words.length);
}

function isLone({ before, after }: Step): boolean {
  return before.length === 0 || after.length === 0;
}
