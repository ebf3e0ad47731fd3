import { enclosing, type Block } from '../../page/rendered-page.ts';
import { anyOf, type Pattern } from './patterns.ts';

const ADDRESS = String.raw`(?:https?:|mailto:|www\.|\.{0,2}/|#[\p{L}\d]|[\w-]{1,80}/)`;
const CJK = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`;
const unicode = (source: string): RegExp => new RegExp(source, 'gmu');

const isHeading = ({ tag }: Block): boolean => /^h\d$/.test(tag);
/** A cell cannot hold a list, so writers imitate one there, as they do with `<br>` anywhere. */
const couldHoldList = (block: Block): boolean => !block.hasBreak && !enclosing(block, 'cell');

const LINK = { symptom: 'link', hint: /\] ?\(/, marks: ['](', '] ('] };

const LINKS: readonly Pattern[] = [
  {
    ...LINK,
    pattern: /(?<=[\p{L}\0]{2})\] \((?:https?:\/)?\/[^()\s]{1,300}\)/gu,
    message: 'A link shows as text. Remove the space between ] and (.',
  },
  {
    ...LINK,
    pattern: unicode(String.raw`(?<!\[[^\]]{0,300})\]\(${ADDRESS}[^()\s]{0,300}\)`),
    message: 'A link shows as text. Add the [ that starts it, and check for other brackets in its text.',
  },
  {
    ...LINK,
    pattern: unicode(
      String.raw`\]\(${ADDRESS}[^()\s]{0,300}(?=$(?!\n[^()\s]{1,200}\))|(?:\s{1,9}[^()\s]{1,200}){3}|\s{0,9}\()`,
    ),
    message: 'A link shows as text. Add the ) that ends its address.',
  },
  {
    ...LINK,
    pattern: anyOf(
      unicode(String.raw`\]\(${ADDRESS}[^()]{0,300}\)?`),
      /\]\([\w .-]{1,80}\.(?:md|html|png|jpe?g|gif|svg|webp)\b[^()]{0,300}\)?/,
    ),
    message:
      'A link or image shows as text. Take spaces and line breaks out of its address, and check its brackets.',
  },
  {
    symptom: 'swapped',
    hint: /\)\[/,
    pattern: unicode(
      String.raw`(?<![\p{L}\d_\0])\([^()\n]{2,200}\)\[(?:${ADDRESS}|[\w-]{1,80}\.md)[^[\]\s]{0,300}\]`,
    ),
    marks: ['('],
    message: "A link's brackets are swapped. Write it as [text](address).",
  },
  {
    symptom: 'reference',
    hint: /\]\[|\[\^/,
    pattern:
      /(?<![\p{L}\d\])\0])\[[\p{L}\0][^[\]]{3,100}\]\[(?:[a-zA-Z][\w .-]{2,60}|\d{1,2})?\](?![[(])|\[\^[1-9]\d?\]/gu,
    marks: ['['],
    message: 'A reference link or footnote shows as text. Add its definition, or correct its label.',
  },
];

const EMPHASIS: readonly Pattern[] = [
  {
    symptom: 'emphasis',
    hint: /\*\*/,
    pattern: unicode(
      String.raw`(?<=${CJK})\*\*[\p{P}\p{S}](?<!\*)[^*]{0,200}\*\*|\*\*(?!\s)[^*]{1,200}(?<=[\p{P}\p{S}])\*\*(?=${CJK})`,
    ),
    marks: ['**'],
    message:
      'Bold does not work where ** has punctuation or a symbol on its inner side and a letter on its outer side. Move the punctuation outside the marks, or add a space outside them.',
  },
  {
    symptom: 'emphasis',
    hint: /\*|~~|\b_/,
    pattern: anyOf(
      /(?<![a-zA-Z\d*/])\*{2,3}(?!kwargs)[\p{L}\p{Ps}\p{Pi}\p{Sc}\0\d"][^*]{0,200}\*{2,3}(?![*/])/u,
      /(?<![^\s])\*\* \p{L}{2}[^*]{0,200}\*\*/u,
      /(?<![^\s])\*\*(?!kw|(?:args|opts?|options)\b)(?:\p{L}{2}|\0)/u,
      /(?<=[\p{L}\0]{2}[.:!?]?)\*\*(?=_)/u,
      /(?<![^\s(])(?:~~\p{L}[^~]{0,200}~~|__\p{L}{1,40} [^_]{1,200}__)/u,
      /(?<![^\s(])(?:\*\p{L}{1,40} [^*\n]{0,80}\p{L}[.!?]?\*|_\p{L}{1,40} [^_\n]{0,80}\p{L}[.!?]?_)(?![^\s.,:;)])/u,
    ),
    marks: ['*', '_', '~~'],
    message: 'Emphasis marks show as text. Pair them, with no space just inside and no letter just outside.',
  },
  {
    // A star at the end of a word often refers to a note below.
    symptom: 'emphasis',
    hint: /\*\*/,
    pattern: /(?<=\p{L}{2}[.:!?]?)\*\*(?=[ .,:]|$)/gmu,
    onlyIfNew: true,
    within: (block) => !enclosing(block, 'cell'),
    marks: ['**'],
    message: 'Emphasis marks show as text. Add the ** that starts the bold text, or remove these.',
  },
];

const BLOCKS: readonly Pattern[] = [
  {
    symptom: 'block',
    hint: /\[!|:::|!!!/,
    pattern:
      /\[!(?:note|tip|important|warning|caution|info|danger)\](?:\n {0,9}>.{0,500}){0,50}|^ {0,9}(?::::|!!! ) ?[a-z]{3,20}\b/gim,
    marks: ['[!', ':::', '!!!'],
    message:
      'A callout shows as text. Start it with "> [!NOTE]" after a blank line, level with the text around it, and check that the theme has callouts.',
  },
  {
    symptom: 'attribute',
    hint: /\{/,
    pattern:
      /(?<=\S )\{ ?(?:[#.][a-z][^{}\n]{0,200}|[a-z][\w-]{0,40} ?[=:]? ?["“”][^{}\n]{0,200}|[a-z][\w-]{0,40}=[^{}\n]{0,200})\}?(?=\s{0,9}[#¶§]?\s{0,9}$)/gu,
    within: isHeading,
    marks: ['{'],
    message:
      'A heading\'s attribute shows as text. Write it like {#id}, {.class} or {name="value"}, at the very end of the heading.',
  },
  {
    symptom: 'attribute',
    hint: /\{#/,
    pattern: /\{#[a-z][\w-]{0,100}\}(?=\s{0,9}$)/gmu,
    marks: ['{#'],
    message:
      "A heading's id shows as text. {#id} works only at the end of a heading, so remove it here, or make this line a heading.",
  },
  {
    symptom: 'block',
    hint: /##/,
    pattern: /(?<=^ {0,9})#{2,6} [\p{L}\0]/gmu,
    marks: ['##'],
    message: 'A heading shows as text. Start it with # on a line of its own, after a blank line.',
  },
  {
    symptom: 'unspaced',
    hint: /##/,
    pattern: /(?<=^ {0,3})#{2,6}\u00a0?[\p{L}\0]/gmu,
    within: ({ tag }) => tag === 'p' || tag === 'li',
    marks: ['##'],
    message: 'A heading shows as text. Put an ordinary space after its # marks.',
  },
  {
    symptom: 'block',
    hint: /\n {0,9}(?:[-*]|\d\d?\.) /,
    pattern: anyOf(
      /(?<=^ {0,9})- [\p{L}\0][^\n]{0,300}\n {0,9}- (?=[\p{L}\0])/u,
      /(?<=^ {0,9})\* [\p{L}\0][^\n]{0,300}\n {0,9}\* (?=[\p{L}\0])/u,
      /(?<=[.:)\0] {0,9}\n {0,9})\d\d?\. {1,3}(?=\p{Lu})/u,
    ),
    within: couldHoldList,
    oncePerBlock: true,
    message: 'A list ran into one paragraph. Put a blank line before it, and line it up with the text above.',
  },
];

const BACKTICK: Pattern = {
  symptom: 'backtick',
  hint: /`/,
  pattern:
    /(?<![\p{L}\d`'"‘“\\])`(?=[\p{L}\d\0_/$.–-])(?![^`'’\s]{1,60}['’])|(?<=[\p{L}\d\0_/)])`(?![\p{L}\d`'"’”])/gu,
  unless: /back[ -]?(?:tick|quote)|grave/i,
  oncePerBlock: true,
  marks: ['`'],
  message:
    'A backtick shows as text. Pair the backticks in this paragraph, or take them out if the text comes from a value that is not rendered as Markdown.',
};

/** The ways in which Markdown shows as text, the most specific first. */
export const MARKDOWN_PATTERNS: readonly Pattern[] = [...BLOCKS, ...LINKS, ...EMPHASIS, BACKTICK];
