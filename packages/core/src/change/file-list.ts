import { existsSync } from 'node:fs';
import * as path from 'node:path';
import * as v from 'valibot';
import { InputError } from '../input/input-error.ts';
import { leadsOut } from '../input/paths.ts';
import { pathBelow, tidyPath, type Root } from '../input/root.ts';
import { validate } from '../input/validate.ts';
import { parseYaml } from '../input/yaml.ts';
import { FILE_STATUSES, statusOfLetter, type ChangedFile } from './change.ts';
import { folderInRepository } from './repository.ts';

const listedFile = v.object({
  filename: v.string(),
  status: v.optional(v.picklist(FILE_STATUSES)),
  previous_filename: v.nullish(v.string()),
  patch: v.nullish(v.string()),
});
type ListedFile = v.InferOutput<typeof listedFile>;
const fileList = v.array(
  v.union([
    listedFile,
    v.pipe(
      v.string(),
      v.transform((filename) => ({ filename })),
    ),
  ]),
);

/** Reads one path a line, or GitHub's JSON. `name` is what errors call the list. */
export function parseFileList(root: Root, text: string, name: string): ChangedFile[] {
  const entries: ListedFile[] = /^\s*(\[\s*([{"\]]|$)|\{)/.test(text)
    ? validate(fileList, parseYaml(text, name))
    : text.split(/[\r\n\0]+/).map(parseLine);
  const folder = folderInRepository(root);
  const fromRoot = (written: string): string => {
    const file = path.isAbsolute(written) ? root.relative(written) : tidyPath(written);
    if (leadsOut(file))
      throw new InputError(`"${written}" is outside the root. List paths from the root.`, { file: name });
    // git prints paths from the top of the repository, which may be above the root.
    return folder === '' || exists(file) ? file : (pathBelow(folder, file) ?? file);
  };
  const exists = (file: string): boolean => existsSync(`${root.directory}/${file}`);

  return entries
    .filter(({ filename }) => filename !== '')
    .map((entry) => {
      const filename = fromRoot(entry.filename);
      if (entry.status === undefined && /^(---|\+\+\+)$|^[ACDMR?]{1,2} +\S+\/\S+$/.test(entry.filename)) {
        throw new InputError(
          `"${entry.filename}" is no path. Give a list with one path a line, as "git diff --name-only" prints.`,
          { file: name },
        );
      }
      return {
        filename,
        status:
          entry.status ?? (entry.previous_filename ? 'renamed' : exists(filename) ? 'modified' : 'removed'),
        previous_filename: entry.previous_filename ? fromRoot(entry.previous_filename) : undefined,
        patch: entry.patch ?? undefined,
      };
    });
}

/** A path, or a line of `git diff --name-status`. */
function parseLine(line: string): ListedFile {
  const [, letter, first = line, second] = /^([A-Z])\d*\t([^\t]+)(?:\t(.+))?$/.exec(line) ?? [];
  const [filename, previous] = second === undefined ? [first] : [second, first];
  const status = letter === undefined ? undefined : statusOfLetter(letter);
  return { filename: unquote(filename.trim()), status, previous_filename: previous && unquote(previous) };
}

/** git quotes a name that is not plain ASCII, and writes its bytes in octal. */
function unquote(line: string): string {
  if (!/^".*"$/.test(line)) return line;
  const bytes = Buffer.from(line.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-3][0-7]{2}|["\\])/g, (_, escaped: string) =>
      escaped.length === 1 ? escaped : String.fromCharCode(parseInt(escaped, 8)),
    );
  return Buffer.from(bytes, 'latin1').toString();
}
