import type { RenderedPage } from '../page/rendered-page.ts';
import type { ShortcodeCall } from '../references/shortcodes.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { markdownOf, type MarkdownFile } from './source/markdown-file.ts';
import { shortcodeTemplate } from './source/shortcode-template.ts';
import { wordsIn, wordsShownBy } from './source/shown-words.ts';
import { sourceFault } from './source/source-fault.ts';
import { htmlIn, type WrittenHtml } from './source/written-html.ts';

const ELEMENTS = new Set(
  `a abbr acronym address area article aside audio b base bdi bdo big blockquote body br button canvas caption center
   cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure font
   footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li link main map
   mark math menu meta meter nav nobr noscript object ol optgroup option output p picture pre progress q rp rt ruby s
   samp script search section select slot small source span strike strong style sub summary sup svg table tbody td
   template textarea tfoot th thead time title tr track tt u ul var video wbr`.split(/\s+/),
);
/** These tags hold no words, so with the tag all is gone. */
const EMBEDS = /^(?:img|video|audio|iframe|object|embed|svg)$/;
const SETTING = 'set markup.goldmark.renderer.unsafe';
/** How many words tell that a passage is on the page. */
const TELLING_WORDS = 6;

export const omittedHtml: Rule = {
  name: 'omitted-html',
  severity: 'blocking',
  description: 'HTML, or a word in angle brackets, that vanished from the page',
  check: { page: omissions },
};

function omissions(subject: PageSubject): Fault[] {
  const { site, url, page } = subject;
  const drops = page.hasOmission || (site.isHugoSite && !site.hugo.publishesHtml);
  if (!drops && [...page.elements].every((name) => ELEMENTS.has(name))) return [];
  if (!site.isHugoSite) {
    const message =
      'Hugo dropped HTML or a comment from this page. Run in the folder of the Hugo site to learn which.';
    return page.hasOmission ? [{ severity: 'info', message, ignored: page.ignored }] : [];
  }
  const shown = new ShownText(page);
  return markdownOf(site, url)
    .flatMap((source) => [
      ...htmlIn(source).flatMap((html) => lostHtml(subject, source, html, shown, drops)),
      ...(drops && source.text.includes('{{%')
        ? source.calls.flatMap((call) => lostOutput(subject, source, call, shown))
        : []),
    ])
    .filter(({ file, line }, index, all) => file !== all[index - 1]?.file || line !== all[index - 1]?.line)
    .map((fault) => ({ ...fault, ignored: page.ignored }));
}

/** The source says what should be on the page, but only the page says what became of it. */
class ShownText {
  readonly #page: RenderedPage;
  #words: string | undefined;

  constructor(page: RenderedPage) {
    this.#page = page;
  }

  /** Undefined for Markdown with no words. */
  has(markdown: string, end: 'start' | 'end'): boolean | undefined {
    const words = wordsShownBy(markdown).match(/\S+/g);
    if (words === null) return undefined;
    this.#words ??= wordsIn([...this.#page.blocks, ...this.#page.drawn].map(({ text }) => text).join(' '));
    const telling = end === 'start' ? words.slice(0, TELLING_WORDS) : words.slice(-TELLING_WORDS);
    return this.#words.includes(` ${telling.join(' ')} `);
  }
}

