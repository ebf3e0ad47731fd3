import { memoize } from '../collections/maps.ts';
import { decodeText, encodingOf } from '../input/encoding.ts';
import { InputError } from '../input/input-error.ts';
import { LIMITS } from '../input/limits.ts';
import { lineAt } from '../input/lines.ts';
import { escapeRegExp } from '../text/plain.ts';
import { parseSettings, type Format } from './parse-settings.ts';
import { asSettings, type Settings } from './values.ts';
import { NEEDS_PARSER, skimKeys, skimValue } from './yaml-skim.ts';

/** Where a file's front matter is. */
export interface FrontMatterSpan {
  format: Format;
  start: number;
  /** Undefined when it is never closed. */
  end?: number;
  bodyStart: number;
}

interface Skim {
  yaml: string;
  keys: string;
}

const CLOSING_FENCE = Buffer.from('\n---');

/** In TOML a key can be followed by a dot or a bracket too. */
const keyPattern = memoize((key: string) => new RegExp(`\\b${escapeRegExp(key)}["']?[ \\t]*[:=.\\]]`, 'i'));

export function findFrontMatter(text: string): FrontMatterSpan | undefined {
  // Hugo asks for no line end after a fence, so a comment or even a key may follow it.
  const opening = /^[ \t\r\n\uFEFF]*(?:(---|\+\+\+)|(?=\{\s*["}]|#\+))/.exec(text);
  if (!opening) return undefined;
  const start = opening[0].length;
  const fence = opening[1];
  if (text.startsWith('#+', start) && fence === undefined) {
    const last = text.slice(start).search(/\n(?!#\+)|$/);
    return { format: 'org', start, end: start + last, bodyStart: start + last };
  }
  if (fence === undefined) {
    const end = endOfJson(text, start);
    return { format: 'json', start, end, bodyStart: end ?? 0 };
  }
  const format = fence === '---' ? 'yaml' : 'toml';
  const closing = text.slice(start).search(format === 'yaml' ? /[\r\n]---/ : /[\r\n]\+\+\+/);
  return closing === -1
    ? { format, start, bodyStart: 0 }
    : { format, start, end: start + closing + 1, bodyStart: start + closing + 4 };
}

function endOfJson(text: string, start: number): number | undefined {
  for (let at = start, depth = 0, inString = false; at < text.length; at++) {
    if (text[at] === '"') inString = !inString;
    else if (inString) at += text[at] === '\\' ? 1 : 0;
    else if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return undefined;
}

/** A content file's front matter, parsed no further than the keys that are asked for. */
export class FrontMatter {
  readonly #file: string;
  readonly #head: string;
  readonly #span: FrontMatterSpan | undefined;
  readonly #unreadable: InputError | undefined;
  #skim: Skim | null | undefined;
  #parsed: Settings | undefined;

  constructor(file: string, bytes: Buffer) {
    this.#file = file;
    // Most front matter ends at the first such fence, and what follows need not be decoded or kept.
    const fence = bytes.indexOf(CLOSING_FENCE);
    this.#head = decodeText(bytes, fence === -1 ? undefined : fence + CLOSING_FENCE.length);
    this.#span = findFrontMatter(this.#head);
    if (this.#span && (this.#span.end === undefined || this.#span.format === 'org')) {
      this.#head = decodeText(bytes);
      this.#span = findFrontMatter(this.#head);
    }
    this.#unreadable = whyUnreadable(bytes, this.#span ? '' : this.#head, file);
    if (!this.#span) this.#head = '';
  }

  /** As written, from the start of the file. '' when there is none. */
  get text(): string {
    return this.#head.slice(0, this.#span?.bodyStart);
  }

  get isPresent(): boolean {
    return this.#span !== undefined;
  }

  /** `key` is in lower case. Broken front matter gives what can still be read of it. */
  get(key: string): unknown {
    if (!this.#span) return undefined;
    if (this.#skim === undefined) this.#skim = skimOf(this.#head, this.#span);
    const skimmed = this.#skim ? skimValue(this.#skim.yaml, this.#skim.keys, key) : NEEDS_PARSER;
    if (skimmed !== NEEDS_PARSER) return skimmed;
    return this.all()[key];
  }

  all(): Settings {
    if (!this.#parsed) {
      const parsed = this.#parse(false);
      this.#parsed = parsed instanceof InputError ? asSettings({}) : parsed;
    }
    return this.#parsed;
  }

  /** Whether a key is written anywhere in it, at any depth. A quick way to rule one out. */
  mentions(key: string): boolean {
    return this.#span !== undefined && keyPattern(key).test(this.#head);
  }

  lineOf(key: string): number | undefined {
    const written = this.#head.slice(0, this.#span?.end ?? 0);
    // A key at the margin is the page's own, and one of the same name further in may be a menu's.
    const offset = ['^["\'[]*', '']
      .map((before) => written.search(new RegExp(before + keyPattern(key).source, 'im')))
      .find((found) => found !== -1);
    return offset === undefined ? undefined : lineAt(written, offset);
  }

  /** Parses all of it, and returns what is wrong. */
  mistake(): InputError | undefined {
    const parsed = this.#unreadable ?? this.#parse(true);
    if (parsed instanceof InputError) return parsed;
    this.#parsed = parsed;
    return undefined;
  }

  #parse(refuseDuplicateKeys: boolean): Settings | InputError {
    try {
      return this.#span ? parseSpan(this.#head, this.#span, this.#file, refuseDuplicateKeys) : asSettings({});
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error;
    }
  }
}

/** What keeps Hugo from finding where a file's text starts. `body` is how a file with no front matter starts. */
function whyUnreadable(bytes: Buffer, body: string, file: string): InputError | undefined {
  if (encodingOf(bytes) !== 'utf8') {
    return new InputError('in UTF-16, which Hugo does not read. Save the file as UTF-8.', { file, line: 1 });
  }
  const [start, sign] = /^[ \t\r\n]*([-+{])/.exec(body) ?? [];
  if (start === undefined) return undefined;
  const problem = `missing, so Hugo takes the "${sign}" here for its start, and stops. Begin the file with two lines that say ---.`;
  return new InputError(problem, { file, line: lineAt(body, start.length - 1) });
}

/** Null when it takes the parser. */
function skimOf(text: string, { format, start, end = Infinity }: FrontMatterSpan): Skim | null {
  if (format !== 'yaml' || end > LIMITS.frontMatterCharacters) return null;
  const yaml = text.slice(start, end);
  const keys = skimKeys(yaml);
  return keys === undefined ? null : { yaml, keys };
}

function parseSpan(
  text: string,
  { format, start, end }: FrontMatterSpan,
  file: string,
  refuseDuplicateKeys: boolean,
): Settings {
  const line = lineAt(text, start);
  if (end === undefined) {
    const closing = format === 'json' ? '}' : text.slice(start - 3, start);
    throw new InputError(`never closed. End it with a line that says ${closing}.`, { file, line });
  }
  if (end > LIMITS.frontMatterCharacters) {
    throw new InputError(
      `over the limit of ${LIMITS.frontMatterCharacters} characters. Move the data to a data file.`,
      { file, line },
    );
  }
  return parseSettings(text.slice(start, end), format, file, { firstLine: line, refuseDuplicateKeys });
}
