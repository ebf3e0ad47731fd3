import * as v from 'valibot';
import { closedObject, described, oneOrMany } from '../input/validate.ts';

/** The fields in which OpenAPI keeps prose. */
export const PROSE_FIELDS: readonly string[] = ['description', 'summary'];

export const openapiSettings = closedObject({
  placeholder: described(
    "The start of a link that stands for the product's own path.",
    v.optional(v.string(), '/influxdb/version/'),
  ),
  fields: described(
    'The keys whose text is rewritten and checked, wherever a spec has them.',
    v.optional(oneOrMany(v.string()), [...PROSE_FIELDS]),
  ),
});
