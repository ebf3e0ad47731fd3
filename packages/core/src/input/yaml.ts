import {
  boolCoreTag,
  constructFromEvents,
  CORE_SCHEMA,
  EVENT_ID,
  FAILSAFE_SCHEMA,
  mergeTag,
  nullCoreTag,
  YAMLException,
  type Event,
  type Schema,
} from 'js-yaml';
import { InputError, type Place } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { lineAt } from './lines.ts';
import {
  aliasBomb,
  MISPLACED_NBSP,
  mistakeAt,
  parseYamlEvents,
  yamlMistake,
  type YamlSource,
} from './yaml-events.ts';
import { offsetOf, type KeyPath } from './yaml-offsets.ts';

export type { KeyPath };

/** A parsed YAML or JSON file that can still say where each value stood. */
export interface YamlDocument {
  /** Undefined for an empty file. */
  value: unknown;
  /** The place of the key or item at `path`, or of its nearest ancestor that is written out. */
  placeOf(path: KeyPath): Place;
}

export interface YamlOptions {
  /** How unquoted values are typed. Default: as YAML 1.2 types them. */
  schema?: Schema;
  /** For a file that Hugo reads: any tag passes, and only the first document counts. */
  likeHugo?: boolean;
  /** Let the last of two equal keys win. */
  allowDuplicateKeys?: boolean;
  /** The line of the file on which `text` starts. */
  firstLine?: number;
}

const TYPED_SCHEMA = CORE_SCHEMA.withTags(mergeTag);
/** Keeps numbers as they were typed, so that `008672` and `1.10` survive. */
export const NUMBERS_AS_TEXT: Schema = FAILSAFE_SCHEMA.withTags(nullCoreTag, boolCoreTag, mergeTag);

export function parseYaml(written: string, file: string, options: YamlOptions = {}): YamlDocument {
  const { schema = TYPED_SCHEMA, likeHugo = false, allowDuplicateKeys = false, firstLine = 1 } = options;
  // Hugo would not read it so, and then the mistake must show.
  const text = likeHugo ? written : withOrdinarySpaces(written);
  const source = { text, file, firstLine };
  const events = parseYamlEvents(source, likeHugo);
  dropTags(events, text, likeHugo);
  if (!likeHugo) refuseAnchorForAlias(events, source);
  try {
    const documents = constructFromEvents(events, { source: text, schema, json: allowDuplicateKeys });
    const [value, second] = documents.filter((document) => document !== null);
    if (second !== undefined && !likeHugo) {
      throw new InputError('holds more than one YAML document. Remove the "---" between them.', { file });
    }
    if (events.some((event) => event.type === EVENT_ID.ALIAS)) refuseAliasBomb(value, file);
    return {
      value,
      placeOf: (path) => ({ file, line: firstLine - 1 + lineAt(text, offsetOf(text, events, path)) }),
    };
  } catch (error) {
    throw error instanceof YAMLException ? yamlMistake(error, source) : error;
  }
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Text pasted from a web page or a chat has non-breaking spaces where its writer saw spaces. */
function withOrdinarySpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  return text.replace(MISPLACED_NBSP, (start) => start.replaceAll('\u00a0', ' '));
}

/**
 * A tag such as `!!float` or `!!set` adds nothing that we use, and `!!str` needs no schema. Outside Hugo's files a
 * local tag stays, to be refused: it is an unquoted `!glob`.
 */
function dropTags(events: readonly Event[], text: string, likeHugo: boolean): void {
  for (const event of events) {
    if (!('tagStart' in event) || event.tagStart < 0) continue;
    const tag = text.slice(event.tagStart, event.tagEnd);
    if (/^!!(int|float|bool|null)$/.test(tag)) event.tagStart = event.tagEnd = -1;
    // What is left, a lone `!`, means text, a list or a map, as it is written.
    else if (likeHugo || tag.startsWith('!!')) event.tagEnd = event.tagStart + 1;
  }
}

/** `color: &red`, typed for `color: *red`, is valid YAML for an empty value. */
function refuseAnchorForAlias(events: readonly Event[], source: YamlSource): void {
  const defined = new Set<string>();
  for (const event of events) {
    if (!('tagStart' in event) || event.anchorStart < 0) continue;
    const name = source.text.slice(event.anchorStart, event.anchorEnd);
    if (defined.has(name) && event.type === EVENT_ID.SCALAR && event.valueStart < 0) {
      const problem = `"&${name}" defines that anchor again, with no value. To use it, write "*${name}".`;
      throw mistakeAt(source, event.anchorStart, problem);
    }
    defined.add(name);
  }
}

/** Aliases share one value, so a small file can be vast, or endless, to whoever walks it. */
function refuseAliasBomb(document: unknown, file: string): void {
  let values = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++values > LIMITS.yamlValues || depth > LIMITS.nesting) throw aliasBomb(file);
    if (typeof value === 'object' && value !== null)
      for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(document, 0);
}
