import * as v from 'valibot';
import { RULES } from '../rules/engine/finding.ts';
import { closedObject, described, oneOrMany } from '../input/validate.ts';
import { parseSelector } from '../text/selector.ts';

const rules = oneOrMany(v.picklist(RULES));

const selector = v.pipe(
  v.string(),
  v.check(
    (text) => parseSelector(text) !== undefined,
    'must be a CSS selector made of tags, classes, ids and attributes. Write it like "main .content".',
  ),
);

export const inspectSettings = closedObject({
  content: described(
    "A CSS selector for a page's main content. Default: <main>, or else <article>, or else the body.",
    v.optional(selector),
  ),
  skip: described('Rules that are off on every page.', v.optional(rules, [])),
  ignore: described(
    'Rules that are off on some pages.',
    v.optional(
      v.array(
        closedObject({
          paths: described('Globs of URLs, such as /archive/**.', oneOrMany(v.string())),
          rules: described('The rules that are off there. Default: all.', v.optional(rules)),
        }),
      ),
      [],
    ),
  ),
});

export type InspectSettings = v.InferOutput<typeof inspectSettings>;
