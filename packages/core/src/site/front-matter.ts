import { decodeText } from '../input/encoding.ts';
import { InputError } from '../input/input-error.ts';
import { LIMITS } from '../input/limits.ts';
import { lineAt } from '../input/lines.ts';
import { isMapping } from '../input/yaml.ts';
import { asSettings, parseSettings, type Format, type Settings } from './values.ts';
import { NEEDS_PARSER, skimYaml, type YamlSkim } from './yaml-skim.ts';

/** Where a file's front matter is. */
export interface FrontMatterSpan {
  format: Format;
  start: number;
  /** Undefined when it is never closed. */
  end?: number;
  bodyStart: number;
}

const CLOSING_FENCE = Buffer.from('\n---');

export function findFrontMatter(text: string): FrontMatterSpan | undefined {
  // `{{` opens a shortcode, not JSON.
  const [opening, fence] = /^\s*(?:(---|\+\+\+)(?=[ \t]*\r?\n)|(?=\{\s*["}]))/.exec(text) ?? [];
  if (opening === undefined) return undefined;
  const start = opening.length;
  if (fence === undefined) {
    const end = endOfJson(text, start);
    return { format: 'json', start, end, bodyStart: end ?? 0 };
  }
  const format = fence === '---' ? 'yaml' : 'toml';
  const closing = text.indexOf(`\n${fence}`, start);
  return closing === -1
    ? { format, start, bodyStart: 0 }
    : { format, start, end: closing + 1, bodyStart: closing + 4 };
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
  readonly #skim: YamlSkim | undefined;
  #parsed: Settings | InputError | undefined;

  /** `readAll` is for the rare front matter that runs past `firstBytes`. */
  constructor(file: string, firstBytes: Buffer, readAll: () => Buffer) {
    this.#file = file;
    // Most front matter ends at the first such fence, and what follows need not be decoded or kept.
    const fence = firstBytes.indexOf(CLOSING_FENCE);
    this.#head = decodeText(fence === -1 ? firstBytes : firstBytes.subarray(0, fence + CLOSING_FENCE.length));
    this.#span = findFrontMatter(this.#head);
    if (this.#span ? this.#span.end === undefined : /^\s*---$/.test(this.#head)) {
      this.#head = decodeText(readAll());
      this.#span = findFrontMatter(this.#head);
    }
    const { format, start, end = Infinity } = this.#span ?? {};
    if (format === 'yaml' && end <= LIMITS.frontMatterCharacters)
      this.#skim = skimYaml(this.#head.slice(start, end));
  }

  get isPresent(): boolean {
    return this.#span !== undefined;
  }

  /** `key` is in lower case. Broken front matter gives what can still be read of it. */
  get(key: string): unknown {
    const skimmed = this.#skim ? this.#skim(key) : NEEDS_PARSER;
    if (skimmed !== NEEDS_PARSER) return skimmed;
    const parsed = this.#parse();
    return parsed instanceof InputError ? undefined : parsed[key];
  }

  lineOf(key: string): number | undefined {
    const offset = this.#head
      .slice(0, this.#span?.end ?? 0)
      .search(new RegExp(`^[ \\t]*["']?${key}["']?[ \\t]*[:=]`, 'im'));
    return offset === -1 ? undefined : lineAt(this.#head, offset);
  }

  /** Parses all of it, and returns what is wrong. */
  mistake(): InputError | undefined {
    const parsed = this.#parse();
    return parsed instanceof InputError ? parsed : undefined;
  }

  #parse(): Settings | InputError {
    try {
      return (this.#parsed ??= asSettings(this.#span && parseSpan(this.#head, this.#span, this.#file)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return (this.#parsed = error);
    }
  }
}

function parseSpan(text: string, { format, start, end }: FrontMatterSpan, file: string): unknown {
  const line = lineAt(text, start);
  if (end === undefined) {
    const closing = { yaml: '---', toml: '+++', json: '}' }[format];
    throw new InputError(`never closed. End it with a line that says ${closing}.`, { file, line });
  }
  if (end > LIMITS.frontMatterCharacters) {
    throw new InputError(
      `over the limit of ${LIMITS.frontMatterCharacters} characters. Move the data to a data file.`,
      { file, line },
    );
  }
  const value = parseSettings(text.slice(start, end), format, file, line);
  if (value === undefined || isMapping(value)) return value;
  throw new InputError('not a map. Write it as lines like "title: Install".', { file, line: line + 1 });
}
