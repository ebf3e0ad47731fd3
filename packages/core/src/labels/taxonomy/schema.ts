import * as v from 'valibot';
import { closedObject, described, oneOrMany } from '../../input/validate.ts';

// Lengths and colours are checked in check-label.ts, whose messages can name the label.
const name = v.string();
const color = described(
  'Six hex digits, such as "2e5a88". Quote it if it starts with #. Left out, the current one is kept.',
  v.nullish(v.string()),
);
const remove = described(
  'Retire it: the delete mode removes it, with no successor.',
  v.optional(v.boolean()),
);

export const labelEntries = {
  color,
  description: described('Up to 100 characters. Left out, the current one is kept.', v.nullish(v.string())),
  aliases: described('Its old names. Their items get this label.', v.nullish(oneOrMany(name))),
  from_name: described('One more old name.', v.nullish(name)),
  check: described(
    'Old names whose items a person should look over after the migration, each with the reason.',
    v.optional(v.record(name, v.string())),
  ),
  delete: remove,
};

const groupedLabel = closedObject(labelEntries);
export type LabelEntry = v.InferOutput<typeof groupedLabel>;

export const groupedSchema = v.record(
  v.string(),
  closedObject({
    description: described('What the group is for.', v.nullish(v.string())),
    color: described('The colour of those of its labels that have none of their own.', v.nullish(v.string())),
    exclusive: described(
      'When one of its labels is added to a pull request, auto-label removes the others.',
      v.optional(v.boolean(), false),
    ),
    delete: described('Retire all of its labels.', v.optional(v.boolean())),
    labels: described(
      'A map from each name to its description or its settings, or a list of names.',
      v.nullish(v.union([v.array(name), v.record(name, v.nullable(v.union([v.string(), groupedLabel])))])),
    ),
  }),
  'must be a list of labels, or a map from the name of each group to its labels.',
);

/** Other keys pass, because such lists are often exported from GitHub with `id`, `url` and the like. */
export const flatSchema = v.array(
  v.looseObject({ name: described('Up to 50 characters.', name), ...labelEntries }, (issue) =>
    issue.expected === 'Object' ? 'must be a map with a name and a color.' : 'is missing. Add it.',
  ),
);

/** ghaction-github-labeler also takes its list under one key. */
export const wrappedSchema = closedObject({ labels: flatSchema });

export const labelsSchema = v.union([flatSchema, wrappedSchema, groupedSchema]);
