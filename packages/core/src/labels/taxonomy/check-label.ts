import { InputError, type Place } from '../../input/input-error.ts';
import { MAX_LENGTH } from './label.ts';

// Each of these returns the value as GitHub would store it, or refuses one that GitHub would refuse.

export function checkedName(written: string, place: () => Place): string {
  const name = written.trim();
  if (name === '') throw new InputError('a label has an empty name. Give it one.', place());
  if (name === '.' || name === '..') {
    throw new InputError(`a label cannot be named "${name}": no URL leads to it. Rename it.`, place());
  }
  refuseLong(`the name "${name}"`, name, MAX_LENGTH.name, place);
  return name;
}

/** `owner` reads like `label "bug"`. */
export function checkedColor(
  written: string | null | undefined,
  owner: string,
  place: () => Place,
): string | undefined {
  if (written === undefined) return undefined;
  if (written === null) {
    const fix = 'YAML takes # for the start of a comment, so quote it, like "#2e5a88".';
    throw new InputError(`color of ${owner} is empty. ${fix}`, place());
  }
  const color = written.trim().replace(/^#/, '');
  if (/^[\da-f]{6}$/i.test(color)) return color;
  throw new InputError(
    `color "${written}" of ${owner} is not six hex digits. Write it like "2e5a88".`,
    place(),
  );
}

export function checkedDescription(
  written: string | null | undefined,
  owner: string,
  place: () => Place,
): string | undefined {
  const description = written?.trim().replace(/\s*\n\s*/g, ' ');
  refuseLong(`the description of ${owner}`, description ?? '', MAX_LENGTH.description, place);
  return description;
}

function refuseLong(subject: string, text: string, most: number, place: () => Place): void {
  const { length } = Array.from(text);
  if (length <= most) return;
  throw new InputError(
    `${subject} has ${length} characters, and GitHub allows ${most}. Shorten it.`,
    place(),
  );
}
