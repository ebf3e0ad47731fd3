import * as fs from 'node:fs';
import * as path from 'node:path';
import { memoize } from '../collections/maps.ts';
import { decodeText } from './encoding.ts';
import { InputError } from './input-error.ts';
import { inMebibytes, LIMITS } from './limits.ts';
import { inFolder } from './paths.ts';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE']);

/** A path as we keep it: forward slashes, and no `./` or slash at the end. The root itself is ''. */
export function tidyPath(file: string): string {
  if (/^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/.test(file)) return file;
  const tidy = path.posix.normalize(file.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
  return tidy === '.' ? '' : tidy;
}

/** What follows `folder` in `file`, or undefined when the file is elsewhere. */
export function pathBelow(folder: string, file: string): string | undefined {
  if (folder === '') return file;
  if (file === folder) return '';
  return file.startsWith(folder) && file[folder.length] === '/' ? file.slice(folder.length + 1) : undefined;
}

/** A folder that no path or symlink leads out of. Paths are relative to it, with forward slashes. */
export class Root {
  readonly directory: string;
  /** Files that a listing showed to be no symlinks, which saves asking again for each of thousands. */
  readonly #plainFiles = new Set<string>();
  readonly #plainFolders = new Set<string>();

  readonly #isInside = memoize((folder: string) => this.isFolder(folder));

  constructor(directory: string) {
    if (!unlessAbsent(() => fs.statSync(directory))?.isDirectory()) {
      throw new InputError(`The folder "${directory}" does not exist. Give the path of an existing folder.`);
    }
    this.directory = fs.realpathSync.native(directory);
  }

  /** The absolute path of a file, which need not exist. Throws when it is outside the root. */
  resolve(file: string): string {
    if (this.#plainFiles.has(file)) return `${this.directory}/${file}`;
    const real = followLinks(path.resolve(this.directory, file));
    if (this.#holds(real)) return real;
    throw new InputError('this path leads outside the root. Keep the file, and any symlink to it, inside.', {
      file,
    });
  }

  /** The root's name for a path that a user typed, be it absolute or relative to the root. */
  relative(file: string): string {
    return tidyPath(path.relative(this.directory, this.resolve(file.replaceAll('\\', '/'))));
  }

  isFile(file: string): boolean {
    if (this.#plainFiles.has(file)) return true;
    const stats = unlessAbsent(() =>
      fs.lstatSync(path.resolve(this.directory, file), { throwIfNoEntry: false }),
    );
    if (stats?.isFile() && this.#isInside(path.dirname(file))) return true;
    return stats !== undefined && (this.#stat(file)?.isFile() ?? false);
  }

  isFolder(folder: string): boolean {
    return this.#stat(folder)?.isDirectory() ?? false;
  }

  /** Undefined when there is no such file. */
  readBytes(file: string): Buffer | undefined {
    return this.#withOpen(file, (descriptor) => {
      const stats = fs.fstatSync(descriptor);
      if (stats.size > LIMITS.fileBytes) {
        const sizes = `${inMebibytes(stats.size)} is over the limit of ${inMebibytes(LIMITS.fileBytes)}`;
        throw new InputError(`its size of ${sizes}. Split the file.`, { file });
      }
      return stats.isFile() ? fill(Buffer.allocUnsafe(stats.size), descriptor) : undefined;
    });
  }

  readText(file: string): string | undefined {
    const bytes = this.readBytes(file);
    return bytes && decodeText(bytes);
  }

  /** Fills `buffer` from the start of the file, and returns the part that was filled. */
  readStart(file: string, buffer: Buffer): Buffer | undefined {
    return this.#withOpen(file, (descriptor) => fill(buffer, descriptor));
  }

  /** The names in a folder. Symlinks are left out, as Hugo leaves them out. */
  list(folder: string): { files: string[]; folders: string[] } {
    const real = (): string =>
      this.#plainFolders.has(folder) ? `${this.directory}/${folder}` : this.resolve(folder);
    const entries = unlessAbsent(() => fs.readdirSync(real(), { withFileTypes: true })) ?? [];
    const files: string[] = [];
    const folders: string[] = [];
    for (const entry of entries) {
      if (entry.isDirectory()) folders.push(entry.name);
      else if (entry.isFile()) files.push(entry.name);
    }
    for (const name of files) this.#plainFiles.add(inFolder(folder, name));
    for (const name of folders) this.#plainFolders.add(inFolder(folder, name));
    return { files, folders };
  }

  /** Every file below a folder, but for those of git and of installed packages. */
  walk(folder: string, found: string[] = []): string[] {
    const prefix = folder === '' ? '' : `${folder}/`;
    const { files, folders } = this.list(folder);
    for (const name of files) found.push(prefix + name);
    for (const name of folders)
      if (name !== '.git' && name !== 'node_modules') this.walk(prefix + name, found);
    return found;
  }

  /** Writes beside the file and renames, so that it is never half written. Its mode is kept. */
  write(file: string, content: string | Uint8Array): void {
    const target = this.resolve(file);
    const draft = `${target}.${process.pid}.tmp`;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    try {
      const mode = this.#stat(file)?.mode;
      fs.writeFileSync(draft, content, { flag: 'wx', mode });
      // The umask has a say when a file is made, and none here.
      if (mode !== undefined) fs.chmodSync(draft, mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  }

  #holds(real: string): boolean {
    return real === this.directory || real.startsWith(path.join(this.directory, path.sep));
  }

  #stat(file: string): fs.Stats | undefined {
    const absolute = path.resolve(this.directory, file);
    // Asking first is much quicker than the error that `realpath` throws for each missing file.
    const real = fs.existsSync(absolute) ? unlessAbsent(() => fs.realpathSync.native(absolute)) : undefined;
    return real !== undefined && this.#holds(real) ? fs.statSync(real) : undefined;
  }

  #withOpen<Result>(file: string, read: (descriptor: number) => Result): Result | undefined {
    return unlessAbsent(() => {
      const descriptor = fs.openSync(this.resolve(file), 'r');
      try {
        return read(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    });
  }
}

function fill(buffer: Buffer, descriptor: number): Buffer {
  const size = fs.readSync(descriptor, buffer, 0, buffer.length, 0);
  return size === buffer.length ? buffer : buffer.subarray(0, size);
}

/** The real path of as much of `absolute` as exists, followed by the rest. */
function followLinks(absolute: string): string {
  return (
    unlessAbsent(() => fs.realpathSync.native(absolute)) ??
    path.join(followLinks(path.dirname(absolute)), path.basename(absolute))
  );
}

function unlessAbsent<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
