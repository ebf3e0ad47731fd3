import * as path from 'node:path/posix';
import { append, memoize } from '../collections/maps.ts';

const COMPARED = 12;

/**
 * Makes a function that gives the files whose text may name another by its extension. Parsing every text would take
 * seconds, and one that names a file has the end of that name as it is.
 */
export function nameIndex(
  textOf: (user: string) => string,
): (file: string, users: readonly string[]) => readonly string[] {
  const indexOf = memoize((users: readonly string[]) =>
    memoize((extension: string) => {
      const byEnding = new Map<string, string[]>();
      for (const user of extension === '' ? [] : users) {
        const text = textOf(user);
        for (let at = text.indexOf(extension); at !== -1; at = text.indexOf(extension, at + 1))
          append(byEnding, endingOf(text.slice(Math.max(0, at - COMPARED - '%20'.length), at)), user);
      }
      return byEnding;
    }),
  );
  return (file, users) => {
    const extension = path.extname(file);
    return [...new Set(indexOf(users)(extension).get(endingOf(file.slice(0, -extension.length))))];
  };
}

function endingOf(name: string): string {
  const [word = ''] = /[\w%-]*$/.exec(name.slice(-COMPARED - '%20'.length)) ?? [];
  return word
    .replace(/^.*%\w\w/, '')
    .slice(-COMPARED)
    .toLowerCase();
}
