import type { Fault, Rule } from './engine/rule.ts';
import type { LeftPlaceholder, LinkSubject } from './engine/subjects.ts';
import { linkFault } from './links/link-fault.ts';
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
  check: { page: proseSearch(PATTERNS), link: unreplaced, leftPlaceholder: (left) => [leftInSpec(left)] },
};

function unreplaced(subject: LinkSubject): Fault[] {
  if (subject.verdict.status !== 'placeholder') return [];
  const problem = `"version" in ${subject.link.address?.path} was not replaced by a product's path.`;
  return [{ severity: 'blocking', ...linkFault(subject, problem, 'Write the real path here.') }];
}

function leftInSpec({ placeholder: written, link, place, because }: LeftPlaceholder): Fault {
  const message =
    'sharedWith' in because
      ? `${written} was left, because a YAML alias shares this text with ${because.sharedWith}. Write the two out separately.`
      : `${written} was left in "${because.field}", which is not a field that is rewritten. To include it, set "fields" to "${[...because.fields, because.field].join(',')}".`;
  return { message, ...place, link };
}
