import MarkdownIt, { type Token } from 'markdown-it';

const parser = new MarkdownIt({ html: true });
// We read links and never render them, so each is wanted as it was written.
parser.normalizeLink = (url) => url;
parser.validateLink = () => true;
// A definition is where a reference link's target is written.
parser.disable('strip_references');

const positions = new WeakMap<Token, number>();

// markdown-it keeps only the lines of blocks, so we note where its inline parser stood at each token.
parser.inline.State = class extends parser.inline.State {
  override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
    const token = super.push(type, tag, nesting);
    positions.set(token, this.pos);
    return token;
  }
};

export interface ParsedMarkdown {
  blocks: Token[];
  /** The target of each reference definition, by its normalised label. */
  references: Record<string, { href: string } | undefined>;
}

/** CommonMark with tables and HTML, which both Hugo and OpenAPI build on. */
export function parseMarkdown(markdown: string): ParsedMarkdown {
  const references = Object.create(null) as Record<string, { href: string; title: string }>;
  return { blocks: parser.parse(markdown, { references }), references };
}

/** Where an inline token stands in its block's `content`. For `link_close`, that is the label's `]`. */
export function positionInBlock(token: Token): number {
  return positions.get(token) ?? 0;
}
