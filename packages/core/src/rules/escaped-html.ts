import { LIMITS } from '../input/limits.ts';
import { detached } from '../text/plain.ts';
import { renderedTwice, shortcodeOutput } from './causes/shortcode-output.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { anyOf, proseSearch, type Pattern } from './prose/patterns.ts';
import { textFault, type FaultKind } from './prose/text-fault.ts';

const TAGS =
  'a|b|i|p|em|strong|code|pre|div|span|img|ul|ol|li|h[1-6]|table|tr|td|th|sup|sub|details|summary|svg';

const PATTERNS: readonly Pattern[] = [
  {
    hint: /<[a-z/]|&lt;/,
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
    // Hugo's typographer makes a dash of the two hyphens.
    hint: /(?:--|–)>|<!/,
    pattern:
      /(?<![^\s\p{L}.!?])(?:--|–)>(?=\s{0,9}(?![^])|(?<=(?:^|[.!?]) {0,9}.{2,3})[ \t]{0,9}$)|<!(?:--|–)/gmu,
    unless: /\bcomments?\b/i,
    oncePerBlock: true,
    marks: ['-->', '<!--'],
    message:
      'Part of an HTML comment shows as text. Pair each <!-- with one -->, do not put a comment inside another, and start a comment of several paragraphs on a line of its own.',
  },
  {
    hint: /&[a-z#]/,
    pattern: /(?<=\p{L})&(?:amp|quot|nbsp|[lr][sd]quo|[mn]dash|#3[49]);|(?<=\p{L} )&amp;(?= \p{L})/gu,
    unless: /entit(?:y|ies)|escap|encod/i,
    oncePerBlock: true,
    marks: ['&', "'", '"'],
    message: 'An HTML entity was escaped twice and shows as text. Write the character itself.',
  },
];

// Code may show any markup on purpose, so only what nobody would type as an example is a fault here.

const INDENTED_OUTPUT: FaultKind = {
  symptom: 'indented',
  severity: 'blocking',
  message:
    "A shortcode's HTML shows as a code block, because it is indented and was read as Markdown. Look for a {{% %}} call, or for a template that passes HTML, such as .Summary, to markdownify or RenderString.",
};

const OUTPUT_IN_CODE: FaultKind = {
  symptom: 'output',
  marks: ['{{', '<span'],
  message:
    "A shortcode's HTML shows inside code. Use a shortcode that gives plain text, or write the value out.",
};

/** Template actions on lines of their own leave lines of nothing but indentation. */
const TEMPLATE_GAPS = /\n[ \t]{1,80}\n[ \t]{1,80}\n/;
const GENERATED_HTML = /<h\d id="[^"<]{1,200}"><a href=|<pre tabindex="0"/;
/** A styled span in the middle of a word, a path or a version. */
const SPAN_IN_WORD = /(?<=[\w:/=@.-])<span class="[\w -]{1,80}">[^<>]{1,80}<\/span>/g;
const OTHER_MARKUP = /<\/(?!span>)/;
const MARKUP_LANGUAGE =
  /html|xml|svg|^(?:md|markdown|[jt]sx|vue|svelte|php|erb|jinja|twig|liquid|handlebars)$/;

const searchProse = proseSearch(PATTERNS);

export const escapedHtml: Rule = {
  name: 'escaped-html',
  severity: 'warning',
  description: 'HTML that shows as text',
  check: { page: (subject) => [...searchProse(subject), ...searchCode(subject)] },
  explain: shortcodeOutput,
};

function searchCode(subject: PageSubject): Fault[] {
  return subject.page.blocks.flatMap(({ text, language, code }, block) => {
    if (!text.includes('<')) return [];
    if (language === '' && /^\s*<\/?[a-z][a-z\d]*[\s>]/.test(text)) {
      const needsCause = !TEMPLATE_GAPS.test(text) && !GENERATED_HTML.test(text);
      const span = { block, start: text.indexOf('<'), end: text.length };
      const marks = ['{{', detached(text.slice(span.start, span.start + 2))];
      const fault = textFault(subject, INDENTED_OUTPUT, span, { needsCause, marks });
      return needsCause ? fault : { ...fault, ...renderedTwice(subject) };
    }
    if (MARKUP_LANGUAGE.test(language ?? '') || OTHER_MARKUP.test(text)) return [];
    const samples = language === undefined ? code : [[0, text.length] as const];
    return samples
      .flatMap(([from, to]) =>
        Array.from(text.slice(from, to).matchAll(SPAN_IN_WORD), ({ index, 0: span }) => ({
          block,
          start: from + index,
          end: from + index + span.length,
        })),
      )
      .slice(0, LIMITS.textFindings + 1)
      .map((span) => textFault(subject, OUTPUT_IN_CODE, span));
  });
}
