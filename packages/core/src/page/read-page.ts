import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { Parser } from 'htmlparser2';
import type { Block, Ignored, Reference, RenderedPage } from './rendered-page.ts';
import { bestRegion, PAGE_SCOPE, scopeOf, type Scope } from './scope.ts';
import type { Attributes, Selector } from '../text/selector.ts';
import { stripHighlighting } from './strip-highlighting.ts';

/** Where Chromium stops nesting. The parser's time grows with the square of the depth. */
export const MAX_NESTING = 512;

const INLINE_TAGS = new Set(
  `a abbr b bdi bdo big br cite code del dfn em font i img ins kbd mark q s samp small span strong sub sup time
   tt u var wbr`.split(/\s+/),
);
const NO_CONTENT = new Set<string | undefined>(['title', 'style', 'button']);
/** Content with no text. A script or a custom element may draw a whole page, as API references do. */
const MEDIA_TAG = /^(?:img|video|audio|iframe|object|embed|canvas|svg|script|input|redoc)$|-/;

/** Reads a page in one pass, with no tree. Which part is its main content is known only at the end. */
export function readPage(html: string, content?: Selector): RenderedPage {
  return new PageReader(content).read(html);
}

class PageReader {
  readonly #content: Selector | undefined;
  /** Left to decode entities, it looks at text a character at a time and hands it over in small pieces. */
  readonly #parser = new Parser(this, { decodeEntities: false });
  readonly #page: RenderedPage = {
    title: '',
    blocks: [],
    references: [],
    hasBody: false,
    ignored: undefined,
    anchors: [],
    isTooDeep: false,
  };
  readonly #outerScopes: Scope[] = [];
  readonly #blockTags: string[] = [];
  readonly #ignoredByRegion = new Map<number, Ignored>();
  #scope = PAGE_SCOPE;
  #regionsSeen = PAGE_SCOPE.regions;
  #regionsWithBody = 0;
  #block: Block | undefined;
  #language = '';
  #openLink: Reference | undefined;
  #lastLink: string | undefined;
  #isInTitle = false;

  constructor(content: Selector | undefined) {
    this.#content = content;
  }

  read(html: string): RenderedPage {
    for (const piece of stripHighlighting(html)) this.#parser.write(piece);
    this.#parser.end();
    const page = this.#page;
    const main = bestRegion(this.#regionsSeen);
    return {
      ...page,
      title: page.title.trim(),
      blocks: page.blocks.filter(({ regions }) => regions & main),
      references: page.references.filter(({ kind, regions }) => kind === 'asset' || regions & main),
      hasBody: (this.#regionsWithBody & main) !== 0,
      ignored: this.#ignoredByRegion.get(main),
    };
  }

  onopentag(name: string, attributes: Attributes): void {
    const outer = this.#scope;
    if (this.#outerScopes.push(outer) > MAX_NESTING) {
      this.#page.isTooDeep = true;
      this.#parser.pause();
    }
    if (attributes.id !== undefined) this.#page.anchors.push(decoded(attributes.id));

    const scope = (this.#scope = scopeOf(outer, name, attributes, this.#content));
    if (scope.regions !== outer.regions || name === 'body') this.#enterRegions(scope, outer);
    if (startsBlock(name, scope, outer)) {
      this.#block = undefined;
      this.#blockTags.push(name);
    }
    if (scope.mode === 'preformatted') this.#noteLanguage(name, attributes);
    const lacksBody = (scope.regions & ~this.#regionsWithBody) !== 0;
    if (lacksBody && outer.mode !== 'unread' && MEDIA_TAG.test(name)) this.#noteBody();
    this.#noteElement(name, attributes);
  }

  ontext(written: string): void {
    if (this.#block === undefined && !this.#isInTitle && !/\S/.test(written)) return;
    const { mode } = this.#scope;
    if (this.#isInTitle) this.#page.title += decodeHTML(written);
    if (mode === 'unread') {
      if (!NO_CONTENT.has(this.#blockTags.at(-1))) this.#noteBody();
      return;
    }
    const text = written.includes('&') ? decodeHTML(written) : written;
    const block = this.#block ?? this.#startBlock();
    if (mode === 'code') addCode(block, text.length);
    block.text += text;
    if (this.#openLink) this.#openLink.text += text;
  }

  onclosetag(name: string): void {
    const scope = this.#scope;
    const outer = (this.#scope = this.#outerScopes.pop() ?? PAGE_SCOPE);

    if (name === 'a') this.#openLink = undefined;
    if (name === 'title') this.#isInTitle = false;
    if (startsBlock(name, scope, outer)) {
      this.#block = undefined;
      this.#blockTags.pop();
    }
  }

  #enterRegions(scope: Scope, outer: Scope): void {
    const entered = scope.regions & ~outer.regions || PAGE_SCOPE.regions;
    this.#regionsSeen |= entered;
    if (!this.#ignoredByRegion.has(bestRegion(entered)))
      this.#ignoredByRegion.set(bestRegion(entered), scope.ignored);
  }

  #startBlock(): Block {
    const { mode, ignored, regions } = this.#scope;
    this.#block = {
      text: '',
      tag: this.#blockTags.at(-1) ?? 'body',
      language: mode === 'preformatted' ? this.#language : undefined,
      code: [],
      linkCount: this.#openLink ? 1 : 0,
      lastLink: this.#lastLink,
      ignored,
      regions,
    };
    this.#page.blocks.push(this.#block);
    this.#noteBody();
    return this.#block;
  }

  #noteBody(): void {
    if (this.#blockTags.at(-1) !== 'h1') this.#regionsWithBody |= this.#scope.regions;
  }

  #noteLanguage(name: string, attributes: Attributes): void {
    const named = attributes['data-lang'] ?? /\blang(?:uage)?-(\S+)/.exec(attributes.class ?? '')?.[1];
    if (named !== undefined || name === 'pre') this.#language = named ?? '';
  }

  #noteElement(name: string, attributes: Attributes): void {
    const page = this.#page;
    switch (name) {
      case 'a':
        if (attributes.name !== undefined) page.anchors.push(decoded(attributes.name));
        return this.#noteLink(isControl(attributes, this.#scope) ? undefined : attributes.href);
      case 'img':
        return void this.#refer('image', attributes.src, attributes.alt);
      case 'script':
        return void this.#refer('asset', attributes.src);
      case 'link':
        if (/\bstylesheet\b/i.test(attributes.rel ?? '')) this.#refer('asset', attributes.href);
        return;
      case 'br':
        return this.ontext('\n');
      case 'title':
        this.#isInTitle = page.title === '' && !this.#blockTags.includes('svg');
        return;
      case 'base':
        page.baseHref ??= attributes.href;
        return;
      case 'meta':
        if (!this.#blockTags.includes('noscript')) page.redirect ??= redirectOf(attributes);
    }
  }

  #noteLink(href: string | undefined): void {
    this.#openLink = this.#refer('link', href);
    if (this.#openLink === undefined) return;
    if (!href?.startsWith('#')) this.#lastLink = href;
    if (this.#block === undefined) return;
    this.#block.linkCount++;
    this.#block.lastLink = this.#lastLink;
  }

  #refer(kind: Reference['kind'], href: string | undefined, text: string = ''): Reference | undefined {
    const { mode, ignored, regions } = this.#scope;
    if (href === undefined || (mode === 'unread' && kind !== 'asset')) return undefined;
    const reference = { kind, href: decoded(href).trim(), text: decoded(text), ignored, regions };
    this.#page.references.push(reference);
    return reference;
  }
}

/** An inline element that turns rules off is a block of its own, so that all of a block has the same rules. */
function startsBlock(name: string, scope: Scope, outer: Scope): boolean {
  if (scope.ignored !== outer.ignored) return true;
  return !INLINE_TAGS.has(name) && outer.mode !== 'preformatted';
}

/** A link that a script makes into a tab or a button. */
function isControl(link: Attributes, { isTabs }: Scope): boolean {
  if (!link.href?.startsWith('#')) return false;
  return (
    isTabs ||
    /^(?:tab|button)$/.test(link.role ?? '') ||
    (link.onclick ?? link['data-toggle'] ?? link['data-bs-toggle']) !== undefined
  );
}

function decoded(attribute: string): string {
  return attribute.includes('&') ? decodeHTMLAttribute(attribute) : attribute;
}

function addCode({ code, text }: Block, length: number): void {
  const last = code.at(-1);
  if (last?.[1] === text.length) last[1] += length;
  else code.push([text.length, text.length + length]);
}

function redirectOf(meta: Attributes): string | undefined {
  if (meta['http-equiv']?.toLowerCase() !== 'refresh') return undefined;
  return /^\s*\d\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(decoded(meta.content ?? ''))?.[1];
}
