import { NO_FAULT } from './causes/cause.ts';
import type { Rule } from './engine/rule.ts';
import { residueFault } from './links/link-fault.ts';
import { anyOf, proseSearch, searchTitle, type Pattern } from './prose/patterns.ts';

const TEMPLATE_PATTERNS: readonly Pattern[] = [
  {
    hint: /\{\{/,
    pattern: /\{\{-? {0,3}(?:rel)?ref ["“][^{}]{0,200}\}\}/g,
    message: 'Template code shows as text. In Markdown, write it as a shortcode: {{< ref "…" >}}.',
  },
  {
    hint: /\{\{/,
    pattern: anyOf(
      /\{\{-? {0,3}(?:(?:if|with|range|not) ){0,2}\$?\.(?:Site|Page|Params?|Title|Content|Inner|Get|Scratch|Description|Summary|(?:Rel)?Permalink)\b[^{}]{0,200}\}\}/,
      /\{\{-? {0,3}(?:(?:if|with|range) [.$(a-z][^{}]{0,200}|end {0,3}-?|else {0,3}-?)\}\}/,
      /\{\{-? {0,3}(?:site\.[A-Z]|hugo\.[A-Z]|(?:partial|partialCached|i18n) ["“])[^{}]{0,200}\}\}/,
    ),
    oncePerBlock: true,
    message:
      'Template code shows as text. Hugo runs it only in layouts: use a shortcode, or write the value out.',
  },
  {
    hint: /<no |Zgotm|%!/,
    pattern: /<no value>|ZgotmplZ|%![a-zA-Z]?\([^()]{1,200}\)/g,
    marks: ['{{', '<no value>', 'ZgotmplZ', '%!'],
    message:
      'A template printed an error in place of a value. Check the parameters of the shortcode or front matter behind it.',
  },
];

const searchProse = proseSearch(TEMPLATE_PATTERNS);

export const templateError: Rule = {
  name: 'template-error',
  severity: 'blocking',
  description: 'what a Go template left behind',
  check: {
    link: (subject) => (subject.verdict.status === 'template' ? [residueFault(subject)] : []),
    page: (subject) => [...searchTitle(subject, TEMPLATE_PATTERNS), ...searchProse(subject)],
  },
  // Go prints this word only while Hugo builds, so a writer who typed it is explaining it.
  explain: ({ source, offset }) => (source.text.startsWith('ZgotmplZ', offset) ? NO_FAULT : undefined),
};
