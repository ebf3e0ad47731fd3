import type { Rule } from './engine/rule.ts';
import { anyOf, proseSearch, type Pattern } from './prose/patterns.ts';

const PATTERNS: readonly Pattern[] = [
  {
    hint: /TODO|FIXME|TBD/,
    pattern: anyOf(
      /(?<![\w"“'‘/.-])(?:TODO|FIXME|TBD)(?:\([\w @.-]{1,40}\))?(?::| [-–—] |\])/,
      /(?<=^ {0,9}|[.:!?] )(?:TODO|FIXME)(?=\.?\s{0,9}$| (?:add|write|fix|fill|document|update|remove|check|describe|explain|finish|link|replace)\b)/,
    ),
    message: 'A note to the author was left in. Finish the text, or move the note into an HTML comment.',
  },
];

export const placeholder: Rule = {
  name: 'placeholder',
  severity: 'warning',
  description: 'a leftover TODO, or a link whose placeholder was not replaced',
  check: { page: proseSearch(PATTERNS) },
};
