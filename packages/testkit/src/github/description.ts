// GitHub's own description of its REST API, which keeps the loopback GitHub and its callers honest.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv, type ValidateFunction } from 'ajv';

export interface Schema {
  $ref?: string;
  type?: string;
  nullable?: boolean;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
}
interface Payload {
  $ref?: string;
  content?: { 'application/json'?: { schema?: Schema } };
}
interface Operation {
  parameters?: { $ref?: string; name?: string; in?: string; schema?: Schema }[];
  requestBody?: Payload;
  responses: Record<string, Payload | undefined>;
}
interface Description {
  paths: Record<string, Record<string, Operation | undefined> | undefined>;
  components: Record<string, Record<string, unknown> | undefined>;
}

let parsed: Description | undefined;
const ajv = new Ajv({
  strict: false,
  validateFormats: false,
  validateSchema: false,
  inlineRefs: false,
  code: { optimize: false },
});
const registered = new Set<string>();
const validators = new WeakMap<Schema, ValidateFunction>();

function description(): Description {
  const file = '@octokit/openapi/generated/api.github.com.json';
  parsed ??= JSON.parse(readFileSync(createRequire(import.meta.url).resolve(file), 'utf8')) as Description;
  return parsed;
}

export function dereference<Part extends { $ref?: string }>(part: Part): Part {
  if (part.$ref === undefined) return part;
  const [, , section = '', name = ''] = part.$ref.split('/');
  const target = description().components[section]?.[name];
  if (target === undefined) throw new Error(`GitHub's description has no ${part.$ref}.`);
  return target as Part;
}

/** What is wrong with a request to an endpoint such as `GET /repos/{owner}/{repo}/labels`. */
export function requestProblem(endpoint: string, query: URLSearchParams, body: unknown): string | undefined {
  const { parameters = [], requestBody } = operationAt(endpoint);
  for (const [name, value] of query) {
    const parameter = parameters
      .map(dereference)
      .find((known) => known.name === name && known.in === 'query');
    if (!parameter) return `there is no query parameter "${name}"`;
    const typed = parameter.schema?.type === 'integer' ? Number(value) : value;
    const problem = mismatch(parameter.schema, typed, name);
    if (problem) return problem;
  }
  return requestBody && mismatch(schemaOf(requestBody), body ?? {}, 'body');
}

export function replyProblem(endpoint: string, status: number, body: unknown): string | undefined {
  const response = operationAt(endpoint).responses[status];
  // The description lists few of the errors that an endpoint can give.
  if (!response) return status < 400 ? `the status cannot be ${status}` : undefined;
  return mismatch(schemaOf(response), body, 'reply');
}

function operationAt(endpoint: string): Operation {
  const [method = '', path = ''] = endpoint.split(' ');
  const operation = description().paths[path]?.[method.toLowerCase()];
  if (!operation) throw new Error(`GitHub's description has no ${endpoint}.`);
  return operation;
}

function schemaOf(payload: Payload): Schema | undefined {
  return dereference(payload).content?.['application/json']?.schema;
}

function mismatch(schema: Schema | undefined, value: unknown, name: string): string | undefined {
  if (!schema) return undefined;
  const validate = validators.get(schema) ?? ajv.compile(toJsonSchema(schema) as object);
  validators.set(schema, validate);
  return validate(value) ? undefined : ajv.errorsText(validate.errors, { dataVar: name });
}

/** Spells OpenAPI's `nullable` as JSON Schema does, and hands Ajv only the components that are in use. */
function toJsonSchema(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(toJsonSchema);
  if (typeof node !== 'object' || node === null) return node;
  const { $ref, nullable, ...rest } = node as Schema;
  if ($ref !== undefined) {
    const id = $ref.slice($ref.lastIndexOf('/') + 1);
    if (!registered.has(id)) {
      registered.add(id);
      ajv.addSchema(toJsonSchema(dereference({ $ref })) as object, id);
    }
    return { $ref: id };
  }
  const entries = Object.entries(rest).filter(([key]) => key !== 'example');
  const schema = Object.fromEntries(entries.map(([key, value]) => [key, toJsonSchema(value)]));
  return nullable ? { anyOf: [{ type: 'null' }, schema] } : schema;
}
