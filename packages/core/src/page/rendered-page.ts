/** Rule names that an element has turned off for what it holds. An empty list is every rule. */
export type Ignored = readonly string[] | undefined;

/** Offsets in a block's text. */
export type Range = [start: number, end: number];

/** An element that gives the blocks inside it their shape. Blocks of one element share the one object. */
export interface Container {
  kind: 'list' | 'item' | 'quote' | 'callout' | 'details' | 'tab' | 'table' | 'row' | 'cell';
  tag: string;
  parent: Container | undefined;
  /** Its place among its parent's items, rows or cells, from 0. */
  index: number;
  /** How many items, rows or cells it holds, empty ones too. */
  size: number;
  /** For a numbered list, its first number. */
  start?: number;
  /** For a numbered list, the last one before it in the same element. */
  previous?: Container;
  /** For a callout, its type as its class gives it: `note`, `warning`. */
  type?: string;
}

/** A run of text between block-level tags: a paragraph, a cell, a code block. */
export interface Block {
  /** As in the HTML, with its line breaks. '' when it has only a picture or the like. */
  text: string;
  /** The element that it is in, and that element's id. */
  tag: string;
  id: string | undefined;
  container: Container | undefined;
  /** For a code block, the language that it names, or ''. */
  language: string | undefined;
  /** Its inline code. */
  code: Range[];
  /** Its bold, italic and struck-out text. */
  emphasis: { tag: 'strong' | 'em' | 'del'; range: Range }[];
  references: Reference[];
  /** The last link in it, or else the last before it. */
  lastLink: string | undefined;
  /** Whether one of its line breaks is a `<br>`, which a reader sees. */
  hasBreak: boolean;
  /** Whether a callout or a quotation with nothing in it stands right before it. */
  followsEmptyCallout: boolean;
  ignored: Ignored;
}

export interface Reference {
  /** `image` covers `srcset` and posters, `media` video and sound, and `asset` stylesheets and scripts. */
  kind: 'link' | 'image' | 'media' | 'frame' | 'asset';
  /** May be ''. */
  href: string;
  /** A link's text, or an image's alternative text. */
  text: string;
  /** Where it starts in its block's text. */
  offset: number;
  /** False in a menu, a footer and all else around the main content. */
  inContent: boolean;
  ignored: Ignored;
}

/** What the rules and the comparison need to know of a page. */
export interface RenderedPage {
  title: string;
  /** Those of the main content. */
  blocks: Block[];
  /** The text around it that is more than links, such as a banner's or a footer's, in alphabetical order. */
  around: Pick<Block, 'text' | 'tag'>[];
  /** Text in the main content that is no prose: a diagram's source, a formula, a button's label, a sign for a rule. */
  drawn: { text: string; follows: Block | undefined }[];
  /** Those of the whole page, in its order. */
  references: Reference[];
  /** Whether the main content has anything but its heading. */
  hasBody: boolean;
  /** Whether Hugo says that it dropped HTML from the main content. A minified page never says so. */
  hasOmission: boolean;
  /** The names of the elements in the main content. */
  elements: ReadonlySet<string>;
  /** What the main content's own element has turned off. */
  ignored: Ignored;
  /** Every id and anchor name on the page. */
  anchors: string[];
  baseHref?: string;
  /** Where the page sends its reader at once, as Hugo's alias pages do. */
  redirect?: string;
  /** Reading stopped at elements nested deeper than browsers allow. */
  isTooDeep: boolean;
}

export function ignores(ignored: Ignored, rule: string): boolean {
  return ignored !== undefined && (ignored.length === 0 || ignored.includes(rule));
}

/** The innermost container of a kind around a block. */
export function enclosing({ container }: Block, kind: Container['kind']): Container | undefined {
  let found = container;
  while (found && found.kind !== kind) found = found.parent;
  return found;
}

export function isInside(block: Block | undefined, container: Container | undefined): boolean {
  let found = block?.container;
  while (found && found !== container) found = found.parent;
  return found !== undefined;
}
