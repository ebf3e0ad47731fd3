import { lowerCase } from '../../hugo/sanitize.ts';

/** The id that Hugo makes of a heading's text, before it numbers those that repeat. `type` is its `autoIDType`. */
export function anchorize(text: string, type: string): string {
  const lower = lowerCase(text);
  if (type === 'blackfriday') return (lower.match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
  const kept = type === 'github-ascii' ? lower.normalize('NFD').replace(/\P{ASCII}/gu, '') : lower;
  return kept.replaceAll(' ', '-').replace(/[^\p{L}\p{Nd}_-]/gu, '');
}

/** Gives each id as it is the first time, and then with `-1`, `-2` and so on. */
export function idNumberer(): (id: string) => string {
  const repeats = new Map<string, number>();
  return (wanted) => {
    let id = wanted;
    while (repeats.has(id)) {
      const repeat = (repeats.get(wanted) ?? 0) + 1;
      repeats.set(wanted, repeat);
      id = `${wanted}-${repeat}`;
    }
    repeats.set(id, 0);
    return id;
  };
}
