import type { TextEvidence } from '../evidence.ts';
import { likeness, wordsOf } from './likeness.ts';
import { offsetsOf, type Passage, type Place } from './place.ts';

const WORDS_COMPARED = 40;
const SOURCE_CHARACTERS = 600;
/** Past this many marks in a file, comparing them all takes too long to be worth a line number. */
const MOST_CANDIDATES = 20_000;
/** Every candidate gets a quick look at this many words, and the best few a full one. */
const GLANCE = { words: 5, characters: 160, finalists: 40 };
/** About this many words in a row must agree. */
const LEAST_LIKENESS = 3;
/** A smaller lead over a candidate on another line would be a guess. */
const LEAST_LEAD = 0.1;

interface Candidate extends Required<Place> {
  score: number;
}

/** Of all the places where the source has the fault's mark, the one that has the page's words around it. */
export function placeText(evidence: TextEvidence, passages: readonly Passage[]): Place | undefined {
  const before = wordsOf(evidence.before).reverse();
  const after = wordsOf(evidence.after);
  const ranked = (places: readonly Required<Place>[], words: number, characters: number): Candidate[] =>
    places
      .map(({ passage, offset }) => {
        const sourceBefore = wordsOf(passage.text.slice(Math.max(0, offset - characters), offset)).reverse();
        const sourceAfter = wordsOf(passage.text.slice(offset, offset + characters));
        const score =
          likeness(before.slice(0, words), sourceBefore) + likeness(after.slice(0, words), sourceAfter);
        return { passage, offset, score };
      })
      .sort((a, b) => b.score - a.score);

  const marked = passages.flatMap((passage) =>
    evidence.marks.flatMap((mark) =>
      offsetsOf(passage.text, mark, MOST_CANDIDATES).map((offset) => ({ passage, offset })),
    ),
  );
  if (marked.length >= MOST_CANDIDATES) return undefined;
  const glanced = ranked(marked, GLANCE.words, GLANCE.characters);
  const bar = glanced[GLANCE.finalists]?.score ?? 0;
  const finalists = glanced.filter(
    ({ score }, rank) => rank < GLANCE.finalists || (bar > 0 && score === bar),
  );
  const [best, ...others] = ranked(finalists, WORDS_COMPARED, SOURCE_CHARACTERS);
  if (best === undefined || best.score < Math.min(LEAST_LIKENESS, before.length + after.length))
    return undefined;

  const rivals = others.filter((other) => best.score - other.score < LEAST_LEAD && !isSameLine(best, other));
  if (rivals.length === 0) return best;
  return rivals.every(({ passage }) => passage.file === best.passage.file)
    ? { passage: best.passage }
    : undefined;
}

function isSameLine(a: Candidate, b: Candidate): boolean {
  const between = a.passage.text.slice(Math.min(a.offset, b.offset), Math.max(a.offset, b.offset));
  return a.passage.file === b.passage.file && !between.includes('\n');
}
