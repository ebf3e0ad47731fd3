import type { TextEvidence } from '../rules/engine/evidence.ts';
import { alignmentScore, sidesFinder, wordsOf, type Sides } from './alignment.ts';
import { offsetsOf, perPassage, type Passage, type Place } from './place.ts';

/** How many of the page's words are looked for, among how many of the source's. */
const PREFILTER_WINDOW = { page: 8, source: 30, share: 0.4 };
const SCORING_WINDOW = { page: 40, source: 120 };

/** Past these, comparing takes too long to be worth a line number. */
const MAX = { marks: 20_000, candidates: 200 };
/** A place is the fault's when this share of its block's words is there, or else this many words on one side. */
const ENOUGH = { share: 0.6, words: 8 };
/** A smaller lead over a candidate on another line would be a guess. */
const MIN_LEAD = 0.1;
/** Tells the pipe that starts a row from the one that ends the row above, which have the same words around them. */
const SAME_LINE_START = 0.5;

const MAX_PARAGRAPH_LENGTH = 1000;
/** In characters beside the fault, and the fewest words in all. */
const VERBATIM = { context: 20, words: 3 };

type Spot = Place & { offset: number };
type Agreement = Record<keyof Sides, number>;

/** Of all the places where the source has the fault's mark, the one that has the page's words around it. */
export function placeText(evidence: TextEvidence, passages: readonly Passage[]): Place | undefined {
  const { marks, before, after, above, below } = evidence;
  const inBlock = sidesOf(before, after);
  const onPage = sidesOf(`${above} ${before}`, `${after} ${below}`);
  const marked = passages.flatMap((passage) =>
    marks.flatMap((mark) => offsetsOf(passage.text, mark, MAX.marks).map((offset) => ({ passage, offset }))),
  );
  const candidates = marked.length < MAX.marks ? marked.filter((spot) => fits(inBlock, spot)) : [];
  if (candidates.length > MAX.candidates) return fileOf(candidates);

  const [best, ...others] = candidates
    .flatMap((spot) => {
      const source = sidesAt(spot, SCORING_WINDOW.source);
      const wide = agreement(spot.passage.holdsValues ? inBlock : onPage, source);
      if (!isConvincing(inBlock, source, wide, spot)) return [];
      const bonus = startsLine(spot) === evidence.startsLine ? SAME_LINE_START : 0;
      return { ...spot, score: wide.before + wide.after + bonus };
    })
    .sort((a, b) => b.score - a.score);
  if (best === undefined) return undefined;
  const rivals = others.filter((other) => best.score - other.score < MIN_LEAD && !isSameLine(best, other));
  return rivals.length === 0 ? best : fileOf([best, ...rivals]);
}

/** The fault's own words have to be there. Only a shortcode can stand in for them. */
function fits({ before, after }: Sides, spot: Spot): boolean {
  const source = sidesAt(spot, PREFILTER_WINDOW.source);
  const agrees = (page: string[], written: string[]): boolean =>
    alignmentScore(page.slice(0, PREFILTER_WINDOW.page), written) >=
    Math.min(page.length, PREFILTER_WINDOW.page) * PREFILTER_WINDOW.share;
  if (after.length === 0) return agrees(before, source.before);
  const isShortcode = spot.passage.text.slice(spot.offset, spot.offset + 6).includes('{{');
  return agrees(after, source.after) || (isShortcode && before.length > 0 && agrees(before, source.before));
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
  if (wide.before >= ENOUGH.words && close.before >= before * ENOUGH.share) return true;
  return close.before + close.after >= Math.max(1, before + after) * ENOUGH.share;
}

function agreement(page: Sides, source: Sides): Agreement {
  return {
    before: alignmentScore(page.before.slice(0, SCORING_WINDOW.page), source.before),
    after: alignmentScore(page.after.slice(0, SCORING_WINDOW.page), source.after),
  };
}

function sidesOf(before: string, after: string): Sides {
  return { before: wordsOf(before).reverse(), after: wordsOf(after) };
}

const sidesIn = perPassage(({ text }) => sidesFinder(text));

function sidesAt({ passage, offset }: Spot, words: number): Sides {
  return sidesIn(passage)(offset, words);
}

/** Indentation and the marks of a quotation do not show on the page. */
function startsLine({ passage: { text }, offset }: Spot): boolean {
  return !/[^\s>]/.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset));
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
export function placeVerbatim({ before, fault, after }: TextEvidence, passages: readonly Passage[]): Place | undefined {
  const lead = before.slice(-VERBATIM.context);
  for (const [text, shift] of [[lead + fault, lead.length], [after.slice(0, fault.length + VERBATIM.context), 0], [fault, 0]] as const) {
    if (wordsOf(text).length < VERBATIM.words) continue;
    const spots = passages.flatMap((passage) => offsetsOf(passage.text, text, 2).map((at) => ({ passage, offset: at + shift })));
    if (spots.length === 1) return spots[0];
  }
  return undefined;
}
