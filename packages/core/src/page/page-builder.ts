import { decodeHTML } from 'entities/decode';
import {
  decoded,
  EMPHASIS,
  isControl,
  MEDIA_TAG,
  NEVER_SHOWN,
  NO_CONTENT,
  redirectOf,
  startsBlock,
} from './elements.ts';
import { RegionSurvey } from './main-content.ts';
import { addressesOf } from './references.ts';
import {
  isInside,
  type Block,
  type Container,
  type Ignored,
  type Reference,
  type RenderedPage,
} from './rendered-page.ts';
import { bestRegion, isRead, PAGE_SCOPE, scopeOf, type Scope } from './scope.ts';
import type { Attributes, Selector } from '../text/selector.ts';
import type { Part } from './repeated-parts.ts';
import { detached } from '../text/plain.ts';

/** Where Chromium stops nesting. The parser's time grows with the square of the depth. */
export const MAX_NESTING = 512;

/** How much the page held at some point. */
export interface Mark {
  depth: number;
  anchors: number;
  references: number;
  blocks: number;
  around: number;
  texts: number;
  unrepeatables: number;
}

/** Builds a page from the parser's events. Which region is its main content is known only at the end. */
export class PageBuilder {
  readonly #content: Selector | undefined;
  readonly #likelyRegions: number;
  readonly #page: RenderedPage = {
    title: '',
    blocks: [],
    around: [],
    drawn: [],
    references: [],
    hasBody: false,
    hasOmission: false,
    elements: new Set(),
    ignored: undefined,
    anchors: [],
    isTooDeep: false,
  };
  readonly #outerScopes: Scope[] = [];
  readonly #blockTags: string[] = [];
  readonly #blockIds: (string | undefined)[] = [];
  /** The regions that each block is in, and each reference that may be in the main content. */
  readonly #blockRegions: number[] = [];
  readonly #referenceRegions = new Map<Reference, number>();
  readonly #drawnRegions: number[] = [];
  readonly #openEmphasis: { block: Block | undefined; start: number }[] = [];
  readonly #ignoredByRegion = new Map<number, Ignored>();
  readonly #survey = new RegionSurvey();
  /** By depth, the last numbered list in each open element. */
  readonly #lastLists: (Container | undefined)[] = [];
  #scope = PAGE_SCOPE;
  /** The regions of the empty callout that no block has followed yet. */
  #emptyCallout: number | undefined;
  #block: Block | undefined;
  #language = '';
  /** The box of a task whose words are yet to come. */
  #tick = '';
  #openLink: Reference | undefined;
  #placedLink: Reference | undefined;
  #lastLink: string | undefined;
  #isInTitle = false;

  /** The regions that were taken not to be the main content. */
  #dismissedRegions = 0;
  #texts = 0;
  /** Counts what a part cannot hold, since it bears on the whole page. */
  #unrepeatables = 0;

  constructor(content: Selector | undefined, likelyRegions: number) {
    this.#content = content;
    this.#likelyRegions = likelyRegions;
  }

  get depth(): number {
    return this.#outerScopes.length;
  }

  get isTooDeep(): boolean {
    return this.#page.isTooDeep;
  }

  get hasGuessedRight(): boolean {
    return (this.#dismissedRegions & this.#survey.candidates) === 0;
  }

  finish(): RenderedPage {
    const page = this.#page;
    const { main, summary } = this.#survey;
    for (const [reference, regions] of this.#referenceRegions) reference.inContent = (regions & main) !== 0;
    return {
      ...page,
      title: page.title.trim(),
      blocks: page.blocks.filter((_, index) => (this.#blockRegions[index] ?? 0) & main),
      around: [
        ...page.around,
        ...textAround(page.blocks.filter((_, index) => !((this.#blockRegions[index] ?? 0) & main))),
      ].sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text))),
      drawn: page.drawn.filter((_, index) => (this.#drawnRegions[index] ?? 0) & main),
      ...summary,
      ignored: this.#ignoredByRegion.get(main),
    };
  }

  open(name: string, attributes: Attributes): void {
    const outer = this.#scope;
    if (this.#outerScopes.push(outer) > MAX_NESTING) this.#page.isTooDeep = true;
    if (attributes.id !== undefined) this.#page.anchors.push(decoded(attributes.id));

    const scope = (this.#scope = scopeOf(outer, name, attributes, this.#content));
    if (scope.regions !== outer.regions || name === 'body') this.#enterRegions(scope, outer);
    if (startsBlock(name, scope, outer)) {
      this.#block = undefined;
      this.#blockTags.push(name);
      this.#blockIds.push(attributes.id);
    } else if (scope.isHeading) {
      this.#noteHeadingId(attributes.id ?? (name === 'a' ? attributes.name : undefined));
    }
    if (EMPHASIS.has(name))
      this.#openEmphasis.push({ block: this.#block, start: this.#block?.text.length ?? 0 });
    if (scope.mode === 'preformatted') this.#noteLanguage(name, attributes);
    if (isRead(outer) && MEDIA_TAG.test(name)) this.#noteBody();
    if (isRead(outer) && outer.mode !== 'preformatted') this.#survey.noteElement(name, scope.regions);
    this.#noteElement(name, attributes, outer);
  }

  comment(text: string): void {
    if (isRead(this.#scope)) this.#survey.noteComment(text, this.#scope.regions);
  }

  text(written: string): void {
    if (this.#block === undefined && !this.#isInTitle && !/\S/.test(written)) return;
    const { mode } = this.#scope;
    if (this.#isInTitle) this.#page.title += decodeHTML(written);
    if (!isRead(this.#scope)) {
      if (this.#openLink) this.#openLink.text += decoded(written);
      if (!NO_CONTENT.has(this.#blockTags.at(-1))) this.#noteBody();
      if (mode === 'unread') this.#noteDrawn(written);
      return;
    }
    const text = written.includes('&') ? decodeHTML(written) : written;
    const block = this.#block ?? this.#startBlock();
    if (mode === 'code') addCode(block, text.length);
    block.text += text;
    if (this.#openLink === undefined) return;
    this.#openLink.text += text;
    this.#place(this.#openLink, text.length);
  }

  close(name: string): void {
    const scope = this.#scope;
    const outer = (this.#scope = this.#outerScopes.pop() ?? PAGE_SCOPE);

    if (name === 'a' && this.#openLink) {
      this.#openLink.text = detached(this.#openLink.text);
      this.#openLink = undefined;
    }
    if (name === 'title') this.#isInTitle = false;
    this.#closeEmphasis(name);
    this.#lastLists[this.depth + 2] = undefined;
    if (scope.container !== outer.container) this.#closeContainer(scope);
    if (startsBlock(name, scope, outer)) {
      this.#block = undefined;
      this.#blockTags.pop();
      this.#blockIds.pop();
    }
  }

  /** All that decides how the open element's inside is read. Undefined when that may be main content. */
  contextOutsideContent(): string | undefined {
    const { regions, mode, isTabs, isHeading, ignored, progress } = this.#scope;
    if (ignored || isHeading || mode === 'preformatted' || this.#openLink || this.#isInTitle || this.#block)
      return undefined;
    if (mode !== 'menu') {
      if (regions & this.#likelyRegions) return undefined;
      this.#dismissedRegions |= regions;
    }
    return `${regions} ${mode} ${isTabs} ${progress.own} ${progress.inherited} `;
  }

  mark(): Mark {
    const { anchors, references, blocks, around } = this.#page;
    return {
      depth: this.depth,
      blocks: blocks.length,
      around: around.length,
      anchors: anchors.length,
      references: references.length,
      texts: this.#texts,
      unrepeatables: this.#unrepeatables,
    };
  }

  /** What was added since the mark, unless that cannot be replayed. */
  since(mark: Mark): Omit<Part, 'html'> | undefined {
    if (mark.unrepeatables !== this.#unrepeatables) return undefined;
    const { anchors, references, blocks, around } = this.#page;
    return {
      around: [...around.slice(mark.around), ...textAround(blocks.slice(mark.blocks))],
      anchors: anchors.slice(mark.anchors),
      references: references.slice(mark.references),
      hasText: this.#texts > mark.texts,
    };
  }

  replay({ anchors, references, around, hasText }: Part): void {
    for (const text of around) this.#page.around.push(text);
    for (const anchor of anchors) this.#page.anchors.push(anchor);
    for (const reference of references) this.#page.references.push(reference);
    if (hasText) this.#noteBody();
  }

  #enterRegions(scope: Scope, outer: Scope): void {
    if (scope.regions & ~outer.regions) {
      this.#unrepeatables++;
      this.#lastLink = undefined;
    }
    const entered = scope.regions & ~outer.regions || PAGE_SCOPE.regions;
    this.#survey.enter(entered);
    if (!this.#ignoredByRegion.has(bestRegion(entered)))
      this.#ignoredByRegion.set(bestRegion(entered), scope.ignored);
  }

  #startBlock(): Block {
    const { mode, container, ignored, regions } = this.#scope;
    this.#block = {
      text: this.#tick,
      tag: this.#blockTags.at(-1) ?? 'body',
      id: this.#blockIds.at(-1),
      container,
      language: mode === 'preformatted' ? this.#language : undefined,
      code: [],
      emphasis: [],
      references: [],
      lastLink: this.#lastLink,
      hasBreak: false,
      followsEmptyCallout: this.#emptyCallout === regions,
      ignored,
    };
    this.#emptyCallout = undefined;
    this.#tick = '';
    this.#page.blocks.push(this.#block);
    this.#blockRegions.push(regions);
    this.#noteBody();
    return this.#block;
  }

  #closeContainer({ container, regions }: Scope): void {
    if (container?.start !== undefined) {
      container.previous = this.#lastLists[this.depth + 1];
      this.#lastLists[this.depth + 1] = container;
    }
    if (container?.kind !== 'callout' && container?.kind !== 'quote') return;
    if (!isInside(this.#page.blocks.at(-1), container)) this.#emptyCallout = regions;
  }

  #closeEmphasis(name: string): void {
    const tag = EMPHASIS.get(name);
    if (tag === undefined) return;
    const [opened, block] = [this.#openEmphasis.pop(), this.#block];
    const start = opened?.block === block ? (opened?.start ?? 0) : 0;
    if (block && start < block.text.length) block.emphasis.push({ tag, range: [start, block.text.length] });
  }

  #noteDrawn(written: string): void {
    if (this.#blockTags.some((tag) => NEVER_SHOWN.has(tag))) return;
    if (this.#outerScopes.some(({ mode }) => mode === 'menu')) return;
    const { regions } = this.#scope;
    const follows = (this.#blockRegions.at(-1) ?? 0) === regions ? this.#page.blocks.at(-1) : undefined;
    this.#page.drawn.push({ text: decodeHTML(written), follows });
    this.#drawnRegions.push(regions);
  }

  #noteBody(): void {
    if (this.#blockTags.at(-1) === 'h1') return;
    this.#texts++;
    this.#survey.noteBody(this.#scope.regions);
  }

  /** Some themes put a heading's id on an element inside it. */
  #noteHeadingId(id: string | undefined): void {
    this.#blockIds[this.#blockIds.length - 1] ??= id;
    if (this.#block) this.#block.id ??= id;
  }

  #noteLanguage(name: string, attributes: Attributes): void {
    const named = attributes['data-lang'] ?? /\blang(?:uage)?-(\S+)/.exec(attributes.class ?? '')?.[1];
    if (named !== undefined || name === 'pre') this.#language = named ?? '';
  }

  #noteElement(name: string, attributes: Attributes, outer: Scope): void {
    const page = this.#page;
    for (const [kind, href] of addressesOf(name, attributes) ?? []) {
      const reference = this.#refer(kind, href, outer, attributes.alt);
      if (reference && kind !== 'asset' && isRead(outer)) this.#place(reference, 0);
    }
    switch (name) {
      case 'a':
        if (attributes.name !== undefined) page.anchors.push(decoded(attributes.name));
        return this.#noteLink(isControl(attributes, this.#scope) ? undefined : attributes.href);
      case 'h1':
        this.#unrepeatables++;
        return;
      case 'br':
        if (this.#block) this.#block.hasBreak = true;
        return this.text('\n');
      case 'hr':
        return this.#noteDrawn('―――');
      case 'input':
        // A task list's. One that can be clicked is a theme's switch.
        if (attributes.type === 'checkbox' && attributes.disabled !== undefined && isRead(outer))
          this.#tick = attributes.checked === undefined ? '☐' : '☑';
        return;
      case 'title':
        if (this.#blockTags.includes('svg')) return;
        this.#isInTitle = page.title === '';
        this.#unrepeatables++;
        return;
      case 'base':
        page.baseHref ??= attributes.href;
        this.#unrepeatables++;
        return;
      case 'meta':
        if (attributes['http-equiv'] !== undefined) this.#unrepeatables++;
        if (!this.#blockTags.includes('noscript')) page.redirect ??= redirectOf(attributes);
    }
  }

  #noteLink(href: string | undefined): void {
    this.#openLink = this.#refer('link', href, this.#scope);
    if (this.#openLink === undefined || !isRead(this.#scope) || this.#scope.regions === 0) return;
    if (!href?.startsWith('#')) this.#lastLink = href;
    if (this.#block) this.#block.lastLink = this.#lastLink;
  }

  #refer(
    kind: Reference['kind'],
    href: string | undefined,
    within: Scope,
    text: string = '',
  ): Reference | undefined {
    if (href === undefined || (within.mode === 'unread' && kind !== 'asset')) return undefined;
    const { ignored } = this.#scope;
    const reference = {
      kind,
      href: decoded(href).trim(),
      text: decoded(text),
      offset: 0,
      inContent: false,
      ignored,
    };
    this.#page.references.push(reference);
    if (isRead(within) && kind !== 'asset') this.#referenceRegions.set(reference, within.regions);
    return reference;
  }

  /** Puts a reference in the current block, where it started `length` characters ago. A link goes with its first content. */
  #place(reference: Reference, length: number): void {
    if (reference === this.#placedLink) return;
    if (reference.kind === 'link') this.#placedLink = reference;
    else if (this.#openLink) this.#place(this.#openLink, 0);
    const block = this.#block ?? this.#startBlock();
    reference.offset = block.text.length - length;
    block.references.push(reference);
  }
}

function textAround(blocks: readonly Block[]): RenderedPage['around'] {
  const linked = ({ references }: Block): number =>
    references.reduce((sum, { text }) => sum + text.trim().length, 0);
  return blocks
    .filter((block) => block.text.trim().length > linked(block))
    .map(({ text, tag }) => ({ text: detached(text), tag }));
}

function addCode({ code, text }: Block, length: number): void {
  const last = code.at(-1);
  if (last?.[1] === text.length) last[1] += length;
  else code.push([text.length, text.length + length]);
}
