import { append } from '../collections/maps.ts';
import { enclosing, type Block, type Container } from '../page/rendered-page.ts';
import { titleParts } from '../page/title.ts';
import { collapseWhitespace, detached } from '../text/plain.ts';
import { HEADING, HEADING_SIGN, readableText, stylesOf } from './block-text.ts';
import type { ShownBlock } from './comparison.ts';
import type { PageVersion } from './page-version.ts';

/** What a change is counted in: a paragraph, a heading, a table's row, a code block. */
export interface ContentUnit extends ShownBlock {
  /** Its level, its language and its emphasis, in words, one to a line. */
  styles: string;
  links: string[];
  /** What identifies each picture, video or frame. */
  media: string[];
  /** Whether it is shaped like the links to the previous and next pages, which not every theme marks as a menu. */
  mayBePager?: boolean;
  /** For a heading, its id. */
  id?: string;
  /** What it is inside, where a reader can tell two in a row from one: tabs, callouts, numbered lists. */
  boxes: Container[];
}

const BOXES = new Set<Container['kind']>(['tab', 'callout', 'quote', 'details']);

/** The main content of a page. `isGenerated` tells an anchor that each build names anew. */
export function contentUnits(version: PageVersion, isGenerated: (anchor: string) => boolean): ContentUnit[] {
  const { blocks, drawn, title } = version.page;
  const isInContent = new Set<Block | undefined>(drawn.length > 0 ? blocks : []);
  const drawings = new Map<Block | undefined, string[]>();
  for (const { text, follows } of drawn)
    append(drawings, isInContent.has(follows) ? follows : undefined, text);
  const drawnAfter = (block: Block | undefined): ContentUnit[] =>
    drawings.has(block) ? [plainUnit('paragraph', drawings.get(block)?.join(' ') ?? '')] : [];

  // Some themes put the page's heading above the main content.
  const hasTitle = blocks.some(({ tag }) => tag === 'h1');
  const above =
    version.page.around
      .filter(({ tag }) => tag === 'h1')
      .map(({ text }) => text)
      .join(' ') || titleParts(title)[0];
  const units = [...(hasTitle ? [] : [plainUnit('heading', above ?? '')]), ...drawnAfter(undefined)];
  const headers = new Map<Container | undefined, string[]>();
  let lastItem: Container | undefined;
  for (const group of byRow(blocks)) {
    const [first] = group;
    const unit = unitOf(group, version, isGenerated);
    const item = enclosing(first, 'item');
    if (unit.shape === 'paragraph' && item !== undefined && item !== lastItem && !isAbove(item, lastItem))
      unit.shape = 'item';
    lastItem = item;
    unit.mayBePager = first === blocks.at(-1) && isPairOfLinks(first);
    if (unit.cells) {
      const table = enclosing(first, 'table');
      unit.header = headers.get(table);
      if (!headers.has(table) && group.every((block) => enclosing(block, 'cell')?.tag === 'th'))
        headers.set(table, unit.cells);
    }
    units.push(unit, ...group.flatMap(drawnAfter));
  }
  return units.filter(({ text, media }) => text !== '' || media.length > 0);
}

function plainUnit(shape: ShownBlock['shape'], text: string): ContentUnit {
  return {
    shape,
    text: collapseWhitespace(text),
    within: [],
    addresses: [],
    styles: '',
    links: [],
    media: [],
    boxes: [],
  };
}

function isPairOfLinks({ tag, container, text, references }: Block): boolean {
  const linked = references.map((link) => link.text).join('');
  const isAllLinked = linked.replace(/\s/g, '') === text.replace(/\s/g, '');
  return tag === 'div' && container === undefined && references.length <= 2 && isAllLinked;
}

type Group = [Block, ...Block[]];

