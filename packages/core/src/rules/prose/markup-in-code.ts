import type { Block } from '../../page/rendered-page.ts';
import { MAX_FAULTS, type Fault, type FaultKind } from './fault.ts';

// Code may show any markup on purpose, so only what nobody would type as an example is a fault here.

const INDENTED_OUTPUT: FaultKind = {
  rule: 'escaped-html',
  severity: 'blocking',
  marks: ['{{'],
  message:
    "A shortcode's HTML shows as a code block, because Markdown took its indentation for code. Call it with {{< >}} and no indentation, outside any {{% %}} shortcode.",
};

const OUTPUT_IN_CODE: FaultKind = {
  rule: 'escaped-html',
  severity: 'warning',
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

export function findMarkupInCode({ text, language, code }: Block, block: number): Fault[] {
  if (
    language === '' &&
    /^\s*<[a-z]+[ >]/.test(text) &&
    (TEMPLATE_GAPS.test(text) || GENERATED_HTML.test(text))
  ) {
    return [{ kind: INDENTED_OUTPUT, block, start: text.indexOf('<'), end: text.length }];
  }
  if (MARKUP_LANGUAGE.test(language ?? '') || OTHER_MARKUP.test(text)) return [];
  const samples = language === undefined ? code : [[0, text.length] as const];
  return samples
    .flatMap(([from, to]) =>
      [...text.slice(from, to).matchAll(SPAN_IN_WORD)].map(({ index, 0: span }) => ({
        kind: OUTPUT_IN_CODE,
        block,
        start: from + index,
        end: from + index + span.length,
      })),
    )
    .slice(0, MAX_FAULTS);
}
