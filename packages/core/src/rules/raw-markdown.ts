import type { Rule } from './engine/rule.ts';
import { anyOf, proseSearch, type Pattern } from './prose/patterns.ts';
import { textFault, type FaultKind } from './prose/text-fault.ts';

const RAW_FENCE: FaultKind = {
  severity: 'blocking',
  marks: ['```', '~~~'],
  message:
    'A code fence shows as text. Put a blank line before it, line it up with the text around it, and check that the shortcode or HTML it is in renders Markdown.',
};

const PATTERNS: readonly Pattern[] = [
  {
    hint: /\[!|:::|!!!/,
    pattern:
      /\[!(?:note|tip|important|warning|caution|info|danger)\](?:\n {0,9}>.{0,500}){0,50}|^ {0,9}(?::::|!!! ) ?[a-z]{3,20}\b/gim,
    marks: ['[!', ':::', '!!!'],
    message:
      'A callout shows as text. Start it with "> [!NOTE]" after a blank line, level with the text around it, and check that the theme has callouts.',
  },
  {
    hint: /\] ?\(/,
    pattern: anyOf(
      /\]\((?:https?:|mailto:|www\.|\.{0,2}\/|#[\p{L}\d]|[\w-]{1,80}\/)[^()]{0,300}\)?/u,
      /\]\([\w .-]{1,80}\.(?:md|html|png|jpe?g|gif|svg|webp)\b[^()]{0,300}\)?/,
      /(?<=[\p{L}\0]{2})\] \((?:https?:\/)?\/[^()\s]{1,300}\)/u,
    ),
    marks: ['](', '] ('],
    message:
      'A Markdown link or image shows as text. Check its brackets, take spaces and line breaks out of its address, and leave a blank line after any HTML tag above it.',
  },
  {
    hint: /\]\[|\[\^/,
    pattern:
      /(?<![\p{L}\d\])\0])\[[\p{L}\0][^[\]]{3,100}\]\[(?:[a-zA-Z][\w .-]{2,60}|\d{1,2})?\](?![[(])|\[\^[1-9]\d?\]/gu,
    marks: ['['],
    message: 'A reference link or footnote shows as text. Add its definition, or correct its label.',
  },
  {
    hint: /\*|~~|\b_/,
    pattern: anyOf(
      /(?<![a-zA-Z\d*/])\*{2,3}(?!kwargs)[\p{L}\p{Ps}\p{Pi}\0\d"][^*]{0,200}\*{2,3}(?![*/])/u,
      /(?<![^\s])\*\* \p{L}{2}[^*]{0,200}\*\*/u,
      /(?<![^\s])\*\*(?!kw|args|opt)(?:\p{L}{2}|\0)/u,
      /(?<=[\p{L}\0]{2}[.:!?]?)\*\*(?=_)/u,
      /(?<![^\s(])(?:~~\p{L}[^~]{0,200}~~|__\p{L}{1,40} [^_]{1,200}__)/u,
      /(?<![^\s(])(?:\*\p{L}{1,40} [^*\n]{0,80}\p{L}[.!?]?\*|_\p{L}{1,40} [^_\n]{0,80}\p{L}[.!?]?_)(?![^\s.,:;)])/u,
    ),
    marks: ['*', '_', '~~'],
    message:
      'Emphasis marks show as text. Pair them, with no space just inside, and leave a blank line after any HTML tag above them.',
  },
  {
    hint: /##|\{#/,
    pattern: /(?<=^ {0,9})#{2,6} [\p{L}\0]|\{#[a-z][\w-]{0,100}\}(?=\s{0,9}$)/gmu,
    marks: ['##', '{#'],
    message:
      'A heading or its id shows as text. Start the heading with # on a line of its own, after a blank line.',
  },
  {
    hint: /\n {0,9}- /,
    pattern: /(?<=^ {0,9})- [\p{L}\0][^\n]{0,300}\n {0,9}- (?=[\p{L}\0])/gmu,
    oncePerBlock: true,
    message: 'A list ran into one paragraph. Put a blank line before it, and line it up with the text above.',
  },
  {
    hint: /`/,
    pattern:
      /(?<![\p{L}\d`'"‘“\\])`(?=[\p{L}\d\0_/$.–-])(?![^`'’\s]{1,60}['’])|(?<=[\p{L}\d\0_/)])`(?![\p{L}\d`'"’”])/gu,
    unless: /back[ -]?(?:tick|quote)|grave/i,
    oncePerBlock: true,
    marks: ['`'],
    message:
      'A backtick shows as text. Pair the backticks in this paragraph, or take them out of a title that is not Markdown.',
  },
];

const searchProse = proseSearch(PATTERNS);

export const rawMarkdown: Rule = {
  name: 'raw-markdown',
  severity: 'warning',
  description: 'Markdown that shows as text',
  check: {
    page: (subject) => [
      ...subject.prose.fences.map((span) => textFault(subject, RAW_FENCE, span)),
      ...searchProse(subject),
    ],
  },
};
