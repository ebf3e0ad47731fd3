import { memoizeWeakly } from '../collections/maps.ts';
import type { TextEvidence } from '../rules/engine/evidence.ts';
import { alignmentScore, sidesFinder, sidesOf, wordsOf, type Sides } from './alignment.ts';
import { offsetsOf, type Passage, type Place } from './place.ts';

/** How many of the page's words are looked for, among how many of the source's. */
const PREFILTER_WINDOW = { page: 8, source: 30, share: 0.4 };
const SCORING_WINDOW = { page: 40, source: 120 };

/** Past these, comparing takes too long to be worth a line number. */
const MAX = { marks: 20_000, candidates: 200 };
/** A place is the fault's when this share of its block's words is there, or else this many words on one side. */
const ENOUGH = { share: 0.6, words: 8, nearby: 0.4 };
/** A smaller lead over a candidate on another line would be a guess. */
const MIN_LEAD = 0.1;
/** Tells apart places with the same words around them, such as the pipes that end one row and start the next. */
const CLUE = 0.5;
const END_TAG = /^\{\{[<%] ?\//;

const MAX_PARAGRAPH_LENGTH = 1000;
/** In characters beside the fault, the fewest words in all, and the characters of its start. */
const VERBATIM = { context: 20, words: 3, start: 3 };

type Spot = Place & { offset: number };
type ScoredSpot = Spot & { score: number };
type Agreement = Record<keyof Sides, number>;

/** Of all the places where the source has the fault's mark, the one that has the page's words around it. */
export function placeText(evidence: TextEvidence, passages: readonly Passage[]): Place | undefined {
  const { before, after, above, below } = evidence;
  const inBlock = sidesOf(before, after);
  const onPage = sidesOf(`${above} ${before}`, `${after} ${below}`);
  const candidates = likeliest(spotsOf(evidence, passages), inBlock);
  if (candidates.length > MAX.candidates) return fileOf(candidates);
  return winnerOf(
    candidates.flatMap((spot) => {
      const source = sidesAt(spot, SCORING_WINDOW.source);
      const wide = agreement(spot.passage.holdsValues ? inBlock : onPage, source);
      const isAfterRightText =
        (inBlock.before.length === 0 || evidence.isInCodeBlock) &&
        hasMost(wide.before, inBlock.before.length > 0 ? inBlock.before : onPage.before) &&
        hasMost(wide.after, inBlock.after);
      if (!isAfterRightText && !isConvincing(inBlock, source, wide, spot)) return [];
      const clues = [
        startsLine(spot) === evidence.startsLine,
        spot.passage.text.startsWith(after.slice(0, VERBATIM.start), spot.offset),
      ];
      return { ...spot, score: wide.before + wide.after + clues.filter(Boolean).length * CLUE };
    }),
  );
}

/** A block that a shortcode prints has none of its words in the source. The call is known by the words above it. */
export function placeCall(evidence: TextEvidence, passages: readonly Passage[]): Place | undefined {
  if (evidence.before !== '' || !evidence.marks.includes('{{')) return undefined;
  const above = sidesOf(evidence.above, '');
  return winnerOf(
    spotsOf({ ...evidence, marks: ['{{'] }, passages)
      .slice(0, MAX.candidates)
      .map((spot) => ({ ...spot, score: agreement(above, sidesAt(spot, SCORING_WINDOW.source)).before }))
      .filter(({ score }) => hasMost(score, above.before)),
  );
}

/** A shortcode's end tag prints nothing. */
function spotsOf({ marks, fault }: TextEvidence, passages: readonly Passage[]): Spot[] {
  const spots = passages.flatMap((passage) =>
    marks.flatMap((mark) => offsetsOf(passage.text, mark, MAX.marks).map((offset) => ({ passage, offset }))),
  );
  const isEndTag = ({ passage, offset }: Spot): boolean =>
    !fault.startsWith('{') && END_TAG.test(passage.text.slice(offset, offset + 6));
  return spots.length < MAX.marks ? spots.filter((spot) => !isEndTag(spot)) : [];
}

/** The spots that have the fault's own words, or a shortcode in their place. Of too many, those that have the most. */
function likeliest(spots: readonly Spot[], inBlock: Sides): Spot[] {
  const near = {
    before: inBlock.before.slice(0, PREFILTER_WINDOW.page),
    after: inBlock.after.slice(0, PREFILTER_WINDOW.page),
  };
  const fitting: ScoredSpot[] = [];
  let exact = 0;
  for (const spot of spots) {
    const source = sidesAt(spot, PREFILTER_WINDOW.source);
    const mayStandIn = near.after.length === 0 || (near.before.length > 0 && isShortcode(spot));
    const fits =
      (near.after.length > 0 && agrees(near.after, source.after)) ||
      (mayStandIn && agrees(near.before, source.before));
    if (!fits) continue;
    const { before, after } = agreement(near, source);
    fitting.push({ ...spot, score: before + after });
    // No spot can do better than these, and they are already too many to choose from.
    if (before + after === near.before.length + near.after.length && ++exact > MAX.candidates) break;
  }
  const best = Math.max(...fitting.map(({ score }) => score));
  return fitting.length > MAX.candidates ? fitting.filter(({ score }) => score > best - 1) : fitting;
}

function agrees(page: readonly number[], source: readonly number[]): boolean {
  const enough = page.length * PREFILTER_WINDOW.share;
  // Most spots have too few of the words in any order, and are spared the alignment.
  return (
    page.filter((word) => source.includes(word)).length >= enough && alignmentScore(page, source) >= enough
  );
}

function isShortcode({ passage, offset }: Spot): boolean {
  return passage.text.slice(offset, offset + 6).includes('{{');
}

function hasMost(score: number, words: readonly number[]): boolean {
  return score >= Math.min(words.length, ENOUGH.words) * ENOUGH.nearby;
}

function winnerOf(spots: readonly ScoredSpot[]): Place | undefined {
  const [best, ...others] = spots.toSorted((a, b) => b.score - a.score);
  if (best === undefined) return undefined;
  const rivals = others.filter((other) => best.score - other.score < MIN_LEAD && !isSameLine(best, other));
  return rivals.length === 0 ? best : fileOf([best, ...rivals]);
}

/** The same phrase can stand in another paragraph, so the words that lead up to the fault must be in the spot's own. */
function isConvincing(inBlock: Sides, source: Sides, wide: Agreement, spot: Spot): boolean {
  if (wide.after >= ENOUGH.words) return true;
  const paragraph = spot.passage.text
    .slice(Math.max(0, spot.offset - MAX_PARAGRAPH_LENGTH), spot.offset)
    .split(/\n\s*\n/)
    .at(-1);
  const close = agreement(inBlock, {
    ...source,
    before: source.before.slice(0, wordsOf(paragraph ?? '').length),
  });
  const before = Math.min(inBlock.before.length, SCORING_WINDOW.page);
  const after = Math.min(inBlock.after.length, SCORING_WINDOW.page);
  const hasLead = wide.before >= ENOUGH.words || (isShortcode(spot) && before > 0);
  if (hasLead && close.before >= before * ENOUGH.share) return true;
  return close.before + close.after >= Math.max(1, before + after) * ENOUGH.share;
}

function agreement(page: Sides, source: Sides): Agreement {
  return {
    before: alignmentScore(page.before.slice(0, SCORING_WINDOW.page), source.before),
    after: alignmentScore(page.after.slice(0, SCORING_WINDOW.page), source.after),
  };
}

const sidesIn = memoizeWeakly(({ text }: Passage) => sidesFinder(text));

function sidesAt({ passage, offset }: Spot, words: number): Sides {
  return sidesIn(passage)(offset, words);
}

/** Indentation and the marks of a quotation, list item or heading do not show on the page. */
function startsLine({ passage: { text }, offset }: Spot): boolean {
  return /^[\s>]*(?:(?:[-*+]|\d{1,9}[.)]|#{1,6}) +)?$/.test(
    text.slice(text.lastIndexOf('\n', offset) + 1, offset),
  );
}

function isSameLine({ passage, offset }: Spot, other: Spot): boolean {
  return passage.file === other.passage.file && passage.lineOf(offset) === other.passage.lineOf(other.offset);
}

function fileOf([first, ...rest]: readonly Spot[]): Place | undefined {
  return first && rest.every(({ passage }) => passage.file === first.passage.file)
    ? { passage: first.passage }
    : undefined;
}

/**
 * A template or a data file has a fault's text without the page's words around it. It counts when it is long enough
 * to be no accident, and is written once.
 */
export function placeVerbatim(
  { before, fault, after }: TextEvidence,
  passages: readonly Passage[],
): Place | undefined {
  const lead = before.slice(-VERBATIM.context);
  for (const [text, shift] of [
    [lead + fault, lead.length],
    [after.slice(0, fault.length + VERBATIM.context), 0],
    [fault, 0],
  ] as const) {
    if (wordsOf(text).length < VERBATIM.words) continue;
    const spots = passages.flatMap((passage) =>
      offsetsOf(passage.text, text, 2).map((at) => ({ passage, offset: at + shift })),
    );
    if (spots.length === 1) return spots[0];
  }
  return undefined;
}
