import { DAY } from '../text/time.ts';
import { MONTHS, WEEKDAYS } from './parse-date.ts';
import { asSettings, asWords } from './values.ts';

/** For each of a page's dates, the front matter keys that may give it, in order. */
export type DateFields = Record<'date' | 'lastmod' | 'publishdate' | 'expirydate', string[]>;

const SYNONYMS: Record<string, string[]> = {
  publishdate: ['publishdate', 'pubdate', 'published'],
  lastmod: ['lastmod', 'modified'],
  expirydate: ['expirydate', 'unpublishdate'],
};
const DEFAULTS: DateFields = {
  date: ['date', 'publishdate', 'lastmod'],
  lastmod: [':git', 'lastmod', 'date', 'publishdate'],
  publishdate: ['publishdate', 'date'],
  expirydate: ['expirydate'],
};

/** Reads the `frontmatter` setting. */
export function readDateFields(value: unknown, hasGitInfo: boolean): DateFields {
  const fieldsOf = (name: keyof DateFields): string[] =>
    asWords(asSettings(value)[name] ?? ':default')
      .flatMap((field) => (field === ':default' ? DEFAULTS[name] : field.toLowerCase()))
      .filter((field) => hasGitInfo || field !== ':git')
      .flatMap((field) => (Object.hasOwn(SYNONYMS, field) ? (SYNONYMS[field] ?? []) : field));
  return {
    date: fieldsOf('date'),
    lastmod: fieldsOf('lastmod'),
    publishdate: fieldsOf('publishdate'),
    expirydate: fieldsOf('expirydate'),
  };
}

const DATED_NAME = /^(\d{4}-\d\d-\d\d)(?:-\d\d-\d\d-\d\d)?[ _-]*(.*)$/;

/** The date and slug in a name like `2024-05-01-release`, which `:filename` reads. */
export function splitDatedName(name: string): { date: string; slug: string } | undefined {
  const [, date, slug = ''] = DATED_NAME.exec(name) ?? [];
  return date === undefined ? undefined : { date, slug };
}

/** A permalink's date token, by Hugo's name for it or as a Go layout such as `2006` or `Jan`. */
export function formatDateToken(token: string, date: Date = new Date('0001-01-01T00:00Z')): string {
  const padded = (number: number, digits: number = 2): string => String(number).padStart(digits, '0');
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const [monthname = '', weekdayname = ''] = [MONTHS[month - 1], WEEKDAYS[date.getUTCDay()]];
  const yearday = Math.floor((date.getTime() - Date.parse(`${padded(year, 4)}-01-01`)) / DAY) + 1;
  const named = new Map(
    Object.entries({
      year,
      month: padded(month),
      monthname,
      day: padded(day),
      weekday: date.getUTCDay(),
      weekdayname,
      yearday,
    }),
  );
  // Longer parts of a layout come before those that they start with.
  const layout = new Map<string, string | number>([
    ['2006', padded(year, 4)],
    ['January', monthname],
    ['Jan', monthname.slice(0, 3)],
    ['Monday', weekdayname],
    ['Mon', weekdayname.slice(0, 3)],
    ['002', padded(yearday, 3)],
    ['01', padded(month)],
    ['02', padded(day)],
    ['06', padded(year % 100)],
    ['15', padded(date.getUTCHours())],
    ['04', padded(date.getUTCMinutes())],
    ['05', padded(date.getUTCSeconds())],
    ['1', month],
    ['2', day],
  ]);
  const parts = new RegExp([...layout.keys()].join('|'), 'g');
  return String(named.get(token) ?? token.replace(parts, (part) => String(layout.get(part))));
}