function lostHtml(
  { site, page }: PageSubject,
  source: MarkdownFile,
  html: WrittenHtml,
  shown: ShownText,
  drops: boolean,
): Fault[] {
  const { name, text, offset, isBlock, lead } = html;
  const around = source.pairsAround(offset);
  const isPlaceholder = !ELEMENTS.has(name)
    ? !/=/.test(text) && !source.markup.toLowerCase().includes(`</${name}`)
    : isWordInBrackets(html, source);
  if (!drops && !(isPlaceholder && page.elements.has(name))) return [];
  // A shortcode may leave its text out, or print its HTML untouched.
  const isUnsure =
    around.length > 0 &&
    shown.has(isBlock ? textBefore(source, around[0]?.opening, offset) : lead, 'end') !== true;
  const isRaw = around.some(
    ({ opening }) => !opening.isMarkdown && !shortcodeTemplate(site, opening.name)?.rendersMarkdown,
  );
  const tag = /^[^>]*>?/.exec(text.slice(text.search(/<[a-z]/i)))?.[0] ?? '';
  if (page.blocks.some((block) => block.text.includes(tag)) && around.length > 0) return [];
  if (isPlaceholder) {
    const message = `${tag} is read as an HTML tag, so readers do not see it. Put it in backticks, or write \\${tag}.`;
    return isUnsure && !page.elements.has(name) ? [] : [sourceFault(source, offset, tag, message)];
  }
  if (
    isRaw ||
    (isUnsure &&
      !(
        page.hasOmission &&
        isBlock &&
        around.every(({ opening }) => shortcodeTemplate(site, opening.name)?.rendersMarkdown)
      ))
  )
    return [];

  const hasLostWords = isBlock && !/^(?:script|style)$/.test(name) && shown.has(text, 'start') === false;
  if (!page.hasOmission && !hasLostWords && page.elements.has(name) && !lacksImage(page, text)) return [];
  const isGone = hasLostWords || EMBEDS.test(name);
  const message = `Hugo dropped this <${name}>${hasLostWords ? ' and its text' : ' tag'} from the page. Write it as Markdown or with a shortcode, or ${SETTING}.`;
  return [
    {
      ...sourceFault(source, offset, isBlock ? text : tag, message),
      ...(!isGone && { severity: 'warning' as const }),
    },
  ];
}

/** `<label>`, `<table>` and `<time>` are also what writers call their placeholders. */
function isWordInBrackets({ name, text, isBlock }: WrittenHtml, source: MarkdownFile): boolean {
  const isPaired =
    /^(?:address|code|data|label|object|option|output|section|source|table|template|time|title)$/.test(name);
  return isPaired && !isBlock && !text.includes('=') && !source.markup.toLowerCase().includes(`</${name}`);
}

function textBefore(source: MarkdownFile, opening: ShortcodeCall | undefined, offset: number): string {
  return source.markup.slice(opening?.end, offset);
}

function lacksImage({ references }: RenderedPage, html: string): boolean {
  const name = /<img\b[^<>]*\bsrc=["']?[^"'\s<>]*?([\w.-]+)["'\s>]/i.exec(html)?.[1];
  return name !== undefined && !references.some(({ href }) => href.includes(name));
}

/** What a {{% %}} shortcode prints is read as Markdown, so its template's HTML is dropped too. */
function lostOutput(
  { site, page }: PageSubject,
  source: MarkdownFile,
  call: ShortcodeCall,
  shown: ShownText,
): Fault[] {
  const isRun = source.markup.startsWith('{{', call.start) && source.pairsAround(call.start).length === 0;
  const template =
    call.isMarkdown && call.form !== 'closing' && isRun ? shortcodeTemplate(site, call.name) : undefined;
  const tag =
    template &&
    /<([a-z][\w-]*)(?=[\s/>])/.exec(template.literal.replace(/`[^`]*`/g, (code) => ' '.repeat(code.length)));
  if (!template || !tag?.[1]) return [];
  const pair = source.pairsAround(call.end).find(({ opening }) => opening === call);
  const words = pair ? source.markup.slice(call.end, pair.closing.start) : template.literal;
  const hasLostWords = shown.has(words, 'start') === false;
  if (!page.hasOmission && !hasLostWords && page.elements.has(tag[1])) return [];

  const severity = hasLostWords ? 'blocking' : 'warning';
  if (template.rendersMarkdown || !template.inner) {
    const message = `Hugo dropped the HTML that "${call.name}" prints (${template.source.path}), because it is called with {{% %}}. Call it with {{< >}}.`;
    return [
      { ...sourceFault(source, call.start, source.text.slice(call.start, call.end), message), severity },
    ];
  }
  const message = `Hugo drops the HTML that the "${call.name}" shortcode prints${hasLostWords ? ', and the text inside it' : ''}. Write .Inner | .Page.RenderString in this template and call it with {{< >}}, or ${SETTING}.`;
  const fault = sourceFault(template.source, tag.index, template.source.lineAt(tag.index).text, message);
  return [
    {
      ...fault,
      severity,
      evidence: {
        kind: 'source',
        file: source.path,
        written: source.text.slice(call.start, pair?.closing.end ?? call.end),
      },
    },
  ];
}
