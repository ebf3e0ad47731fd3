import {
  constructFromEvents,
  CORE_SCHEMA,
  EVENT_ID,
  FAILSAFE_SCHEMA,
  getScalarValue,
  mergeTag,
  nullCoreTag,
  boolCoreTag,
  parseEvents,
  YAMLException,
  type Event,
} from 'js-yaml';
import { InputError, type Place } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { lineAt } from './lines.ts';

export type KeyPath = readonly (string | number)[];

/** A parsed YAML or JSON file that can still say where each value stood. */
export interface YamlDocument {
  /** Undefined for an empty file. */
  value: unknown;
  /** The place of the key or item at `path`, or of its nearest ancestor that is written out. */
  placeOf(path: KeyPath): Place;
}

export interface YamlOptions {
  /** Keep numbers as they were typed, so that `008672` and `1.10` survive. */
  numbersAsText?: boolean;
  /** Let the last of two equal keys win. */
  allowDuplicateKeys?: boolean;
  /** The line of the file on which `text` starts. */
  firstLine?: number;
}

const TYPED_SCHEMA = CORE_SCHEMA.withTags(mergeTag);
const TEXT_SCHEMA = FAILSAFE_SCHEMA.withTags(nullCoreTag, boolCoreTag, mergeTag);

export function parseYaml(text: string, file: string, options: YamlOptions = {}): YamlDocument {
  const linesAbove = (options.firstLine ?? 1) - 1;
  try {
    const events = parseEvents(text, { maxDepth: LIMITS.nesting });
    const documents = constructFromEvents(events, {
      source: text,
      schema: options.numbersAsText ? TEXT_SCHEMA : TYPED_SCHEMA,
      json: options.allowDuplicateKeys ?? false,
    }).filter((document) => document !== null);
    if (documents.length > 1) {
      throw new InputError('holds more than one YAML document. Remove the "---" between them.', { file });
    }
    if (events.some((event) => event.type === EVENT_ID.ALIAS)) refuseAliasBomb(documents[0], file);
    return {
      value: documents[0],
      placeOf: (path) => ({ file, line: linesAbove + lineAt(text, offsetOf(text, events, path)) }),
    };
  } catch (error) {
    throw error instanceof YAMLException ? yamlMistake(error, file, linesAbove) : error;
  }
}

export function yamlMistake(error: YAMLException, file: string, linesAbove: number = 0): InputError {
  return new InputError(
    `not valid YAML: ${error.reason}. Check the indentation there, and quote any text that holds ": ".`,
    {
      file,
      line: linesAbove + (error.mark?.line ?? 0) + 1,
    },
  );
}

export function aliasBomb(file: string): InputError {
  const limits = `${LIMITS.yamlValues} values or ${LIMITS.nesting} levels`;
  return new InputError(`its YAML aliases expand past the limit of ${limits}. Use fewer aliases.`, { file });
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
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

function offsetOf(text: string, events: readonly Event[], path: KeyPath): number {
  let node = 1;
  let offset = startOf(events[node]) ?? 0;
  for (const step of path) {
    const children = childrenOf(events, node);
    const inMapping = events[node]?.type === EVENT_ID.MAPPING;
    const position = inMapping
      ? children.findIndex(
          (child, index) => index % 2 === 0 && scalarText(text, events[child]) === String(step),
        )
      : Number(step);
    const [named, value] = [children[position], children[inMapping ? position + 1 : position]];
    if (named === undefined || value === undefined) break;
    offset = startOf(events[named]) ?? offset;
    node = value;
  }
  return offset;
}

function childrenOf(events: readonly Event[], parent: number): number[] {
  const children: number[] = [];
  for (let at = parent + 1, depth = opensCollection(events[parent]) ? 1 : 0; depth > 0; at++) {
    if (events[at]?.type === EVENT_ID.POP) depth--;
    else if (depth === 1) children.push(at);
    if (opensCollection(events[at])) depth++;
  }
  return children;
}

function opensCollection(event: Event | undefined): boolean {
  return event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE;
}

function scalarText(text: string, event: Event | undefined): string | undefined {
  return event?.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : undefined;
}

function startOf(event: Event | undefined): number | undefined {
  if (event?.type === EVENT_ID.SCALAR) return event.valueStart < 0 ? undefined : event.valueStart;
  if (event?.type === EVENT_ID.ALIAS) return event.anchorStart;
  return event && 'start' in event ? event.start : undefined;
}
