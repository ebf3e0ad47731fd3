import { memoize } from '../collections/maps.ts';
import { InputError } from '../input/input-error.ts';
import { escapeRegExp } from '../text/plain.ts';
import { parseSettings } from './parse-settings.ts';

// A site has thousands of front matters, and a question needs a key or two of each. Parsing them all takes
// several times as long as reading them, so this finds the top-level keys and parses only the ones asked for.

export const NEEDS_PARSER: unique symbol = Symbol('needs the parser');

const KEY = String.raw`\n\w[\w/.-]*:`;
const KEYS = new RegExp(KEY, 'g');
/** A line at the margin that is no comment, list item or plain key; an indented first line; a lone CR. */
const ODD_LINE =
  /\n(?![\s#]|-\s|$|\w[\w/.-]*:[ \t\r\n])|^(?:[ \t\r]*(?:#.*\r?)?\n)*[ \t]*(?<!\n)[^\s#]|\r(?!\n)/;
/** Quotes and brackets may run on to a line at the margin, which then is no key. */
const LEFT_OPEN = new RegExp(
  String.raw`\n[ \t]*(?:- +)*(?:[\w/.-]+:[ \t]*)?(?:"(?!(?:[^"\\\n]|\\.)*")|'(?!(?:[^'\n]|'')*'(?!'))|[[{](?!.*[\]}][ \t]*\r?\n))`,
);
const PLAIN_WORD = /^[ \t]+([a-z/][\w/.-]*)[ \t\r\n]*$/i;
/** As aliases nearly always are written. */
const LIST_OF_PATHS = /^[ \t]*\r?\n( *- )\/[\w/.-]*\r?\n(?:\1\/[\w/.-]*\r?\n)*$/;
const NOT_TEXT = /^(true|false|null)$/i;

const entryOf = memoize((key: string) => ({
  start: `\n${key}:`,
  whole: new RegExp(String.raw`(?<=\n)${escapeRegExp(key)}:[^]*?\n(?=\w|$)`, 'gi'),
}));

/** All the top-level keys, for `skimValue`. Undefined when only a parser can follow how `yaml` is written. */
export function skimKeys(yaml: string): string | undefined {
  return ODD_LINE.test(yaml) || LEFT_OPEN.test(yaml) ? undefined : yaml.match(KEYS)?.join('').toLowerCase();
}

/** The value of a key in lower case, undefined when it is absent, or NEEDS_PARSER. `yaml` starts with a line end. */
export function skimValue(yaml: string, keys: string, key: string): unknown {
  const { start, whole } = entryOf(key);
  return keys.includes(start) ? valueOf(key, yaml.match(whole)?.at(-1) ?? '') : undefined;
}

function valueOf(key: string, entry: string): unknown {
  const word = PLAIN_WORD.exec(entry.slice(key.length + 1))?.[1];
  if (word !== undefined && !NOT_TEXT.test(word)) return word;
  const list = entry.slice(key.length + 1);
  if (LIST_OF_PATHS.test(list)) return list.match(/\/\S*/g);
  try {
    return parseSettings(entry, 'yaml', '')[key];
  } catch (error) {
    // It may name an anchor that another key sets.
    if (error instanceof InputError) return NEEDS_PARSER;
    throw error;
  }
}
