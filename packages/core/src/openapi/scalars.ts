import { EVENT_ID, type ScalarEvent } from 'js-yaml';
import type { Collection, Node } from './tree.ts';

/** The way from the top of a spec to a value, last step first. */
export interface Trail {
  step: string | number;
  above: Trail | undefined;
}

/** `text` is in a listed field, `data` in an example, enum or default, and `other` anywhere else. */
export type Use = 'text' | 'data' | 'other';

/** Where a scalar is first put to each use. Through aliases it can have several. */
export type Uses = Partial<Record<Use, Trail>>;

/** What the keys of a map are: OpenAPI's keywords, names that the writer chose, or part of a payload. */
type Keys = 'keywords' | 'names' | 'link names' | 'link keywords' | 'payload';

const PAYLOADS = new Set([
  ...['example', 'x-example', 'x-examples', 'value', 'dataValue', 'serializedValue'],
  ...['default', 'enum', 'const'],
]);

/** A property may be called `example`, and a response `default`. */
const NAMED = new Set([
  ...['properties', 'patternProperties', 'dependentSchemas', 'dependencies', 'definitions', '$defs'],
  ...['schemas', 'responses', 'parameters', 'headers', 'requestBodies', 'callbacks', 'pathItems'],
  ...['securitySchemes', 'securityDefinitions', 'mediaTypes', 'encoding', 'variables'],
  ...['webhooks', 'x-webhooks', 'examples'],
]);

/** The wanted scalar values of a spec or fragment, each with what it is used for. */
export function scalarsOf(
  tree: Collection,
  fields: readonly string[],
  isWanted: (scalar: ScalarEvent) => boolean,
): Map<ScalarEvent, Uses> {
  const scalars = new Map<ScalarEvent, Uses>();

  function visit(node: Node, keys: Keys, use: Use, trail: Trail | undefined): void {
    if (node.type === EVENT_ID.SCALAR) {
      if (isWanted(node)) scalars.set(node, { [use]: trail, ...scalars.get(node) });
      return;
    }
    node.children.forEach((child, step) => {
      const below = { step, above: trail };
      if (keys === 'payload') visit(child, keys, 'data', below);
      else if (typeof step === 'number') visit(child, 'keywords', use, below);
      else {
        const inner = keysBelow(keys, step, child, tree);
        visit(child, inner, fields.includes(step) ? 'text' : inner === 'payload' ? 'data' : 'other', below);
      }
    });
    for (const merged of node.merged) visit(merged, keys, use, trail);
  }

  visit(tree, isMapOfDefinitions(tree) ? 'names' : 'keywords', 'other', undefined);
  return scalars;
}

export function isWholeSpec(tree: Collection): boolean {
  return tree.children.has('openapi') || tree.children.has('swagger');
}

function keysBelow(keys: Keys, key: string, child: Node, tree: Collection): Keys {
  if (keys === 'names') return 'keywords';
  if (keys === 'link names') return 'link keywords';
  if (keys === 'link keywords' && (key === 'parameters' || key === 'requestBody')) return 'payload';
  if (PAYLOADS.has(key) || (key === 'examples' && !holdsExampleObjects(child, tree))) return 'payload';
  return key === 'links' ? 'link names' : NAMED.has(key) ? 'names' : 'keywords';
}

/** Otherwise `examples` holds payloads: a schema's in a list, Swagger 2.0's by media type. */
function holdsExampleObjects(examples: Node, tree: Collection): boolean {
  if (examples.type !== EVENT_ID.MAPPING) return false;
  if (isWholeSpec(tree)) return tree.children.has('openapi');
  return ![...examples.children.keys()].some((name) => /^[\w*]+\/\S/.test(String(name)));
}

/** A fragment can be one object, or several schemas or responses by name. */
function isMapOfDefinitions({ children }: Collection): boolean {
  const isDefinition = (node: Node): boolean =>
    node.type === EVENT_ID.MAPPING && ['type', 'description', '$ref'].some((key) => node.children.has(key));
  const isOneObject = ['schema', 'items', 'properties'].some((key) => children.has(key));
  return children.size > 1 && !isOneObject && [...children.values()].every(isDefinition);
}

/** The key that holds a value, or the list that it is in. */
export function fieldOf(trail: Trail | undefined): string {
  return trail === undefined ? '' : typeof trail.step === 'string' ? trail.step : fieldOf(trail.above);
}

/** As RFC 9535 writes it: `$.paths['/write'].post.parameters[0].description`. */
export function jsonPath(trail: Trail | undefined): string {
  if (trail === undefined) return '$';
  const { step, above } = trail;
  if (typeof step === 'number') return `${jsonPath(above)}[${step}]`;
  if (/^[a-z_]\w*$/i.test(step)) return `${jsonPath(above)}.${step}`;
  return `${jsonPath(above)}['${step.replace(/['\\]/g, '\\$&')}']`;
}
