import { InputError } from '@docs-review/core/input/input-error';
import { decodePath } from '@docs-review/core/text/urls';
import { inMebibytes, LIMITS } from '@docs-review/core/input/limits';
import type { Root } from '@docs-review/core/input/root';
import type { Answer, PageSource } from '@docs-review/core/page/page-source';

/** The answer to one request, with no redirect followed. */
export interface Resource {
  /** 0 when there was no answer; `problem` then says why. */
  status: number;
  problem?: string;
  type?: string;
  location?: string;
  body?: Buffer;
}

export const TOO_LARGE: Resource = {
  status: 0,
  problem: `over the limit of ${inMebibytes(LIMITS.pageBytes)}`,
};

/** A built site, for the rules and for the browser. */
export interface ServedSite extends PageSource {
  /** Its URL or its folder, for people to read. */
  readonly name: string;
  readonly isOnline: boolean;
  /** Where it is, when it is a folder. */
  readonly folder?: Root;
  /** Anything on the origin of `base`. Never rejects. */
  load(url: URL): Promise<Resource>;
}

/** A page's path as people give one: `guide/`, `\guide\index.html`, `/caf%C3%A9/#top`. */
export function parsePath(name: string, value: string): string {
  // Hugo keeps the `#` of a folder named c#, so within a name on the way to a page it starts no fragment.
  const isWhole = /(\/|\.html)$/.test(value) && !/\?|\/#/.test(value);
  const path = decodePath(isWhole ? value : value.replace(/[?#].*/s, '')).replaceAll('\\', '/');
  if (/^[a-z]+:\/\//i.test(path) || path.split('/').includes('..')) {
    throw new InputError(`${name} cannot be "${value}". Give a path from the site's root, such as /guide/.`);
  }
  return path.replace(/^(\.?\/)*/, '/').replace(/\/index\.html$/, '/');
}

export function describeAnswer({ url, status, problem }: Answer): string {
  if (status === 0) return `${url}: ${problem}`;
  return `${url} answered HTTP ${status}${problem === undefined ? '' : ` and ${problem}`}`;
}
