import { linesOf, type FileDiff, type Hunk } from '../change/diff-lines.ts';
import { lettersOf } from '../change/new-prose.ts';
import { append, memoize } from '../collections/maps.ts';
import { isWord, tokensOf } from '../compare/words.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { Site } from '../hugo/site.ts';
import { graphOf } from '../references/graph.ts';
import { showsText } from '../references/use.ts';
import { escapeRegExp } from '../text/plain.ts';
import { wordsOf } from './alignment.ts';

/** What a page shows of a change, from which its source can be told. */
export interface Clue {
  url: string;
  /** The tokens that went and came. Both are empty when only the shape changed. */
  removed: readonly string[];
  added: readonly string[];
  /** The text that they are in, or near. */
  context: string;
}

export interface DiffPlace {
  file: string;
  /** Absent for a file that was deleted, or is no text. */
  line?: number;
  hunk?: Hunk;
}

interface Candidate {
  diff: FileDiff;
  hunk: Hunk;
  /** Each token that it adds after a +, and each that it removes after a -. */
  delta: Set<string>;
  /** The pairs of neighbouring words in it and in the lines around it. */
  nearby: Set<string>;
  /** The letters of each line that it adds. */
  newLines: Set<string>;
}

const SHORTCODE_LINE = /^\s*\{\{[<%].*[>%]\}\}\s*$/;
const CONTEXT_LINES = 2;
/** A token that more hunks change points to none of them. */
const MAX_HUNKS_PER_TOKEN = 200;
/** The share of a clue's tokens that a hunk has to change, or of its context that the hunk has to have. */
const ENOUGH = { delta: 0.5, deltaAlone: 0.9, context: 0.5, someContext: 0.2 };

/** The URLs of the pages that show a file's text: its own page, and those that include it. */
export function pagesWithTextOf(site: Site, file: string): string[] {
  if (!site.isHugoSite) return [];
  const using = graphOf(site).pagesUsing(file, showsText);
  return [...new Set(using.map(({ page }) => page.url))].sort();
}

/** Finds the line of a diff, in a file of any kind, that explains what a page shows. It gives none rather than a guess. */
export class DiffTracer {
  readonly diffs: readonly FileDiff[];
  readonly #byToken = new Map<string, Candidate[]>();
  /** The hunks of the files that the source says a page uses. */
  readonly #byPage = new Map<string, Candidate[][]>();
  /** Whether a file is the text of pages, and no template, data or setting. */
  readonly isContent: (file: string) => boolean;

