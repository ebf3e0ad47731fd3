/** A Markdown file's text with what stands between `<!-- generated: name -->` and `<!-- end -->` replaced. */
export function withSection(markdown: string, name: string, content: string): string {
  const opening = `<!-- generated: ${name} -->`;
  const start = markdown.indexOf(opening);
  const end = markdown.indexOf('<!-- end -->', start);
  if (start === -1 || end === -1) throw new Error(`Expected "${opening}" and, below it, "<!-- end -->".`);
  return `${markdown.slice(0, start)}${opening}\n\n${content}\n\n${markdown.slice(end)}`;
}
