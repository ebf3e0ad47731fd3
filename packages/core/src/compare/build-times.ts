import { pagesOfGroup, textOf, type EditGroup } from './group-edits.ts';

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
/** A longer block is a writer's sentence. */
const MAX_LABEL_LENGTH = 80;

export function withoutTimes(text: string): string {
  return text.replace(STAMP, '');
}

/**
 * Whether a change is only that of the time which a layout prints. A date that a writer changed is on few pages, or in
 * a sentence that is about something else.
 */
export function isBuildTime(group: EditGroup, compared: number): boolean {
  const isEverywhere = pagesOfGroup(group).length > Math.max(1, compared / 2);
  return group.edits.every(({ kind, before, after }) => {
    const isParagraph = before.length === 1 && after.length === 1 && after[0]?.shape === 'paragraph';
    if (kind !== 'text' || !isParagraph) return false;
    const label = withoutTimes(textOf(after));
    if (label.length > MAX_LABEL_LENGTH || label !== withoutTimes(textOf(before))) return false;
    if (SAYS_BUILT.test(label)) return true;
    return (
      isEverywhere && (SAYS_UPDATED.test(label) || HAS_CLOCK.test(textOf(after)) || !/\p{L}/u.test(label))
    );
  });
}
