// The one place where YAML text is parsed. js-yaml 5 keeps to the letter of YAML 1.2, and the real readers of our
// files, Hugo and js-yaml 4, do not. So patches/js-yaml@5.6.0.patch has it take brackets and quoted lines at any
// indentation, and a comment with no space before it. The text is never rewritten, so offsets and lines hold.
import { EVENT_ID, parseEvents, YAMLException, type Event } from 'js-yaml';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { lineAt } from './lines.ts';

export interface YamlSource {
  text: string;
  file: string;
  /** The line of the file on which `text` starts. */
  firstLine?: number;
}

/** After a key's colon, after a dash or as indentation, where it looks like a space and is none to YAML. */
export const MISPLACED_NBSP: RegExp = /^[ \t\u00a0]*(?:-[ \u00a0]+)*(?:[\w./:-]+:\u00a0+(?!.*:(?: |$)))?/gm;

/** `likeHugo` also takes control characters, and a value on the next line that is level with its key. */
export function parseYamlEvents(source: YamlSource, likeHugo: boolean = false): Event[] {
  try {
    // The parser counts a value and a possible key as levels too.
    const events = parseEvents(source.text, { maxDepth: LIMITS.nesting + 2, likeHugo });
    refuseDeepNesting(events, source);
    return events;
  } catch (error) {
    throw error instanceof YAMLException ? yamlMistake(error, source) : error;
  }
}

export function mistakeAt(
  { text, file, firstLine = 1 }: YamlSource,
  offset: number,
  problem: string,
): InputError {
  return new InputError(problem, { file, line: firstLine - 1 + lineAt(text, offset) });
}

export function yamlMistake({ reason, mark }: YAMLException, source: YamlSource): InputError {
  const offset = mark?.position ?? 0;
  if (reason.startsWith('nesting exceeded')) return tooDeep(source, offset);
  if (reason === 'duplicated mapping key') {
    const key = /^[^:"'\r\n]*/.exec(source.text.slice(offset))?.[0].trim();
    return mistakeAt(source, offset, `not valid YAML: the key "${key}" is there twice. Remove one.`);
  }
  const fence = source.text.search(/^```/m);
  if (fence !== -1)
    return mistakeAt(source, fence, 'not valid YAML: this line is a Markdown code fence. Remove it.');
  const line = source.text.slice(source.text.lastIndexOf('\n', offset - 1) + 1);
  const fix = /^ *\t/.test(line)
    ? 'Indent with spaces, not tabs.'
    : 'Check the indentation there, and quote any text that holds ": ".';
  return nbspMistake(source, offset) ?? mistakeAt(source, offset, `not valid YAML: ${reason}. ${fix}`);
}

/** A non-breaking space on the line at `offset` or the one before, since the parser may stumble a line late. */
export function nbspMistake(source: YamlSource, offset: number): InputError | undefined {
  const { text } = source;
  const lineStart = text.lastIndexOf('\n', offset - 1);
  const from = text.lastIndexOf('\n', lineStart - 1) + 1;
  const to = text.indexOf('\n', offset);
  const starts = [...text.slice(from, to === -1 ? undefined : to).matchAll(MISPLACED_NBSP)];
  const found = starts.find(([start]) => start.includes('\u00a0'));
  const problem =
    'not valid YAML: this line has a non-breaking space (U+00A0). Type an ordinary space in its place.';
  return found && mistakeAt(source, from + found.index, problem);
}

export function aliasBomb(file: string): InputError {
  const limits = `${LIMITS.yamlValues} values or ${LIMITS.nesting} levels`;
  return new InputError(`its YAML aliases expand past the limit of ${limits}. Use fewer aliases.`, { file });
}

function refuseDeepNesting(events: readonly Event[], source: YamlSource): void {
  let depth = 0;
  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) depth = 0;
    else if (event.type === EVENT_ID.POP) depth--;
    else if ('start' in event && ++depth > LIMITS.nesting) throw tooDeep(source, event.start);
  }
}

function tooDeep(source: YamlSource, offset: number): InputError {
  return mistakeAt(source, offset, `nested deeper than the limit of ${LIMITS.nesting} levels. Flatten it.`);
}
