const COLOUR = /<span(?: (?:class|style)=(?:"[^"<>]*"|[\w:#-]+))?>|<\/span>/g;

/**
 * The page, in pieces, without the spans that colour its code blocks. They are half of a docs site's elements and mean nothing
 * to any rule, so sparing the parser them pays for the rules.
 */
export function stripHighlighting(html: string): string[] {
  const pieces: string[] = [];
  let done = 0;
  for (let start = html.indexOf('<pre'); start !== -1; start = html.indexOf('<pre', done)) {
    const end = html.indexOf('</pre>', start);
    if (end === -1) break;
    const block = html.slice(start, end);
    const plain = block.replace(COLOUR, '');
    // A span that is more than colour, such as a line's anchor, needs its end tag.
    pieces.push(html.slice(done, start), plain.includes('<span') ? block : plain);
    done = end;
  }
  return [...pieces, html.slice(done)];
}
