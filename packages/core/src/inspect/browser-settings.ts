import * as v from 'valibot';
import { closedObject, described, oneOrMany } from '../input/validate.ts';

const origin = v.pipe(
  v.string(),
  v.regex(/^https?:\/\/[^\s/?#*@]+\/?$/i, 'must be an origin. Write it like "https://fonts.example.com".'),
);

export const browserSettings = closedObject({
  origins: described(
    'Other origins that the browser may load scripts, styles, fonts and images from.',
    v.optional(oneOrMany(origin), []),
  ),
  hide: described(
    'CSS selectors of elements to leave out of screenshots, such as a banner or a build date.',
    v.optional(oneOrMany(v.string()), []),
  ),
});

export type BrowserSettings = v.InferOutput<typeof browserSettings>;
