/** Rule names that an element has turned off for what it holds. An empty list is every rule. */
export type Ignored = readonly string[] | undefined;

/** A run of text between block-level tags: a paragraph, a cell, a code block. */
export interface Block {
  text: string;
  /** The element that it is in. */
  tag: string;
  /** For a code block, the language that it names, or ''. */
  language: string | undefined;
  /** Where its inline code starts and ends. */
  code: [start: number, end: number][];
  linkCount: number;
  /** The last link in it, or else the last before it. */
  lastLink: string | undefined;
  ignored: Ignored;
  regions: number;
}

export interface Reference {
  /** An asset is a stylesheet or a script. */
  kind: 'link' | 'image' | 'asset';
  href: string;
  /** A link's text, or an image's alternative text. */
  text: string;
  ignored: Ignored;
  regions: number;
}

/** What the rules need to know of a page. */
export interface RenderedPage {
  title: string;
  /** Those of the main content. */
  blocks: Block[];
  /** The main content's links and images, and the whole page's assets. */
  references: Reference[];
  /** Whether the main content has anything but its heading. */
  hasBody: boolean;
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
