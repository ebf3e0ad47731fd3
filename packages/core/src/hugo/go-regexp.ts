const POSIX_CLASSES: Record<string, string> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  ascii: String.raw`\x00-\x7F`,
  blank: String.raw`\t `,
  cntrl: String.raw`\x00-\x1F\x7F`,
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: String.raw`!-\/:-@\[-\x60\{-~`,
  space: String.raw`\t-\r `,
  upper: 'A-Z',
  word: String.raw`\w`,
  xdigit: '0-9A-Fa-f',
};

const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];

const ESCAPE = String.raw`\\Q.*?(?:\\E|$)|\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\.`;
const POSIX_CLASS = String.raw`\[:\^?[a-z]+:\]`;
const SET_MEMBER = new RegExp(`${POSIX_CLASS}|${ESCAPE}|.`, 'gsu');
/** An escape, a set, a group's opening with its flags or name, a count, or any other character. */
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[\^?\]?(?:${POSIX_CLASS}|\\.|[^\]\\])*\]|\(\?(?:[imsU-]*[:)]|P?<\w+>)|\{\d+,?\d*\}|.`,
  'gsu',
);

/** A regular expression in Go's syntax, for testing paths. Throws a SyntaxError for one that is malformed. */
export function goRegExp(pattern: string): RegExp {
  // Node 20 cannot turn a flag on for a part of a pattern, so each letter is spelt in both cases instead.
  const folds = [false];
  const source = pattern.replace(TOKEN, (token) => {
    const fold = folds.at(-1) ?? false;
    if (token.startsWith('(')) {
      const [, on = '', off = '', end] = /^\(\?([imsU]*)-?([imsU]*)([:)])$/.exec(token) ?? [];
      if (end === ')') folds.pop();
      folds.push(on.includes('i') || (fold && !off.includes('i')));
      return end === ')' ? '' : '(?:';
    }
    if (token === ')' && folds.length > 1) folds.pop();
    if (token.startsWith('[') && token.length > 1) return setOf(token, fold);
    if (token.startsWith('\\Q'))
      return [...token.slice(2).replace(/\\E$/, '')].map((one) => literal(one, fold)).join('');
    if (token.startsWith('\\')) return escapeOf(token);
    return /^([.*+?|^$)[]|\{.+)$/.test(token) ? token : literal(token, fold);
  });
  return new RegExp(source, 'u');
}

function literal(character: string, fold: boolean): string {
  const [lower, upper] = [character.toLowerCase(), character.toUpperCase()];
  return fold && lower !== upper
    ? `[${lower}${upper}]`
    : /\w/.test(character)
      ? character
      : byCode(character);
}

/** With the `u` flag, JavaScript refuses a needless backslash and a lone brace. A code is always safe. */
function byCode(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

function escapeOf(token: string): string {
  const [, letter = '', rest = ''] = /^\\(.)\{?(.*?)\}?$/su.exec(token) ?? [];
  if (letter === 'A') return '^';
  if (letter === 'z') return '$';
  if (letter === 'x') return `\\u{${rest}}`;
  if (letter.toLowerCase() !== 'p') return /[a-z\d]/i.test(letter) ? token : byCode(letter);
  const name = rest.replace(/^\^/, '');
  const isNegated = (letter === 'P') !== rest.startsWith('^');
  return `\\${isNegated ? 'P' : 'p'}{${name.length > 2 && name !== 'Any' ? `Script=${name}` : name}}`;
}

/** As one of several alternatives, since JavaScript cannot put a negated class such as `[:^alpha:]` in a set. */
function setOf(token: string, fold: boolean): string {
  const isNegated = token.startsWith('[^');
  const alternatives: string[] = [];
  const members = token.slice(isNegated ? 2 : 1, -1).replace(SET_MEMBER, (member) => {
    if (member.length === 1) return member === '-' ? member : literal(member, false);
    if (!member.startsWith('[')) return member.startsWith('\\') ? escapeOf(member) : member;
    const ranges = POSIX_CLASSES[member.replace(/\W/g, '')];
    if (ranges === undefined) throw new SyntaxError(`${member} is not a character class`);
    alternatives.push(member.startsWith('[:^') ? `[^${ranges}]` : `[${ranges}]`);
    return '';
  });
  // A dash beside a class such as `\w` is a dash to Go, and a mistake to JavaScript.
  alternatives.push(`[${members.replace(/(?<=\\[dsw])-|-(?=\\[dsw])/gi, byCode)}]`);
  if (fold) {
    const either = new RegExp(alternatives.join('|'), 'iu');
    alternatives.push(`[${LETTERS.filter((letter) => either.test(letter)).join('')}]`);
  }
  return `(?:(?${isNegated ? '!' : '='}${alternatives.join('|')})[^])`;
}
