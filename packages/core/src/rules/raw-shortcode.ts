import type { Fault, Rule } from './engine/rule.ts';
import { residueFault } from './links/link-fault.ts';
import { anyOf, proseSearch, searchTitle, type Pattern } from './prose/patterns.ts';

const SHORTCODE_PATTERNS: readonly Pattern[] = [
  {
    hint: /\{\{/,
    pattern: /\{\{[<%]\s{0,9}\/?\s{0,9}[\p{L}_][^{}]{0,300}(?:\}\}?)?/gu,
    message:
      'A shortcode shows as text. Hugo does not run it in front matter or when it is escaped: write the words out, or put it in backticks if it is an example.',
  },
  {
    hint: /\{/,
    pattern: anyOf(
      /\{\{ {0,3}[a-z][a-z\d]{0,40}[/-][a-z][\w/-]{0,80} {0,3}\}\}/,
      /\{\{? {0,3}[<%] {0,3}\/?[a-z][^{}\n]{0,200}(?:>\}|%\}\})\}?/,
      /\{\{ {0,3}\/?[a-z][^{}\n]{0,200}[>%]\}\}/,
    ),
    marks: ['{'],
    message: 'A mistyped shortcode shows as text. Write it like {{< name >}} or {{% name %}}.',
  },
  {
    hint: /HAHAHUGO/,
    pattern: /HAHAHUGOSHORTCODE[\w-]{0,40}/g,
    marks: ['{{'],
    message:
      "Hugo's stand-in for a shortcode shows. Move the shortcode out of the heading or link that it is in.",
  },
];

const SHORTCODE_TAG = /^\{\{[<%] ?(\/?) ?([\w/-]+)/;
const searchProse = proseSearch(SHORTCODE_PATTERNS);

export const rawShortcode: Rule = {
  name: 'raw-shortcode',
  severity: 'blocking',
  description: 'a shortcode that shows as text',
  check: {
    link: (subject) => (subject.verdict.status === 'shortcode' ? [residueFault(subject)] : []),

    page: (subject) => [...searchTitle(subject, SHORTCODE_PATTERNS), ...withoutEndTags(searchProse(subject))],
  },
};

/** A shortcode's end tag is part of the fault that its start tag began. */
function withoutEndTags(faults: readonly Fault[]): Fault[] {
  const opened = new Set<string>();
  return faults.filter(({ evidence }) => {
    const [, slash, name] = SHORTCODE_TAG.exec(evidence?.kind === 'text' ? evidence.fault : '') ?? [];
    if (name === undefined) return true;
    if (slash) return !opened.has(name);
    opened.add(name);
    return true;
  });
}
