import { dereference, type Schema } from './description.ts';

type Fields = Record<string, unknown>;

const BLANKS: Fields = { integer: 0, number: 0, boolean: false, array: [], string: '' };

/**
 * An object of one of the description's schemas, such as `check-run`. A route gives the fields that mean
 * something; the dozens of others that GitHub always sends are left blank.
 */
export function shaped(schemaName: string, fields: Fields): Fields {
  return filled(dereference({ $ref: `#/components/schemas/${schemaName}` }), fields);
}

function filled({ required = [], properties = {} }: Schema, fields: Fields): Fields {
  const result: Fields = {};
  for (const name of required) if (fields[name] === undefined) result[name] = blank(properties[name] ?? {});
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    result[name] = isObject ? filled(dereference(properties[name] ?? {}), value as Fields) : value;
  }
  return result;
}

function blank(property: Schema): unknown {
  const schema = dereference(property);
  if (schema.nullable) return null;
  return schema.enum?.[0] ?? BLANKS[schema.type ?? 'object'] ?? filled(schema, {});
}
