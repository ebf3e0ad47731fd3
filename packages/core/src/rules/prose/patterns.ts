import type { FaultKind } from './fault.ts';

/** Every repeat in a pattern is bounded or cannot start again inside itself, which keeps matching linear. */
export interface Pattern extends FaultKind {
  pattern: RegExp;
  /** Words of a block that talks about this syntax, and so shows it on purpose. */
  unless?: RegExp;
  /** One slip scatters several of these over a block, so only the first counts. */
  oncePerBlock?: boolean;
}

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'gmu');

const shortcode = { rule: 'raw-shortcode', severity: 'blocking' } as const;
const template = { rule: 'template-error', severity: 'blocking' } as const;
const markdown = { rule: 'raw-markdown', severity: 'warning' } as const;
const html = { rule: 'escaped-html', severity: 'warning' } as const;

const TAGS =
  'a|b|i|p|em|strong|code|pre|div|span|img|ul|ol|li|h[1-6]|table|tr|td|th|sup|sub|details|summary|svg';

/** What Hugo and Go leave behind. These are looked for in titles and addresses too. */
export const BUILD_PATTERNS: readonly Pattern[] = [
  {
    ...shortcode,
    pattern: /\{\{[<%]\s{0,9}\/?\s{0,9}[\p{L}_][^{}]{0,300}(?:\}\}?)?/gu,
    message:
      'A shortcode shows as text. Hugo does not run it in front matter or when it is escaped: write the words out, or put it in backticks if it is an example.',
  },
  {
    ...shortcode,
    pattern: anyOf(
      /\{\{ {0,3}[a-z][a-z\d]{0,40}[/-][a-z][\w/-]{0,80} {0,3}\}\}/,
      /\{\{? {0,3}[<%] {0,3}\/?[a-z][^{}\n]{0,200}(?:>\}|%\}\})\}?/,
      /\{\{ {0,3}\/?[a-z][^{}\n]{0,200}[>%]\}\}/,
    ),
    marks: ['{'],
    message: 'A mistyped shortcode shows as text. Write it like {{< name >}} or {{% name %}}.',
  },
  {
    ...shortcode,
    pattern: /HAHAHUGOSHORTCODE[\w-]{0,40}/g,
    marks: ['{{'],
    message:
      "Hugo's stand-in for a shortcode shows. Move the shortcode out of the heading or link that it is in.",
  },
  {
    ...template,
    pattern: anyOf(
      /\{\{-? {0,3}(?:(?:if|with|range|not) ){0,2}\$?\.(?:Site|Page|Params?|Title|Content|Inner|Get|Scratch|Description|Summary|(?:Rel)?Permalink)\b[^{}]{0,200}\}\}/,
      /\{\{-? {0,3}(?:(?:if|with|range) [.$(a-z][^{}]{0,200}|end {0,3}-?|else {0,3}-?)\}\}/,
      /\{\{-? {0,3}(?:site\.[A-Z]|hugo\.[A-Z]|(?:partial|partialCached|i18n|relref|ref) ["“])[^{}]{0,200}\}\}/,
    ),
    oncePerBlock: true,
    message:
      'Template code shows as text. Hugo runs it only in layouts: use a shortcode, or write the value out.',
  },
  {
    ...template,
    pattern: /<no value>|ZgotmplZ|%![a-zA-Z]?\([^()]{1,200}\)/g,
    marks: ['{{', '<no value>', 'ZgotmplZ', '%!'],
    message:
      'A template printed an error in place of a value. Check the parameters of the shortcode or front matter behind it.',
  },
];

/** In order: where two match the same text, the first is the fault. */
export const PROSE_PATTERNS: readonly Pattern[] = [
  ...BUILD_PATTERNS,
  {
    ...html,
    pattern: anyOf(
      new RegExp(`<(?:${TAGS}) [a-z-]{2,30}=["'“”][^<>]{0,500}>|</(?:${TAGS})>`),
      new RegExp(`<(?:${TAGS})>(?=[^<>]{1,300}</(?:${TAGS})>)|&lt;/?(?:${TAGS})(?:&gt;| [a-z]{2,30}=)`),
      /<br ?\/?>/,
    ),
    unless: /\b(?:HTML|XML|tags?|elements?)\b[^<>]{0,40}<\/?\w+>|<\/?\w+ ?\/?> (?:tags?|elements?)\b/,
    oncePerBlock: true,
    marks: ['<', '&lt;', '&amp;lt;', '{{'],
    message: 'HTML shows as text. Write it as Markdown, or put it in backticks if it is an example.',
  },
  {
    ...html,
    pattern: /(?<=\p{L})&(?:amp|quot|nbsp|[lr][sd]quo|[mn]dash|#3[49]);|(?<=\p{L} )&amp;(?= \p{L})/gu,
    unless: /entit(?:y|ies)|escap|encod/i,
    oncePerBlock: true,
    marks: ['&', "'", '"'],
    message: 'An HTML entity was escaped twice and shows as text. Write the character itself.',
  },
  {
    ...markdown,
    pattern:
      /\[!(?:note|tip|important|warning|caution|info|danger)\](?:\n {0,9}>.{0,500}){0,50}|^ {0,9}(?::::|!!! ) ?[a-z]{3,20}\b/gim,
    marks: ['[!', ':::', '!!!'],
    message:
      'A callout shows as text. Start it with "> [!NOTE]" after a blank line, level with the text around it, and check that the theme has callouts.',
  },
  {
    ...markdown,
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
    ...markdown,
    pattern:
      /(?<![\p{L}\d\])\0])\[[\p{L}\0][^[\]]{3,100}\]\[(?:[a-zA-Z][\w .-]{2,60}|\d{1,2})?\](?![[(])|\[\^[1-9]\d?\]/gu,
    marks: ['['],
    message: 'A reference link or footnote shows as text. Add its definition, or correct its label.',
  },
  {
    ...markdown,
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
    ...markdown,
    pattern: /(?<=^ {0,9})#{2,6} [\p{L}\0]|\{#[a-z][\w-]{0,100}\}(?=\s{0,9}$)/gmu,
    marks: ['##', '{#'],
    message:
      'A heading or its id shows as text. Start the heading with # on a line of its own, after a blank line.',
  },
  {
    ...markdown,
    pattern: /(?<=^ {0,9})- [\p{L}\0][^\n]{0,300}\n {0,9}- (?=[\p{L}\0])/gmu,
    oncePerBlock: true,
    message: 'A list ran into one paragraph. Put a blank line before it, and line it up with the text above.',
  },
  {
    ...markdown,
    pattern:
      /(?<![\p{L}\d`'"‘“\\])`(?=[\p{L}\d\0_/$.–-])(?![^`'’\s]{1,60}['’])|(?<=[\p{L}\d\0_/)])`(?![\p{L}\d`'"’”])/gu,
    unless: /back[ -]?(?:tick|quote)|grave/i,
    oncePerBlock: true,
    marks: ['`'],
    message:
      'A backtick shows as text. Pair the backticks in this paragraph, or take them out of a title that is not Markdown.',
  },
  {
    rule: 'placeholder',
    severity: 'warning',
    pattern: anyOf(
      /(?<![\w"“'‘/.-])(?:TODO|FIXME|TBD)(?:\([\w @.-]{1,40}\))?(?::| [-–—] |\])/,
      /(?<=^ {0,9}|[.:!?] )(?:TODO|FIXME)(?=\.?\s{0,9}$| (?:add|write|fix|fill|document|update|remove|check|describe|explain|finish|link|replace)\b)/,
    ),
    message: 'A note to the author was left in. Finish the text, or move the note into an HTML comment.',
  },
];
