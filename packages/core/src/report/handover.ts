import * as v from 'valibot';
import { RULE_NAMES } from '../config/rule-names.ts';
import { SEVERITIES, type Finding } from '../rules/engine/finding.ts';
import { REASONS } from '../impact/impact.ts';
import { InputError } from '../input/input-error.ts';
import type { PageToReview } from './review.ts';

// What resolve-review-urls hands to visual-review-check as JSON. A workflow may also write it itself.

const text = v.optional(v.string());
/** These only add to the wording, so a value that we do not know is dropped and not refused. */
const extra = v.fallback(text, undefined);

const page = v.union([
  v.pipe(
    v.string(),
    v.transform((url) => ({ url })),
  ),
  v.object({
    url: v.string(),
    file: extra,
    reason: v.fallback(v.optional(v.picklist(REASONS)), undefined),
    via: extra,
    sample: v.fallback(v.optional(v.literal(true)), undefined),
    product: extra,
  }),
]);

const finding = v.object({
  rule: v.picklist(RULE_NAMES),
  severity: v.picklist(SEVERITIES),
  message: v.string(),
  url: text,
  pages: v.optional(v.array(v.string())),
  file: text,
  line: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  link: text,
  path: text,
  excerpt: text,
  fix: v.optional(v.object({ file: v.string(), line: v.number(), find: v.string(), replace: v.string() })),
});

export function parsePages(name: string, json: string): PageToReview[] {
  return parseArray(name, json, page, '[{"file": "content/guide.md", "url": "/guide/"}]');
}

export function parseFindings(name: string, json: string): Finding[] {
  return parseArray(name, json, finding, '[{"rule": "removed-page", "severity": "warning", "message": "…"}]');
}

function parseArray<Entry>(
  name: string,
  json: string,
  entry: v.GenericSchema<unknown, Entry>,
  example: string,
): Entry[] {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), v.array(entry)), json.replace(/^\uFEFF/, ''));
  if (result.success) return result.output;
  const index = result.issues[0].path?.[0].key;
  const problem =
    typeof index === 'number'
      ? `has an entry, number ${index + 1}, that cannot be read`
      : 'is not a JSON array';
  throw new InputError(
    `${name} ${problem}. Pass the output of resolve-review-urls, or write it like ${example}.`,
  );
}
