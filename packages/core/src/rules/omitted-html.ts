import type { RenderedPage } from '../page/rendered-page.ts';
import type { ShortcodeCall } from '../references/shortcodes.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { markdownOf, type MarkdownFile } from './source/markdown-file.ts';
import { shortcodeTemplate } from './source/shortcode-template.ts';
import { wordsIn, wordsShownBy } from './source/shown-words.ts';
import { sourceFault } from './source/source-fault.ts';
import { greedyCommentsIn, htmlIn, type WrittenHtml } from './source/written-html.ts';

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
/** Writers also give their placeholders these names. */
const ALSO_WORDS =
  /^(?:address|code|data|label|object|option|output|section|source|table|template|time|title)$/;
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
    .filter((source, index) => index === 0 || shown.hasPartOf(source))
    .flatMap((source) => [
      ...(drops ? lostWithComments(source, shown) : []),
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

  /** An include may be left out by a condition, or be one that the baseline does not have yet. */
  hasPartOf({ markup }: MarkdownFile): boolean {
    const paragraphs = markup.split(/\n\s*\n/).filter((text) => /^\s*[^\s<{]/.test(text));
    return paragraphs.length === 0 || paragraphs.some((text) => this.has(text, 'start') !== false);
  }
}

function lostWithComments(source: MarkdownFile, shown: ShownText): Fault[] {
  return greedyCommentsIn(source)
    .filter(
      ({ offset, words }) => source.pairsAround(offset).length === 0 && shown.has(words, 'start') === false,
    )
    .map(({ offset, text, isClosed }) => {
      const message = isClosed
        ? 'Hugo dropped the text after this comment along with it. Start that text on a new line.'
        : 'This comment is not closed, so Hugo dropped all the text after it. End it with -->.';
      return sourceFault(source, offset, text, message);
    });
}

function lostHtml(
  subject: PageSubject,
  source: MarkdownFile,
  html: WrittenHtml,
  shown: ShownText,
  drops: boolean,
): Fault[] {
  const { page } = subject;
  const { name, text, offset } = html;
  const tag = /<[a-z][^>]*>?/i.exec(text)?.[0] ?? '';
  const isInShortcode = source.pairsAround(offset).length > 0;
  // The shortcode may show its text as code.
  if (isInShortcode && page.blocks.some((block) => block.text.includes(tag))) return [];
  if (!isPlaceholder(html, source)) return drops ? droppedElement(subject, source, html, tag, shown) : [];

  const isLost = page.elements.has(name) || (drops && isInShownText(source, html, shown));
  // Writers put a made-up tag in an address to keep it from becoming a link.
  if (!isLost || source.text.startsWith('://', offset + tag.length)) return [];
  const message = `${tag} is read as an HTML tag, so readers do not see it. Put it in backticks, or write \\${tag}.`;
  return [sourceFault(source, offset, tag, message)];
}

function droppedElement(
  { site, page }: PageSubject,
  source: MarkdownFile,
  html: WrittenHtml,
  tag: string,
  shown: ShownText,
): Fault[] {
  const { name, text, offset, isBlock } = html;
  const around = source.pairsAround(offset).map(({ opening }) => opening);
  const renders = (call: ShortcodeCall): boolean =>
    shortcodeTemplate(site, call.name)?.rendersMarkdown ?? false;
  const isPassedThrough = around.some((call) => !call.isMarkdown && !renders(call));
  const isRead = isInShownText(source, html, shown) || (page.hasOmission && isBlock && around.every(renders));
  if (isPassedThrough || !isRead) return [];

  const hasLostWords = isBlock && !/^(?:script|style)$/.test(name) && shown.has(text, 'start') === false;
  if (!page.hasOmission && !hasLostWords && page.elements.has(name) && !lacksImage(page, text)) return [];
  const message = `Hugo dropped this <${name}>${hasLostWords ? ' and its text' : ' tag'} from the page. Write it as Markdown or with a shortcode, or ${SETTING}.`;
  const fault = sourceFault(source, offset, isBlock ? text : tag, message);
  return [hasLostWords || EMBEDS.test(name) ? fault : { ...fault, severity: 'warning' }];
}

/** A shortcode may leave its text out, so there the page has to show the words that lead up to the HTML. */
function isInShownText(
  source: MarkdownFile,
  { offset, isBlock, lead }: WrittenHtml,
  shown: ShownText,
): boolean {
  const [pair] = source.pairsAround(offset);
  if (pair === undefined) return true;
  return shown.has(isBlock ? source.markup.slice(pair.opening.end, offset) : lead, 'end') === true;
}

/** A word in angle brackets, which has neither attributes nor an end tag. */
function isPlaceholder({ name, text, isBlock }: WrittenHtml, source: MarkdownFile): boolean {
  const isWord = !ELEMENTS.has(name) || (!isBlock && ALSO_WORDS.test(name));
  return isWord && !text.includes('=') && !source.markup.toLowerCase().includes(`</${name}`);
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
  const written = source.text.slice(call.start, pair?.closing.end ?? call.end);
  if (template.rendersMarkdown || !template.inner) {
    const message = `Hugo dropped the HTML that "${call.name}" prints (${template.source.path}), because it is called with {{% %}}. Call it with {{< >}}.`;
    return [{ ...sourceFault(source, call.start, written, message), severity }];
  }
  const message = `Hugo drops the HTML that the "${call.name}" shortcode prints${hasLostWords ? ', and the text inside it' : ''}. Write .Inner | .Page.RenderString in this template and call it with {{< >}}, or ${SETTING}.`;
  // The finding is in the template, but it is the call that makes it new or old.
  const { evidence } = sourceFault(source, call.start, written, message);
  const fault = sourceFault(template.source, tag.index, template.source.lineAt(tag.index).text, message);
  return [{ ...fault, severity, evidence }];
}
