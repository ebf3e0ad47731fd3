import { append } from '../collections/maps.ts';
import { textOf } from './group-edits.ts';
import type { PageEdit } from './page-edits.ts';

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?';
const DAY = `\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|${WEEKDAY}(?:${MONTH} \\d\\d?(?:st|nd|rd|th)?,?|\\d\\d?\\.? ${MONTH},?) \\d{4}`;
/** A time of day, with all that Go prints after it, or the time since 1970. */
const CLOCK =
  'T?\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m)?(?: ?Z| ?[+-]\\d\\d:?\\d\\d)?(?: UTC| GMT)?(?: m=\\+[\\d.]+)?|\\b1\\d{9}(?:\\d{3}){0,3}\\b';
const STAMP = new RegExp(`${DAY}|${CLOCK}`, 'gi');
const HAS_CLOCK = new RegExp(CLOCK, 'i');
const SAYS_BUILT = /\b(?:built|build (?:time|date)|generated|rendered)\b/i;
const SAYS_UPDATED = /\b(?:updated|modified|published|revised)\b/i;
/** Docsy follows the date with the commit's subject and hash. */
const LAST_COMMIT = /(?<=\d): .{0,200} \([\da-f]{7,40}\)$/;
/** A longer block is a writer's sentence. */
const MAX_LABEL_LENGTH = 80;

export function withoutTimes(text: string): string {
  return text.replace(STAMP, '');
}

/**
 * The edits, less those that are only of a time which the layout prints: when the site was built, or when a page was
 * last updated that has other edits, or that `isDatedByLayout`. A date that a writer changed is on few pages, or in a sentence about something else.
 */
export function withoutBuildTimes(
  edits: readonly PageEdit[],
  compared: number,
  isDatedByLayout: (url: string) => boolean,
): PageEdit[] {
  const byLabel = new Map<string, PageEdit[]>();
  const edited = new Set<string>();
  for (const edit of edits) {
    const label = labelOf(edit);
    if (label === undefined) edited.add(edit.url);
    else append(byLabel, label, edit);
  }
  const stamps = new Set(
    [...byLabel].flatMap(([label, all]) => {
      const isEverywhere = new Set(all.map(({ url }) => url)).size > Math.max(1, compared / 2);
      if (SAYS_BUILT.test(label)) return all;
      if (SAYS_UPDATED.test(label))
        return all.filter(({ url }) => isEverywhere || edited.has(url) || isDatedByLayout(url));
      return all.filter(
        ({ after }) => isEverywhere && (HAS_CLOCK.test(textOf(after)) || !/\p{L}/u.test(label)),
      );
    }),
  );
  return edits.filter((edit) => !stamps.has(edit));
}

/** For a short paragraph in which only a time changed, the words beside that. */
function labelOf({ kind, before, after }: PageEdit): string | undefined {
  const isParagraph = before.length === 1 && after.length === 1 && after[0]?.shape === 'paragraph';
  if (kind !== 'text' || !isParagraph) return undefined;
  const [old, now] = [before, after].map((units) => withoutTimes(textOf(units).replace(LAST_COMMIT, '')));
  return now === old && now !== undefined && now.length <= MAX_LABEL_LENGTH ? now : undefined;
}
