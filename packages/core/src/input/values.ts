import { InputError } from './input-error.ts';
import { suggestChoice } from './suggest.ts';

// Flags and action inputs arrive as text. `name` is how the user knows one: `--fail-on`, `Input "timeout"`.

export function parseChoice<Choice extends string>(
  name: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value.toLowerCase());
  if (choice !== undefined) return choice;
  throw new InputError(`${name} cannot be "${value}". ${suggestChoice(value, choices)}`);
}

export function parseWholeNumber(name: string, value: string, least: number = 0): number {
  if (/^\d{1,15}$/.test(value) && Number(value) >= least) return Number(value);
  throw new InputError(`${name} cannot be "${value}". Give a whole number, ${least} or more.`);
}

export function parseDays(name: string, value: string): number {
  if (/^\d{1,4}$/.test(value) && Number(value) > 0) return Number(value);
  throw new InputError(`${name} cannot be "${value}". Give a whole number of days, from 1 to 9999.`);
}

export function parseSeconds(name: string, value: string): number {
  if (/^\d{1,6}(\.\d+)?$/.test(value)) return Number(value);
  throw new InputError(`${name} cannot be "${value}". Give a number of seconds, such as 15.`);
}

/** The address of a site's home page. It comes back ending in a slash. */
export function parseBaseUrl(name: string, value: string): URL {
  const url = /^https?:\/\/[^\s?#@]+$/i.test(value) && URL.canParse(value) ? new URL(value) : undefined;
  if (url) return new URL(url.href.replace(/\/*$/, '/'));
  // What stands before an @ may be a password.
  const shown = value.replace(/[^/]*@/, '…@');
  throw new InputError(
    `${name} cannot be "${shown}". Give the site's address, such as https://example.com/docs/.`,
  );
}

/** Items apart by commas or line ends. A comma inside braces belongs to a glob. */
export function parseList(value: string): string[] {
  return value
    .split(/\n|,(?![^{]*\})/)
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
