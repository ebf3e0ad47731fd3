import { markPair, type Span } from '../marked-text.ts';
import { markup, type Markup } from './markup.ts';

export function spans(all: readonly Span[]): Markup[] {
  return all.map(({ text, mark }) => {
    if (mark === undefined) return markup`${text}`;
    return mark === 'del' ? markup`<del>${text}</del>` : markup`<ins>${text}</ins>`;
  });
}

/** "before → after", with what differs marked. A side that is empty is left out. */
export function replacement(before: string, after: string): Markup {
  const marked = markPair(before, after);
  const [old, now] = [marked.before, marked.after].map(
    (side) => side.length > 0 && markup`<code>${spans(side)}</code>`,
  );
  return markup`${old}${old && now && ' → '}${now}`;
}
