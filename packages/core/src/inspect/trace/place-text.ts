import type { TextEvidence } from '../evidence.ts';
import { likeness, sidesFinder, wordsOf, type Sides } from './likeness.ts';
import { offsetsOf, perPassage, type Passage, type Place } from './place.ts';

/** How many of the page's words are looked for, among how many of the source's. */
const GLANCE = { page: 8, source: 30 };
const STUDY = { page: 40, source: 120 };

/** Past these, comparing takes too long to be worth a line number. */
const MOST = { marks: 5_000, candidates: 200 };
/** A place is the fault's when this share of its block's words is there, or else this many words on one side. */
const ENOUGH = { share: 0.6, words: 8 };
/** A smaller lead over a candidate on another line would be a guess. */
const LEAST_LEAD = 0.1;
/** Tells the pipe that starts a row from the one that ends the row above, which have the same words around them. */
const SAME_LINE_START = 0.5;

type Spot = Required<Place>;

/** Of all the places where the source has the fault's mark, the one that has the page's words around it. */
export function placeText(evidence: TextEvidence, passages: readonly Passage[]): Place | undefined {
  const { marks, before, after, above, below } = evidence;
  const inBlock = sidesOf(before, after);
  const onPage = sidesOf(`${above} ${before}`, `${after} ${below}`);
  const marked = passages.flatMap((passage) =>
    marks.flatMap((mark) => offsetsOf(passage.text, mark, MOST.marks).map((offset) => ({ passage, offset }))),
  );
  const candidates = marked.length < MOST.marks ? marked.filter((spot) => fits(inBlock, spot)) : [];
  if (candidates.length > MOST.candidates) return fileOf(candidates);

  const [best, ...others] = candidates
    .flatMap((spot) => {
      const source = sidesAt(spot, STUDY.source);
      const close = agreement(inBlock, source);
      // What follows a value in front matter is not what follows it on the page.
      const wide = spot.passage.isFrontMatter ? close : agreement(onPage, source);
      if (close.share < ENOUGH.share && Math.max(wide.before, wide.after) < ENOUGH.words) return [];
      const bonus = startsLine(spot) === evidence.startsLine ? SAME_LINE_START : 0;
      return { ...spot, score: wide.before + wide.after + bonus };
    })
    .sort((a, b) => b.score - a.score);
  if (best === undefined) return undefined;
  const rivals = others.filter((other) => best.score - other.score < LEAST_LEAD && !isSameLine(best, other));
  return rivals.length === 0 ? best : fileOf([best, ...rivals]);
}

/** The fault's own words have to be there. Only a shortcode can stand in for them. */
function fits({ before, after }: Sides, spot: Spot): boolean {
  const source = sidesAt(spot, GLANCE.source);
  const agrees = (page: string[], written: string[]): boolean =>
    likeness(page.slice(0, GLANCE.page), written) >= Math.min(page.length, GLANCE.page) * 0.4;
  if (after.length === 0) return agrees(before, source.before);
  const isShortcode = spot.passage.text.slice(spot.offset, spot.offset + 6).includes('{{');
  return agrees(after, source.after) || (isShortcode && before.length > 0 && agrees(before, source.before));
}

function agreement(page: Sides, source: Sides): { before: number; after: number; share: number } {
  const [wordsBefore, wordsAfter] = [page.before.slice(0, STUDY.page), page.after.slice(0, STUDY.page)];
  const [before, after] = [likeness(wordsBefore, source.before), likeness(wordsAfter, source.after)];
  return { before, after, share: (before + after) / Math.max(1, wordsBefore.length + wordsAfter.length) };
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
