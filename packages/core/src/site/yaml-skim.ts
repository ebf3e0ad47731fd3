import { InputError } from '../input/input-error.ts';
import { asSettings, parseSettings } from './values.ts';

// A site has thousands of front matters, and a question needs a key or two of each. Parsing them all takes
// several times as long as reading them, so this finds the top-level keys and parses only the ones asked for.

export const NEEDS_PARSER: unique symbol = Symbol('needs the parser');

/** The value of a key in lower case, undefined when it is absent, or NEEDS_PARSER. */
export type YamlSkim = (key: string) => unknown;

/** A line that starts at the margin and is no comment or list item: a plain key, or else something unusual. */
const MARGIN_LINE = /\n(?![\s#]|-\s|$)(?:(\w[\w/.-]*):(?=\s))?/g;
/** Quotes and brackets may run on to a line at the margin, which then is no key. */
const LEFT_OPEN = /[ \t]*(?:"(?!(?:[^"\\\n]|\\.)*")|'(?!(?:[^'\n]|'')*'(?!'))|[[{](?!.*[\]}][ \t]*\r?\n))/y;
const PLAIN_WORD = /^[ \t]+([\w/][\w/.-]*)\s*$/;
const NOT_TEXT = /^(true|false|null)$/i;

/** `yaml` starts with a line end. Undefined when it is written in a way that only a parser can follow. */
export function skimYaml(yaml: string): YamlSkim | undefined {
  const keys: string[] = [];
  const starts: number[] = [];
  MARGIN_LINE.lastIndex = 0;
  for (let line = MARGIN_LINE.exec(yaml); line; line = MARGIN_LINE.exec(yaml)) {
    LEFT_OPEN.lastIndex = MARGIN_LINE.lastIndex;
    if (line[1] === undefined || LEFT_OPEN.test(yaml)) return undefined;
    keys.push(line[1].toLowerCase());
    starts.push(line.index + 1);
  }
  if (keys.length === 0) return undefined;
  return (key) => {
    const index = keys.lastIndexOf(key);
    return index === -1 ? undefined : valueOf(key, yaml.slice(starts[index], starts[index + 1]));
  };
}

function valueOf(key: string, entry: string): unknown {
  const word = PLAIN_WORD.exec(entry.slice(key.length + 1))?.[1];
  if (word !== undefined && !NOT_TEXT.test(word)) return word;
  try {
    return asSettings(parseSettings(entry, 'yaml', ''))[key];
  } catch (error) {
    // It may name an anchor that another key sets.
    if (error instanceof InputError) return NEEDS_PARSER;
    throw error;
  }
}
