import { containerOf } from './containers.ts';
import type { Container, Ignored } from './rendered-page.ts';
import { advance, NO_PROGRESS, type Attributes, type Progress, type Selector } from '../text/selector.ts';

export const IGNORE_ATTRIBUTE = 'data-docs-review-ignore';

/** The places where a page's main content may be, as bits. The lowest that a page has is the one. */
export const REGION = { configured: 1, main: 2, article: 4, named: 8, body: 16 } as const;

/** What an element's ancestors, and it, make of the text inside it. */
export interface Scope {
  regions: number;
  /** A `menu` is the same on many pages, so only its links are read. `unread` is what a reader does not see as written. */
  mode: 'prose' | 'code' | 'preformatted' | 'menu' | 'unread';
  container: Container | undefined;
  /** A script handles the links of a row of tabs, so their fragments need name nothing. */
  isTabs: boolean;
  /** A heading is one block, whatever a theme wraps its text in. */
  isHeading: boolean;
  ignored: Ignored;
  progress: Progress;
}

export const PAGE_SCOPE: Scope = {
  regions: REGION.body,
  mode: 'prose',
  container: undefined,
  isTabs: false,
  isHeading: false,
  ignored: undefined,
  progress: NO_PROGRESS,
};

const HEADING_TAGS = new Set(['h1', 'h2', 'h3', 'h4', 'h5', 'h6']);
const CODE_TAGS = new Set(['code', 'kbd', 'samp', 'tt', 'var']);
const UNREAD_TAGS = new Set(
  'title script style template noscript textarea select button iframe svg math'.split(' '),
);
const AROUND_CONTENT = new Set(['head', 'header', 'footer', 'aside', 'nav']);
const CONTENT_NAME = /(?:^|\s)(?:content|main|main-content|page-content|post-content)(?:\s|$)/;
/** Source that a script will draw. */
const UNREAD_CLASS = /(?:^|\s)(?:mermaid|katex|math|markmap)(?:\s|$)/;
/** Text that themes copy from elsewhere, with its code formatting gone. */
const MENU_CLASS = /(?:^|\s)(?:toc|post-entry|first-entry)(?:\s|$)/;
/** Themes put a page's features in the classes of these, as in `<body class="math">`. */
const PAGE_TAGS = new Set(['html', 'body', 'main']);

/** The parent's own scope when the element changes nothing, as most do not. */
export function scopeOf(parent: Scope, name: string, attributes: Attributes, selector?: Selector): Scope {
  const progress = selector ? advance(selector, parent.progress, name, attributes) : parent.progress;
  const regions = regionsOf(parent.regions, name, attributes) | (progress.isMatch ? REGION.configured : 0);
  const mode = modeOf(parent.mode, name, attributes);
  const ignored = ignoredBy(parent.ignored, attributes[IGNORE_ATTRIBUTE]);
  const isTabs = isInTabs(parent.isTabs, attributes);
  const isHeading = parent.isHeading || HEADING_TAGS.has(name);
  const container = mode === 'prose' ? containerOf(parent.container, name, attributes) : parent.container;
  const isSame =
    container === parent.container &&
    isTabs === parent.isTabs &&
    isHeading === parent.isHeading &&
    regions === parent.regions &&
    mode === parent.mode &&
    ignored === parent.ignored &&
    progress === parent.progress;
  return isSame ? parent : { regions, mode, container, isTabs, isHeading, ignored, progress };
}

/** The regions of which one is probably the page's main content, from a glance at its HTML. */
export function likelyRegions(html: string): number {
  const named = REGION.configured | REGION.main;
  if (/<(?:main|article)/.test(html)) return named | REGION.article;
  return /role=["']?main/.test(html) ? named : ~0;
}

export function isRead({ mode }: Scope): boolean {
  return mode !== 'menu' && mode !== 'unread';
}

export function bestRegion(regions: number): number {
  return regions & -regions;
}

function regionsOf(above: number, name: string, { role, id, class: classes }: Attributes): number {
  if (name === 'main' || role === 'main') return above | REGION.main;
  if (name === 'article') return above | REGION.article;
  // Nothing but the configured selector outranks <main>.
  if (above & REGION.main) return above;
  if (AROUND_CONTENT.has(name)) return above & ~REGION.body;
  const isNamed = name === 'div' && above & REGION.body && CONTENT_NAME.test(`${id} ${classes}`);
  return isNamed ? above | REGION.named : above;
}

function modeOf(above: Scope['mode'], name: string, attributes: Attributes): Scope['mode'] {
  if (above !== 'prose') return above === 'menu' && UNREAD_TAGS.has(name) ? 'unread' : above;
  if (UNREAD_TAGS.has(name)) return 'unread';
  if (name === 'nav' || attributes.role === 'navigation') return 'menu';
  if (attributes.class !== undefined && !PAGE_TAGS.has(name)) {
    if (UNREAD_CLASS.test(attributes.class)) return 'unread';
    if (MENU_CLASS.test(attributes.class)) return 'menu';
  }
  if (name === 'pre') return 'preformatted';
  return CODE_TAGS.has(name) ? 'code' : 'prose';
}

function isInTabs(above: boolean, { role, class: classes }: Attributes): boolean {
  if (role !== undefined) return role === 'tablist' || (above && role !== 'tabpanel');
  if (classes === undefined) return above;
  return above ? !/content|pane/.test(classes) : /\btabs(?:\s|$)/.test(classes);
}

function ignoredBy(above: Ignored, attribute: string | undefined): Ignored {
  if (attribute === undefined || above?.length === 0) return above;
  const rules = attribute.match(/[\w-]+/g) ?? [];
  return rules.length === 0 ? [] : [...new Set([...(above ?? []), ...rules])];
}