  constructor(site: Site, diffs: readonly FileDiff[]) {
    this.diffs = diffs;
    this.isContent = (file) => isPageFormat(file) && site.content.tree.placesOf(file).length > 0;
    for (const diff of diffs) {
      const lines = linesOf(diff.after);
      const candidates = diff.hunks.map((hunk) => candidateOf(diff, hunk, lines));
      for (const candidate of candidates)
        for (const token of candidate.delta) append(this.#byToken, token, candidate);
      const users = site.isHugoSite && candidates.length > 0 ? graphOf(site).pagesUsing(diff.file) : [];
      for (const url of new Set(users.map(({ page }) => page.url))) append(this.#byPage, url, candidates);
    }
  }

  /** Whether the source says that a page uses a changed file. */
  reaches(url: string): boolean {
    return this.#byPage.has(url);
  }

  trace(clue: Clue): DiffPlace | undefined {
    const delta = deltaOf(clue);
    const context = pairsOf(clue.context);
    const letters = lettersOf(delta.size > 0 ? clue.added.join('') : clue.context);
    const used = new Set(this.#byPage.get(clue.url)?.flat());
    const named = [...delta]
      .map((token) => this.#byToken.get(token) ?? [])
      .filter(({ length }) => length <= MAX_HUNKS_PER_TOKEN);
    let best: { candidate: Candidate; score: number } | undefined;
    for (const candidate of new Set([...used, ...named.flat()])) {
      const isWholeLine = used.has(candidate) && candidate.newLines.has(letters);
      const changed = isWholeLine ? 1 : shareOf(delta, candidate.delta);
      const near = Math.max(shareOf(context, candidate.nearby), shareOf(candidate.nearby, context));
      const isUsed = used.has(candidate);
      // Data, templates and settings reach pages in ways that the source does not always tell.
      const mayBeUsed =
        !this.isContent(candidate.diff.file) && changed >= ENOUGH.deltaAlone && candidate.diff.isExact;
      const isConvincing =
        changed >= ENOUGH.delta
          ? isUsed || mayBeUsed || near >= ENOUGH.someContext
          : isUsed && near >= ENOUGH.context && this.#isReshaping(clue, candidate.diff);
      const score =
        2 * changed + near + shareOf(candidate.delta, delta) / 2 + Number(isUsed) + Number(isWholeLine);
      if (isConvincing && score > (best?.score ?? 0)) best = { candidate, score };
    }
    return best ? placeIn(best.candidate, delta, context) : this.#nearestAbove(clue, [...used], context);
  }

  /** The one added line that has any of these addresses whole, where the line that it replaces had none. */
  lineWith(addresses: readonly string[]): DiffPlace | undefined {
    if (addresses.length === 0) return undefined;
    const pattern = new RegExp(`(?<![\\w/.-])(?:${addresses.map(escapeRegExp).join('|')})/?(?![\\w/#-])`);
    const places = this.diffs.flatMap(({ file, hunks, isExact }) =>
      hunks
        .filter(({ removed }) => isExact && !removed.some((line) => pattern.test(line)))
        .flatMap((hunk) =>
          hunk.added.flatMap((line, at) => (pattern.test(line) ? { file, line: hunk.line + at, hunk } : [])),
        ),
    );
    return places.length === 1 ? places[0] : undefined;
  }

  /** Whether the words that went were all in the source, so that the edit took them away and not a stale baseline. */
  #isReshaping({ removed, added }: Clue, diff: FileDiff): boolean {
    const [old, now] = [this.#tokensIn(diff.before), this.#tokensIn(diff.after)];
    const isIn = (tokens: readonly string[], known: Set<string>): boolean =>
      shareOf(new Set(tokens.filter(isWord).map((token) => token.toLowerCase())), known) >=
        ENOUGH.deltaAlone || !tokens.some(isWord);
    return isIn(removed, old) && isIn(added, now);
  }

  readonly #tokensIn = memoize((text: string) => new Set(tokensOf(text.toLowerCase())));
  readonly #linePairs = memoize((diff: FileDiff) => linesOf(diff.after).map(pairsOf));

  /** A fence that was left open, or an indent that was lost, changes blocks below the line that was edited. */
  #nearestAbove(clue: Clue, used: readonly Candidate[], context: ReadonlySet<string>): DiffPlace | undefined {
    const diffs = [...new Set(used.map(({ diff }) => diff))].filter(({ isExact }) => isExact);
    for (const diff of diffs.filter((one) => this.#isReshaping(clue, one))) {
      const shares = this.#linePairs(diff).map((pairs) => countIn(pairs, context));
      const most = shares.reduce((a, b) => Math.max(a, b), 0);
      if (most < Math.min(context.size, 3) || most === 0) continue;
      const line = shares.indexOf(most) + 1;
      const hunks = used.filter((candidate) => candidate.diff === diff);
      const nearest = hunks.findLast(({ hunk }) => hunk.line <= line + CONTEXT_LINES);
      if (nearest && (clue.added.length === 0 || clue.removed.length > 0 || !clue.added.some(isWord)))
        return placeIn(nearest, new Set(), context);
    }
    // A template, or a mark such as >, changes the shape of text that the hunk does not hold. A shortcode may print anything.
    const ofContent = used.filter(({ diff }) => this.isContent(diff.file));
    const [only, other] = ofContent.length > 0 ? ofContent : used;
    if (!only?.diff.isExact || other) return undefined;
    const isShapeOnly = ![...clue.added, ...clue.removed].some(isWord);
    const isCall = [...only.hunk.removed, ...only.hunk.added].some((line) => SHORTCODE_LINE.test(line));
    return isShapeOnly || isCall ? placeIn(only, new Set(), context) : undefined;
  }
}

function candidateOf(diff: FileDiff, hunk: Hunk, lines: readonly string[]): Candidate {
  const { line, removed, added } = hunk;
  const counts = new Map<string, number>();
  for (const [text, step] of [
    [added, 1],
    [removed, -1],
  ] as const)
    for (const token of tokensOf(text.join('\n').toLowerCase()))
      counts.set(token, (counts.get(token) ?? 0) + step);
  const delta = new Set(
    [...counts].flatMap(([token, more]) => (more === 0 ? [] : `${more > 0 ? '+' : '-'}${token}`)),
  );
  const around = lines.slice(Math.max(0, line - 1 - CONTEXT_LINES), line - 1 + added.length + CONTEXT_LINES);
  const old = new Set(removed);
  const newLines = new Set(added.filter((text) => !old.has(text)).map(lettersOf));
  newLines.delete('');
  return { diff, hunk, delta, nearby: pairsOf([...around, ...removed].join('\n')), newLines };
}

/** Marks count only where no word changed, since rendering adds and drops them. */
function deltaOf({ removed, added }: Clue): Set<string> {
  const [went, came] = [removed, added].map((tokens) => new Set(tokens.map((token) => token.toLowerCase())));
  const only = (sign: string, one?: Set<string>, other?: Set<string>): string[] =>
    [...(one ?? [])].filter((token) => !other?.has(token)).map((token) => sign + token);
  const all = [...only('-', went, came), ...only('+', came, went)];
  return new Set(all.some(isWord) ? all.filter(isWord) : all);
}

/** Of a hunk's lines, the first that has the most to do with the clue. */
function placeIn(
  { diff, hunk }: Candidate,
  delta: ReadonlySet<string>,
  context: ReadonlySet<string>,
): DiffPlace {
  if (diff.after === '') return { file: diff.file };
  const kept = new Set(hunk.removed.map((line) => line.trim()));
  const scores = hunk.added.map((line) => {
    const isChanged =
      tokensOf(line.toLowerCase()).some((token) => delta.has(`+${token}`)) && !kept.has(line.trim());
    const pairs = pairsOf(line);
    return (isChanged ? 2 : 0) + (shareOf(pairs, context) >= ENOUGH.context ? 1 : shareOf(pairs, context));
  });
  const at = Math.max(0, scores.indexOf(scores.reduce((a, b) => Math.max(a, b), 0)));
  return { file: diff.file, line: Math.min(hunk.line + at, linesOf(diff.after).length), hunk };
}

/** A lone word stands for itself. */
function pairsOf(text: string): Set<string> {
  const words = wordsOf(text);
  return new Set(words.length === 1 ? words : words.slice(1).map((word, at) => `${words[at]} ${word}`));
}

function countIn(items: ReadonlySet<string>, known: ReadonlySet<string>): number {
  if (items.size > known.size) return countIn(known, items);
  let found = 0;
  for (const item of items) if (known.has(item)) found++;
  return found;
}

function shareOf(items: ReadonlySet<string>, known: ReadonlySet<string>): number {
  return items.size === 0 ? 0 : countIn(items, known) / items.size;
}
