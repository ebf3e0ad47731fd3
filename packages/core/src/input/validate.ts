import * as v from 'valibot';
import { InputError } from './input-error.ts';
import { suggestChoice } from './suggest.ts';
import type { KeyPath, YamlDocument } from './yaml.ts';

/** An object that refuses keys it does not know, and offers the one that was probably meant. */
export function closedObject<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, (issue) => {
    if (issue.expected === 'never') {
      return `is not a key here. ${suggestChoice(String(issue.input), Object.keys(entries))}`;
    }
    return issue.expected === 'Object' ? 'must be a map of keys to values.' : 'is missing. Add it.';
  });
}

/** One value or a list of them, read as a list. */
export function oneOrMany<Item extends v.GenericSchema>(
  item: Item,
): v.GenericSchema<v.InferInput<Item> | v.InferInput<Item>[], v.InferOutput<Item>[]> {
  return v.pipe(
    v.union([v.array(item), item]),
    v.transform((value) => [value].flat() as v.InferOutput<Item>[]),
  );
}

/** Gives a schema the description that editors show from the published JSON Schema. */
export function described<Schema extends v.GenericSchema>(description: string, schema: Schema): Schema {
  return v.pipe(schema, v.description(description)) as v.GenericSchema as Schema;
}

/**
 * The document's value as the schema reads it, or an error with the line of the first mistake.
 * A schema's own messages go on from the key's name: `must be six hex digits. Write it like "2e5a88".`
 */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  document: YamlDocument,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, document.value ?? {}, { message: plainMessage });
  if (result.success) return result.output;
  // A misspelt key also makes the right one missing; the misspelling is the more useful news.
  const issues = result.issues.flatMap((issue) => innermost(issue, []));
  const { issue, path } = issues.find((found) => found.issue.expected === 'never') ??
    issues[0] ?? { issue: result.issues[0], path: [] };
  const subject = path.length === 0 ? 'the file' : `"${path.join('.')}"`;
  throw new InputError(`${subject} ${issue.message}`, document.placeOf(path));
}

interface PlacedIssue {
  issue: v.BaseIssue<unknown>;
  path: KeyPath;
}

/** In a union, the branch that got furthest into the value is the one that the writer meant. */
function innermost(issue: v.BaseIssue<unknown>, above: KeyPath): PlacedIssue[] {
  const path = [...above, ...(issue.path ?? []).map((step) => step.key as string | number)];
  const deeper = (issue.issues ?? [])
    .flatMap((inner) => innermost(inner, path))
    .filter((inner) => inner.path.length > path.length);
  return deeper.length > 0 ? deeper : [{ issue, path }];
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  Array: 'a list',
  Object: 'a map',
  null: 'empty',
};

function plainMessage(issue: v.BaseIssue<unknown>): string {
  const choices = (issue.expected ?? '').replace(/^\((.*)\)$/, '$1').split(' | ');
  if (issue.type === 'picklist') {
    const names = choices.map((choice) => choice.replaceAll('"', ''));
    return `cannot be ${issue.received}. ${suggestChoice(String(issue.input), names)}`;
  }
  if (issue.input === undefined) return 'is missing. Add it.';
  const wanted = choices.map((choice) => TYPE_NAMES[choice] ?? choice).join(' or ');
  return `must be ${wanted}, but is ${TYPE_NAMES[issue.received] ?? issue.received}.`;
}
