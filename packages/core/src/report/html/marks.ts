import { markWords, without, type Span } from '../marked-text.ts';
import { markup, type Markup } from './markup.ts';

export function spans(all: readonly Span[]): Markup[] {
  return all.map(({ text, mark }) => {
    if (mark === undefined) return markup`${text}`;
    // An empty line has nothing to strike through or underline.
    const shown = /^\n+$/.test(text) ? text.replaceAll('\n', '↵\n') : text;
    return mark === 'del' ? markup`<del>${shown}</del>` : markup`<ins>${shown}</ins>`;
  });
}

/** "before → after", with what differs marked. A side that is empty is left out. */
export function replacement(before: string, after: string): Markup {
  const marked = markWords(before, after);
  const [old, now] = [without('ins', marked), without('del', marked)].map(
    (side) => side.length > 0 && markup`<code>${spans(side)}</code>`,
  );
  return markup`${old}${old && now && ' → '}${now}`;
}
