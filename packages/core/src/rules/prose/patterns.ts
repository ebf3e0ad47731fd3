import { LIMITS } from '../../input/limits.ts';
import type { Block } from '../../page/rendered-page.ts';
import type { Fault } from '../engine/rule.ts';
import type { PageSubject } from '../engine/subjects.ts';
import type { Span } from './prose.ts';
import { textFault, TITLE, type FaultKind } from './text-fault.ts';

/** Every repeat in a pattern is bounded or cannot start again inside itself, which keeps matching linear. */
export interface Pattern extends FaultKind {
  pattern: RegExp;
  /** A simple pattern that every match holds. It is only for speed: without one, every block is searched. */
  hint?: RegExp;
  /** Words of a block that talks about this syntax, and so shows it on purpose. */
  unless?: RegExp;
  /** The blocks in which it is a fault. By default, all. */
  within?: (block: Block) => boolean;
  /** One slip scatters several of these over a block, so only the first counts. */
  oncePerBlock?: boolean;
}

export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'gmu');
}

/** Makes a check that looks for patterns in a page's prose. Where two match the same text, the first is the fault. */
export function proseSearch(patterns: readonly Pattern[]): (subject: PageSubject) => Fault[] {
  const anyHint = new RegExp(patterns.map(({ hint }) => hint?.source ?? '').join('|'));
  return (subject) => {
    const faults: Fault[] = [];
    subject.page.blocks.forEach((shown, block) => {
      if (shown.language !== undefined || !anyHint.test(shown.text)) return;
      const fitting = patterns.filter(({ within }) => within?.(shown) ?? true);
      for (const [kind, span] of matchesIn(subject.prose.textOf(block), block, fitting))
        faults.push(textFault(subject, kind, span));
    });
    return faults;
  };
}

/** What the heading shows too is the heading's fault, or else is code there. */
export function searchTitle(subject: PageSubject, patterns: readonly Pattern[]): Fault[] {
  const { title, blocks } = subject.page;
  const isInHeading = ({ start, end }: Span): boolean =>
    blocks.find(({ tag }) => tag === 'h1')?.text.includes(title.slice(start, end)) ?? false;
  return matchesIn(title, TITLE, patterns)
    .filter(([, span]) => !isInHeading(span))
    .map(([kind, span]) => textFault(subject, kind, span));
}

function matchesIn(text: string, block: number, patterns: readonly Pattern[]): [Pattern, Span][] {
  const found: [Pattern, Span][] = [];
  for (const kind of patterns) {
    if (kind.hint?.test(text) === false) continue;
    // Not `matchAll`, which copies the pattern each time.
    kind.pattern.lastIndex = 0;
    let match = kind.pattern.exec(text);
    if (match === null || kind.unless?.test(text)) continue;
    // One past the limit, so that the cut is noticed and told.
    for (let seen = 0; match && seen <= LIMITS.textFindings; seen++, match = kind.pattern.exec(text)) {
      const [start, end] = [match.index, match.index + match[0].length];
      if (found.some(([, other]) => start < other.end && other.start < end)) continue;
      found.push([kind, { block, start, end }]);
      if (kind.oncePerBlock) break;
    }
  }
  return found;
}
