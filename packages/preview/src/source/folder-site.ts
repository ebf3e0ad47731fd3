import { decodeText } from '@docs-review/core/input/encoding';
import { InputError } from '@docs-review/core/input/input-error';
import { LIMITS } from '@docs-review/core/input/limits';
import type { Root } from '@docs-review/core/input/root';
import { REDIRECTS_FILE } from '@docs-review/core/links/redirect-files';
import type { Answer } from '@docs-review/core/page/page-source';
import { lookup } from 'mrmime';
import { builtBase, NO_HOST } from './built-base.ts';
import { TOO_LARGE, type Resource, type ServedSite } from './served-site.ts';
import { filesServedAt, isPageFile, urlOfFile, urlWithin, withLastSlash } from '@docs-review/core/text/urls';

const HTML = /\.html?$/i;

/** A built site on disk, served as static hosts serve one. `baseUrl` is the one in Hugo's configuration. */
export function folderSite(folder: Root, name: string, baseUrl?: URL): ServedSite {
  const base = builtBase(folder, withLastSlash(baseUrl ?? new URL(NO_HOST)));

  function answer(url: string, withHtml: boolean): Answer {
    const found = locate(folder, url);
    if (found === undefined) return { url, status: 404 };
    if (!withHtml || !HTML.test(found.file)) return { url: found.url, status: 200 };
    const { status, problem, body } = read(folder, found.file);
    return { url: found.url, status, problem, html: body && decodeText(body) };
  }

  function load(address: URL): Resource {
    const url = urlWithin(base, address);
    const found = url === undefined ? undefined : locate(folder, url);
    if (found === undefined) return { status: 404 };
    if (found.url === `${url}/`) return { status: 301, location: `${address.pathname}/` };
    return { ...read(folder, found.file), type: typeOf(found.file) };
  }

  return {
    name,
    isOnline: false,
    folder,
    base,
    redirectsFile: folder.readText(REDIRECTS_FILE),
    load: (address) => Promise.resolve(load(address)),
    get: (url) => Promise.resolve(answer(url, true)),
    probe: (url) => Promise.resolve(answer(url, false)),
  };
}

/** Every page in a built site, but for those that a host shows in place of a missing one. */
export function pagesInFolder(folder: Root): string[] {
  return folder.walk('').filter(isPageFile).map(urlOfFile).sort();
}

function locate(folder: Root, url: string): { file: string; url: string } | undefined {
  return filesServedAt(url).find(({ file }) => folder.isFile(file));
}

/** Hugo writes UTF-8, which a browser assumes only when told. */
function typeOf(file: string): string {
  const type = lookup(file) ?? 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

function read(folder: Root, file: string): Resource {
  try {
    const body = folder.readBytes(file);
    if (body === undefined) return { status: 404 };
    return body.length > LIMITS.pageBytes ? TOO_LARGE : { status: 200, body };
  } catch (error) {
    return error instanceof InputError ? TOO_LARGE : { status: 0, problem: 'cannot be read' };
  }
}
