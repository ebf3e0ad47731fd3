import { InputError } from '../input/input-error.ts';

export interface Placeholder {
  written: string;
  /** Without the slash at either end: `product/version`. */
  name: string;
  /** The offsets at which `name` starts a link's path in a text. */
  offsetsIn(text: string): number[];
}

/** What comes before an offset in the same word: a host, and folders. */
const LEADING = /(?<=((?:\/\/[^\s/()<>[\]"'`]{1,260})?[a-z\d./%-]{0,500}))/iy;

/** `baseUrl` is the site's, where that is known. */
export function parsePlaceholder(written: string, baseUrl: URL | undefined): Placeholder {
  const name = written.replace(/^\/|\/$/g, '');
  if (!/^[!-~]+$/.test(name) || name.includes('//')) {
    const form = 'Give the start of a path, in ASCII and with no spaces, such as /product/version/.';
    throw new InputError(`The placeholder cannot be "${written}". ${form}`);
  }
  const startsPath = (text: string, offset: number): boolean => {
    LEADING.lastIndex = offset;
    const leading = LEADING.exec(text)?.[1] ?? '';
    // One such as `@product` may bring its own first slash.
    return leading === '' ? !written.startsWith('/') : isSiteRoot(leading, baseUrl);
  };
  const sought = `${name}/`;
  return {
    written,
    name,
    offsetsIn(text) {
      const offsets: number[] = [];
      for (let at = text.indexOf(sought); at !== -1; at = text.indexOf(sought, at + sought.length)) {
        if (startsPath(text, at)) offsets.push(at);
      }
      return offsets;
    },
  };
}

/** In the middle of a path, or on another host, the placeholder's words are not a placeholder. */
function isSiteRoot(leading: string, baseUrl: URL | undefined): boolean {
  const [, host, path] = /^(?:\/\/([^/]+))?(.*)$/.exec(leading) ?? [];
  if (host !== undefined && baseUrl !== undefined && host.toLowerCase() !== baseUrl.host) return false;
  return path === '/' || path === baseUrl?.pathname;
}
