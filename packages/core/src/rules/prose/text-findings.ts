import { detached, EVIDENCE, type PageFinding } from '../engine/evidence.ts';
import { ignores, type Block, type RenderedPage } from '../../page/rendered-page.ts';
import { excerptOf, collapseWhitespace } from './excerpt.ts';
import { MAX_FAULTS, type Fault } from './fault.ts';
import { takeFences } from './fences.ts';
import { findMarkupInCode } from './markup-in-code.ts';
import { BUILD_PATTERNS, PROSE_PATTERNS, type Pattern } from './patterns.ts';
import { proseOf } from './prose.ts';
import { surroundings } from './surroundings.ts';
import { findBrokenTables } from './tables.ts';

const MAX_FAULT_LENGTH = 80;
const SHORTCODE_TAG = /^\{\{[<%] ?(\/?) ?([\w/-]+)/;

/** The faults in a page's text, in the order of the page. `pageAt` gives the site's URL for a link on it. */
export function textFindings(
  page: RenderedPage,
  url: string,
  pageAt: (href: string) => string | undefined,
): PageFinding[] {
  const { blocks } = page;
  const prose = blocks.map(proseOf);
  const faults = [...takeFences(prose), ...findBrokenTables(blocks, prose)];
  // Not `flatMap`, which takes longer over a site's many clean blocks than the rules do.
  blocks.forEach((block, index) => {
    const text = prose[index] ?? '';
    if (text !== '') faults.push(...findPatterns(text, index, PROSE_PATTERNS));
    if (block.text.includes('<')) faults.push(...findMarkupInCode(block, index));
  });
  const inContent = faults
    .filter(({ kind, block }) => !ignores(blocks[block]?.ignored, kind.rule))
    .sort((a, b) => a.block - b.block || a.start - b.start)
    .filter(unlessClosing(blocks))
    .slice(0, MAX_FAULTS)
    .map((fault) => findingOf(fault, blocks, url, pageAt));
  return [...titleFindings(page, url), ...inContent];
}

/** A shortcode's end tag is part of the fault that its start tag began. */
function unlessClosing(blocks: readonly Block[]): (fault: Fault) => boolean {
  const opened = new Set<string>();
  return ({ block, start, end }) => {
    const [, slash, name] = SHORTCODE_TAG.exec(blocks[block]?.text.slice(start, end) ?? '') ?? [];
    if (name === undefined) return true;
    if (slash) return !opened.has(name);
    opened.add(name);
    return true;
  };
}

/** What the heading shows too is the heading's fault, or else is code there. */
function titleFindings({ title, blocks, ignored }: RenderedPage, url: string): PageFinding[] {
  const heading = blocks.find(({ tag }) => tag === 'h1')?.text ?? '';
  return findPatterns(title, 0, BUILD_PATTERNS)
    .slice(0, MAX_FAULTS)
    .filter(
      ({ kind, start, end }) => !ignores(ignored, kind.rule) && !heading.includes(title.slice(start, end)),
    )
    .map((fault) => findingOf(fault, [{ text: title }], url));
}

function findPatterns(text: string, block: number, patterns: readonly Pattern[]): Fault[] {
  const faults: Fault[] = [];
  for (const kind of patterns) {
    // Not `matchAll`, which copies the pattern each time.
    kind.pattern.lastIndex = 0;
    let match = kind.pattern.exec(text);
    if (match === null || kind.unless?.test(text)) continue;
    for (let seen = 0; match !== null && seen < MAX_FAULTS; seen++, match = kind.pattern.exec(text)) {
      const start = match.index;
      const end = start + match[0].length;
      if (faults.some((other) => start < other.end && other.start < end)) continue;
      faults.push({ kind, block, start, end });
      if (kind.oncePerBlock) break;
    }
  }
  return faults;
}

function findingOf(
  fault: Fault,
  blocks: readonly (Pick<Block, 'text'> & Partial<Block>)[],
  url: string,
  pageAt?: (href: string) => string | undefined,
): PageFinding {
  const { kind, block, start, end } = fault;
  const { text = '', lastLink } = blocks[block] ?? {};
  const shown = collapseWhitespace(text.slice(start, Math.min(end, start + MAX_FAULT_LENGTH)));
  return {
    rule: kind.rule,
    severity: kind.severity,
    message: kind.message,
    url,
    excerpt: excerptOf(text, start, end),
    [EVIDENCE]: {
      kind: 'text',
      marks: kind.marks ?? [detached(shown.slice(0, 2))],
      fault: shown,
      ...surroundings(blocks, block, start),
      listed: lastLink === undefined ? undefined : pageAt?.(lastLink),
    },
  };
}
