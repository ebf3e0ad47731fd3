import { Parser } from 'htmlparser2';

export interface Tag {
  name: string;
  attributes: Record<string, string | undefined>;
  offset: number;
}

/** The opening tags in a piece of HTML, but for those in comments and scripts. */
export function tagsIn(html: string): Tag[] {
  const tags: Tag[] = [];
  const parser: Parser = new Parser({
    onopentag: (name, attributes) => tags.push({ name, attributes, offset: parser.startIndex }),
  });
  parser.end(html);
  return tags;
}

/** What a `#fragment` can name in a piece of HTML. */
export function idsInHtml(html: string): string[] {
  return tagsIn(html).flatMap(({ name, attributes }) =>
    [attributes.id, name === 'a' ? attributes.name : undefined].filter((id) => id !== undefined),
  );
}