/** A row's blocks together, and each other block alone. Code is in a table only to have its lines numbered. */
function byRow(blocks: readonly Block[]): Group[] {
  const groups: Group[] = [];
  let lastRow: Container | undefined;
  for (const block of blocks) {
    const row = block.language === undefined ? enclosing(block, 'row') : undefined;
    if (isLineNumbers(block)) continue;
    if (row !== undefined && row === lastRow) groups.at(-1)?.push(block);
    else groups.push([block]);
    lastRow = row;
  }
  return groups;
}

function isLineNumbers(block: Block): boolean {
  const cell = block.language === undefined ? undefined : enclosing(block, 'cell');
  return cell?.index === 0 && cell.parent?.size === 2 && /^[\d\s]+$/.test(block.text);
}

function unitOf(group: Group, version: PageVersion, isGenerated: (anchor: string) => boolean): ContentUnit {
  const [first] = group;
  const isHeading = HEADING.test(first.tag);
  const row = first.language === undefined ? enclosing(first, 'row') : undefined;
  const textOf = (block: Block): string => version.withoutBase(readableText(block));
  const cells = row && cellsOf(row, group, textOf);
  const references = group
    .flatMap((block) => block.references)
    .filter(({ kind, text }) => !(isHeading && kind === 'link' && HEADING_SIGN.test(text)));
  const media = references.filter(({ kind }) => kind !== 'link');
  const links = references
    .filter(({ kind }) => kind === 'link')
    .map(version.addressOf)
    // A heading's link to itself changes with its words, and is no change of its own.
    .filter((address) => !address.startsWith('#') || !(isHeading || isGenerated(address.slice(1))));
  const words = cells?.join(' | ') ?? textOf(first);
  const alternatives = media.map(({ text }) => collapseWhitespace(version.withoutBase(text)));
  const within = surroundings(row?.parent?.parent ?? (row ? undefined : first.container));
  const isImage = words === '' && media.length > 0;
  const shape = row
    ? 'row'
    : first.language !== undefined
      ? 'code'
      : isHeading
        ? 'heading'
        : isImage
          ? 'image'
          : 'paragraph';
  return {
    shape,
    text: isImage ? alternatives.join(' ').trim() : words,
    cells,
    within,
    addresses: [...links, ...media.map(version.addressOf)],
    styles: detached(version.withoutBase(group.flatMap(stylesOf).join('\n'))),
    links,
    media: media.map(
      (reference, at) => `${version.identityOf(reference)} ${isImage ? '' : alternatives[at]}`,
    ),
    id: isHeading && first.id !== undefined ? detached(first.id) : undefined,
    boxes: boxesAround(first.container),
  };
}

function cellsOf(row: Container, blocks: readonly Block[], textOf: (block: Block) => string): string[] {
  const cells = new Array<string>(row.size).fill('');
  for (const block of blocks) {
    const at = enclosing(block, 'cell')?.index ?? 0;
    cells[at] = `${cells[at] ?? ''} ${textOf(block)}`.trim();
  }
  return cells;
}

function surroundings(container: Container | undefined): string[] {
  if (container === undefined) return [];
  const { kind, tag, type, parent } = container;
  const names: Partial<Record<Container['kind'], string>> = {
    list: tag === 'ol' ? 'numbered list' : tag === 'dl' ? 'definition list' : 'bulleted list',
    quote: 'quotation',
    callout: type,
    details: 'collapsed section',
    // Themes put a tab's panel inside an element of a like name.
    tab: parent?.kind === 'tab' ? undefined : 'tab',
  };
  const name = names[kind];
  return name === undefined ? surroundings(parent) : [...surroundings(parent), detached(name)];
}

function boxesAround(container: Container | undefined): Container[] {
  if (container === undefined) return [];
  const isBox = container.start !== undefined || BOXES.has(container.kind);
  return [...boxesAround(container.parent), ...(isBox ? [container] : [])];
}

function isAbove(outer: Container, inner: Container | undefined): boolean {
  return inner !== undefined && (inner.parent === outer || isAbove(outer, inner.parent));
}
