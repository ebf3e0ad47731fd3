import { asText } from './values.ts';

export interface PageDate {
  instant: number;
  /** Its UTC parts are those that were written, whatever the time zone. Permalinks use these. */
  written: Date;
}

export const MONTHS: string[] =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS: string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** The forms that Hugo takes, as Go's layouts. */
const LAYOUTS = [
  '2006-01-02',
  '2006-01-02T15:04:05Z07:00',
  '2006-01-02T15:04:05',
  '2006-01-02T15:04:05-0700',
  '2006-01-02 15:04:05',
  '2006-01-02 15:04:05Z07:00',
  '2006-01-02 15:04:05-0700',
  '2006-01-02 15:04:05 -07:00',
  '2006-01-02 15:04:05 -0700',
  '2006-01-02 15:04:05 -0700 MST',
  '02 Jan 2006',
  '02 Jan 06 15:04 -0700',
  '02 Jan 06 15:04 MST',
  'Mon, 02 Jan 2006 15:04:05 -0700',
  'Mon, 02 Jan 2006 15:04:05 MST',
  'Monday, 02-Jan-06 15:04:05 MST',
  'Mon Jan _2 15:04:05 2006',
  'Mon Jan _2 15:04:05 MST 2006',
  'Mon Jan 02 15:04:05 -0700 2006',
  'Jan _2 15:04:05',
];

const short = (name: string): string => name.slice(0, 3).toLowerCase();

const PARTS: Record<string, string> = {
  'Z07:00': String.raw`(?:Z|(?<offset>[+-]\d\d:\d\d))`,
  '-07:00': String.raw`(?<offset>[+-]\d\d:\d\d)`,
  '-0700': String.raw`(?<offset>[+-]\d{4})`,
  MST: String.raw`(?:[A-Z]{3,5}|(?:GMT)?[+-]\d+)`,
  Monday: `(?:${WEEKDAYS.join('|')})`,
  Mon: `(?:${WEEKDAYS.map(short).join('|')})`,
  Jan: `(?<monthName>${MONTHS.map(short).join('|')})`,
  '2006': String.raw`(?<year>\d{4})`,
  '06': String.raw`(?<year>\d\d)`,
  '01': String.raw`(?<month>\d\d)`,
  '02': String.raw`(?<day>\d\d)`,
  _2: String.raw`(?<day>\d\d?)`,
  '15': String.raw`(?<hour>\d\d?)`,
  '04': String.raw`(?<minute>\d\d)`,
  '05': String.raw`(?<second>\d\d)(?:[.,]\d+)?`,
  ' ': ' +',
};

let patterns: RegExp[] | undefined;

function patternOf(layout: string): RegExp {
  const part = /Z07:00|-07:?00|MST|Monday|Mon|Jan|2006|0[124-6]|_2|15| /g;
  // Go reads the names of months and days in any case.
  return new RegExp(
    `^${layout.replace(part, (name) => PARTS[name] ?? name)}$`,
    layout.includes('Jan') ? 'i' : '',
  );
}

/** Undefined for what Hugo cannot read as a date. A whole number is seconds since 1970. */
export function parseDate(value: unknown): PageDate | undefined {
  if (typeof value === 'number') {
    const written = new Date(Number.isInteger(value) ? value * 1000 : NaN);
    return Number.isNaN(written.getTime()) ? undefined : { instant: written.getTime(), written };
  }
  const text = asText(value);
  for (const pattern of (patterns ??= LAYOUTS.map(patternOf))) {
    const parts = pattern.exec(text)?.groups;
    if (parts) return dateFrom(parts);
  }
  return undefined;
}

function dateFrom(parts: Partial<Record<string, string>>): PageDate | undefined {
  const {
    year = '0000',
    monthName = '',
    day = '',
    hour = '0',
    minute = '00',
    second = '00',
    offset = 'Z',
  } = parts;
  const century = year.length === 4 ? '' : Number(year) < 69 ? '20' : '19';
  const month = parts.month ?? String(MONTHS.map(short).indexOf(short(monthName)) + 1);
  const padded = (digits: string): string => digits.padStart(2, '0');
  const local = `${century}${year}-${padded(month)}-${padded(day)}T${padded(hour)}:${minute}:${second}`;
  const written = new Date(`${local}Z`);
  const instant = Date.parse(local + offset);
  // JavaScript takes 30 February for a day in March, and Go refuses it.
  return Number.isNaN(instant) || written.getUTCDate() !== Number(day) ? undefined : { instant, written };
}
