import { InputError } from '../input/input-error.ts';
import { LIMITS } from '../input/limits.ts';
import type { Root } from '../input/root.ts';

/** The files of one build. They are read into the same memory each time, since a large site has a gigabyte of them. */
export class BuildFiles {
  readonly names: ReadonlySet<string>;
  readonly #folder: Root;
  readonly #buffer = Buffer.allocUnsafe(LIMITS.pageBytes + 1);

  constructor(folder: Root) {
    this.#folder = folder;
    this.names = new Set(folder.walk(''));
  }

  /** Good until the next call. Undefined for a file that is absent, too large or closed to us. */
  bytesOf(file: string): Buffer | undefined {
    try {
      const bytes = this.names.has(file) ? this.#folder.readStart(file, this.#buffer) : undefined;
      return bytes?.length === this.#buffer.length ? undefined : bytes;
    } catch (error) {
      if (error instanceof InputError || (error as NodeJS.ErrnoException).code === 'EACCES') return undefined;
      throw error;
    }
  }
}
