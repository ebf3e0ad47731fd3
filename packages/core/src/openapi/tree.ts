import { getHeapStatistics } from 'node:v8';
import { EVENT_ID, getScalarValue, type AliasEvent, type Event, type ScalarEvent } from 'js-yaml';
import { InputError } from '../input/input-error.ts';
import { LIMITS } from '../input/limits.ts';
import { aliasBomb, mistakeAt, parseYamlEvents } from '../input/yaml-events.ts';
import { refuseMalformedJson } from '../input/strict-json.ts';

/** A spec as it is written: scalars keep their place in the text, and an alias is the node that it names. */
export type Node = ScalarEvent | Collection;

export interface Collection {
  type: typeof EVENT_ID.MAPPING | typeof EVENT_ID.SEQUENCE;
  /** By key, or by index in a list. */
  children: Map<string | number, Node>;
  /** The maps that `<<` brings in. */
  merged: Node[];
  /** How many values and levels it holds once aliases are expanded. */
  values: number;
  levels: number;
}

/** Throws an InputError, with the line, unless the text is one YAML or JSON map or list. */
export function parseTree(text: string, file: string): Collection {
  refuseDense(text, file);
  // First, so that a mistake in JSON is not worded as one in YAML.
  if (/\.json$/i.test(file) && text.trim() !== '') refuseMalformedJson(text, file);
  const events = parseYamlEvents({ text, file });
  const [tree, second] = readDocuments(events, text, file).filter((node) => !isEmpty(node));
  if (tree === undefined || tree.type === EVENT_ID.SCALAR) {
    const found = tree === undefined ? 'is empty' : 'holds no YAML or JSON map';
    throw new InputError(`the file ${found}. Leave it out of the specs.`, { file, line: 1 });
  }
  if (second !== undefined) {
    throw new InputError('holds more than one YAML document. Remove the "---" between them.', { file });
  }
  return tree;
}

/** Running out of memory cannot be caught, so values are counted roughly, by what parts them, beforehand. */
function refuseDense(text: string, file: string): void {
  const fitting = Math.floor(getHeapStatistics().heap_size_limit / LIMITS.specValueBytes / 1000) * 1000;
  const limit = Math.min(LIMITS.yamlValues, fitting);
  if (text.length <= limit) return;
  const separator = /,?\r?\n(?: *- )?|[,[{\r]|- /g;
  let values = 1;
  while (values <= limit && separator.test(text)) values++;
  if (values <= limit) return;
  const fix =
    limit < LIMITS.yamlValues
      ? ' that fit in this memory. Split the file, or give Node more with NODE_OPTIONS=--max-old-space-size=4096.'
      : '. Split the file.';
  throw new InputError(`it is over the limit of ${limit} lines and values${fix}`, { file });
}

function readDocuments(events: readonly Event[], text: string, file: string): Node[] {
  const anchors = new Map<string, Node>();
  let next = 0;

  const mistake = (problem: string, offset: number): InputError => mistakeAt({ text, file }, offset, problem);

  function readAlias({ anchorStart, anchorEnd }: AliasEvent): Node {
    const name = text.slice(anchorStart, anchorEnd);
    const node = anchors.get(name);
    if (node) return node;
    throw mistake(`"*${name}" names no anchor that ends above it. Define "&${name}" first.`, anchorStart);
  }

  function readCollection(type: Collection['type']): Collection {
    const collection: Collection = { type, children: new Map(), merged: [], values: 1, levels: 1 };
    while (events[next]?.type !== EVENT_ID.POP) {
      const key = type === EVENT_ID.MAPPING ? readKey(collection) : collection.children.size;
      const child = readNode();
      if (key === '<<') collection.merged.push(...(isList(child) ? child.children.values() : [child]));
      else collection.children.set(key, child);
      collection.values += child.type === EVENT_ID.SCALAR ? 1 : child.values;
      if (child.type !== EVENT_ID.SCALAR) collection.levels = Math.max(collection.levels, child.levels + 1);
    }
    next++;
    const isExpandedFar = collection.values > LIMITS.yamlValues || collection.levels > LIMITS.nesting;
    if (isExpandedFar && anchors.size > 0) throw aliasBomb(file);
    return collection;
  }

  function readKey(mapping: Collection): string | number {
    const node = readNode();
    // `{{ name }}` in a template makes a map a key. It names no field, so its position will do.
    if (node.type !== EVENT_ID.SCALAR) return mapping.children.size;
    const key = getScalarValue(text, node);
    if (!mapping.children.has(key)) return key;
    throw mistake(`the key "${key}" is there twice. Remove one.`, node.valueStart);
  }

  function readNode(): Node {
    const event = events[next++];
    if (event?.type === EVENT_ID.ALIAS) return readAlias(event);
    if (event === undefined || !('anchorStart' in event))
      throw new Error('The YAML events hold no node here.');
    const node = event.type === EVENT_ID.SCALAR ? event : readCollection(event.type);
    if (event.anchorStart >= 0) anchors.set(text.slice(event.anchorStart, event.anchorEnd), node);
    return node;
  }

  const documents: Node[] = [];
  // Each document is an opening event, one node and a closing event.
  while (next++ < events.length) {
    documents.push(readNode());
    next++;
  }
  return documents;
}

function isList(node: Node): node is Collection & { type: typeof EVENT_ID.SEQUENCE } {
  return node.type === EVENT_ID.SEQUENCE;
}

function isEmpty(node: Node): boolean {
  return node.type === EVENT_ID.SCALAR && node.valueStart < 0;
}
