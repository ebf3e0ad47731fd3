const TOKENS = /\*\*+|\[[^\]]{1,200}\]|\\.|[^]/g;

/**
 * Hugo's globs are not minimatch's: `**` crosses slashes wherever it stands, as in `/docs**` and `**.md`.
 * They come from front matter, so this tracks the positions reached and never backtracks.
 */
export function matchesHugoGlob(glob: string, text: string): boolean {
  const subject = text.toLowerCase();
  let reached = new Set([0]);
  const braces: { before: Set<number>; after: Set<number> }[] = [];
  for (const token of glob.toLowerCase().match(TOKENS) ?? []) {
    const brace = braces.at(-1);
    if (token === '{') {
      braces.push({ before: reached, after: new Set() });
    } else if (brace && (token === ',' || token === '}')) {
      for (const position of reached) brace.after.add(position);
      reached = token === ',' ? brace.before : brace.after;
      if (token === '}') braces.pop();
    } else {
      reached = advance(token, subject, reached);
    }
  }
  return reached.has(subject.length);
}

function advance(token: string, subject: string, reached: ReadonlySet<number>): Set<number> {
  const repeats = token.startsWith('*');
  const next = new Set(repeats ? reached : []);
  // A set that grows while it is walked is walked to its end, which is what repeats a star.
  for (const position of repeats ? next : reached) {
    const character = subject[position];
    if (character !== undefined && accepts(token, character)) next.add(position + 1);
  }
  return next;
}

function accepts(token: string, character: string): boolean {
  if (token.startsWith('**')) return true;
  if (token === '*' || token === '?') return character !== '/';
  if (!token.startsWith('[') || token.length === 1) return token.at(-1) === character;
  const negated = token[1] === '!';
  const ranges = [...token.slice(negated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/g)];
  return ranges.some(([, low = '', high = low]) => low <= character && character <= high) !== negated;
}
