import MarkdownIt, { type Token } from 'markdown-it';
import { memoize } from '../../collections/maps.ts';

/** A shortcode may indent its Markdown, or wrap it in HTML, so in Hugo's source neither hides a link. */
export type Dialect = 'commonmark' | 'hugo';

const PLACED = new Set(['link_close', 'image', 'html_inline']);
const positions = new WeakMap<Token, number>();

const parserFor = memoize((dialect: Dialect) => {
  const parser = new MarkdownIt({ html: true });
  // We read links and never render them, so each is wanted as it was written.
  parser.normalizeLink = (url) => url;
  parser.validateLink = () => true;
  // A definition is where a reference link's target is written.
  parser.disable('strip_references');
  if (dialect === 'hugo') parser.disable(['code', 'html_block']);

  // markdown-it keeps only the lines of blocks, so we note where its inline parser stood at each token.
  parser.inline.State = class extends parser.inline.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      const token = super.push(type, tag, nesting);
      if (PLACED.has(type)) positions.set(token, this.pos);
      return token;
    }
  };
  return parser;
});

export interface ParsedMarkdown {
  blocks: Token[];
  /** The target of each reference definition, by its normalised label. */
  references: Record<string, { href: string } | undefined>;
}

/** CommonMark with tables and HTML, which both Hugo and OpenAPI build on. */
export function parseMarkdown(markdown: string, dialect: Dialect = 'commonmark'): ParsedMarkdown {
  const references = Object.create(null) as Record<string, { href: string; title: string }>;
  return { blocks: parserFor(dialect).parse(markdown, { references }), references };
}

/** Where a link, an image or a tag stands in its block's `content`. For `link_close`, that is the label's `]`. */
export function positionInBlock(token: Token): number {
  return positions.get(token) ?? 0;
}
