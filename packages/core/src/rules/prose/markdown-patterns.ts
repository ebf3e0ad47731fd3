import { enclosing, type Block } from '../../page/rendered-page.ts';
import { anyOf, type Pattern } from './patterns.ts';

const ADDRESS = String.raw`(?:https?:|mailto:|www\.|\.{0,2}/|#[\p{L}\d]|[\w-]{1,80}/)`;
/** Unlike `and/or` or `#1`, these are nothing but an address. */
const PLAIN_ADDRESS = String.raw`(?:https?:/|\.{0,2}/\p{L}|#\p{L})`;
const CJK = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`;
const unicode = (source: string): RegExp => new RegExp(source, 'gmu');

const isHeading = ({ tag }: Block): boolean => /^h\d$/.test(tag);
/** A cell cannot hold a list, so writers imitate one there, as they do with `<br>` anywhere. */
const couldHoldList = (block: Block): boolean => !block.hasBreak && !enclosing(block, 'cell');

const LINK = { symptom: 'link', hint: /\]\(/, marks: [']('] };

const LINKS: readonly Pattern[] = [
  {
    symptom: 'mistyped',
    hint: /\]\s+\(/,
    pattern: unicode(String.raw`(?<=[\p{L}\0]{2})\]\s{1,9}\(${PLAIN_ADDRESS}[^()\s]{0,300}\)`),
    marks: [']'],
    message: 'A link shows as text. Remove the space or line break between ] and (.',
  },
  {
    symptom: 'mistyped',
    hint: /\](?:\(\(|[)（{h])/,
    pattern: unicode(
      String.raw`(?<=[\p{L}\0)]{2})\](?:(?:\(\(|[)（{])${PLAIN_ADDRESS}|https?:/)[^()\s]{0,300}[)）}]`,
    ),
    marks: [']'],
    message: 'A link shows as text. Write it as [text](address), with one ( right after the ].',
  },
  {
    symptom: 'mistyped',
    hint: /\S\((?:http|[./])/,
    pattern: unicode(
      String.raw`\[[\p{L}\0][^[\]()]{1,100}(?:\][^[\]()]{1,40})?(?<=[\p{L}\0])\(${PLAIN_ADDRESS}[^()\s]{0,300}\)(?![^[]{0,100}\])`,
    ),
    marks: ['['],
    message: 'A link shows as text. Put the ] that ends its text right before the ( of its address.',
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
    symptom: 'mistyped',
    hint: /\)\[/,
    pattern: anyOf(
      unicode(String.raw`(?<![\w\0])\([^()]{2,200}\)\[(?:${ADDRESS}|[\w-]{1,80}\.md)[^[\]\s]{0,300}\]`),
      unicode(String.raw`(?<![\w\0])\(${PLAIN_ADDRESS}[^()\s]{0,300}\)\[\p{L}[^[\]]{1,200}\]`),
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
    symptom: 'mistyped',
    hint: /__/,
    pattern: unicode(String.raw`(?<=${CJK})__${CJK}[^_\n]{0,200}__|__${CJK}[^_\n]{0,200}__(?=${CJK})`),
    marks: ['__'],
    message: 'Underscores do not make bold text right beside a letter. Write ** in their place.',
  },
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
  {
    symptom: 'emphasis',
    hint: /_(?:[ .,]|$)/,
    pattern: /(?<=\0)_(?=[ .,]|$)/gmu,
    onlyIfNew: true,
    marks: ['_'],
    message: 'An underscore shows after this code. Add the _ that starts the emphasis, or remove this one.',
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
    symptom: 'mistyped',
    hint: /\{/,
    pattern: anyOf(
      /(?<=\S )\{ ?(?:\.[a-z]|[a-z][\w-]{0,40}(?:=| ?[=:]? ?["“”]))[^{}\n]{0,200}\}?(?=\s{0,9}[#¶§]?\s{0,9}$)/,
      /(?<![$#{])\{ ?# ?\p{L}[^{}\n]{0,200}\}?/u,
    ),
    within: isHeading,
    marks: ['{'],
    message:
      'A heading\'s attribute shows as text. Write it like {#id}, {.class} or {name="value"}, at the very end of the heading.',
  },
  {
    symptom: 'mistyped',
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
    symptom: 'mistyped',
    hint: /(?:^|\n) {0,3}#/,
    pattern: anyOf(
      /(?<=^ {0,3})#{2,6}[\u00a0\u3000]?[\p{L}\d\0]/u,
      // One # also starts a tag, a number or a directive, so it takes a title's shape.
      /(?<![^])#[\u00a0\u3000]?\p{Lu}\p{Ll}{1,20} [\p{L} ]{2,60}(?![^])/u,
    ),
    within: ({ tag }) => tag === 'p' || tag === 'li',
    marks: ['#'],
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
  pattern: anyOf(
    /(?<![\p{L}\d`'"‘“\\])``?(?=[\p{L}\d\0_/$.–-]|["“[{<@#]\p{L})(?![^`'’\s]{1,60}['’])/u,
    /(?<=[\p{L}\d\0_/)]|[\p{L}\d]["”\]}>])``?(?![\p{L}\d`'"’”])/u,
    /(?<=\n)`$|^`(?=\n)/,
  ),
  unless: /back[ -]?(?:tick|quote)|grave/i,
  oncePerBlock: true,
  marks: ['`'],
  message:
    'A backtick shows as text. Pair the backticks in this paragraph, or take them out if the text comes from a value that is not rendered as Markdown.',
};

/** The ways in which Markdown shows as text, the most specific first. */
export const MARKDOWN_PATTERNS: readonly Pattern[] = [...BLOCKS, ...LINKS, ...EMPHASIS, BACKTICK];
