import { configSchema } from '@docs-review/core/config/schema';
import { backupSchema } from '@docs-review/core/labels/sync/backup-format';
import { labelsSchema } from '@docs-review/core/labels/taxonomy/schema';
import { productsSchema } from '@docs-review/core/config/products';
import { toJsonSchema } from '@valibot/to-json-schema';

/** `numbersAsText` is how the file is parsed: `label_group: 2` is the text "2", and an editor must allow it. */
const SCHEMAS = {
  'docs-review': { title: '.github/docs-review.yml', schema: configSchema, numbersAsText: false },
  products: { title: 'data/products.yml', schema: productsSchema, numbersAsText: true },
  labels: { title: 'data/labels.yml', schema: labelsSchema, numbersAsText: true },
  'label-backup': { title: 'A label backup', schema: backupSchema, numbersAsText: false },
};

/** JSON Schemas of the files that users write, from the code that validates them. */
export function schemas(): Record<string, string> {
  const files = Object.entries(SCHEMAS).map(([name, { title, schema, numbersAsText }]) => {
    const converted = toJsonSchema(schema, {
      typeMode: 'input',
      // What only code can check is left to the code.
      errorMode: 'ignore',
      overrideSchema: ({ valibotSchema, jsonSchema }) =>
        numbersAsText && valibotSchema.type === 'string'
          ? { ...jsonSchema, type: ['string', 'number'] }
          : undefined,
    });
    return [`schemas/${name}.schema.json`, `${JSON.stringify({ title, ...converted }, null, 2)}\n`] as const;
  });
  return Object.fromEntries(files);
}
