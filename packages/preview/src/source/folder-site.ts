import { decodeText } from '@docs-review/core/input/encoding';
import { InputError } from '@docs-review/core/input/input-error';
import { LIMITS } from '@docs-review/core/input/limits';
import type { Root } from '@docs-review/core/input/root';
import { REDIRECTS_FILE } from '@docs-review/core/links/redirect-files';
import type { Answer } from '@docs-review/core/page/page-source';
import { lookup } from 'mrmime';
import { TOO_LARGE, type Resource, type ServedSite } from './served-site.ts';
import { filesServedAt, isPageFile, urlOfFile, urlWithin, withLastSlash } from '@docs-review/core/text/urls';

/** Stands in for the host of a site whose `baseURL` names none. Nothing is ever sent to it. */
const NO_HOST = 'http://localhost/';
const HTML = /\.html?$/i;
const SAMPLE_SIZE = 20;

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

/** `hugo --baseURL` overrides the configuration, and only the built files show what the build was given. */
function builtBase(folder: Root, configured: URL): URL {
  const sample = (file: string, pattern: RegExp, host: string): URL[] => {
    const start = folder.isFile(file) ? folder.readStart(file, Buffer.alloc(16_384)) : '';
    return [...String(start).matchAll(pattern)]
      .slice(0, SAMPLE_SIZE)
      .flatMap(([, text = '']) => (URL.canParse(text, host) ? [new URL(text, host)] : []));
  };
  const served = (base: URL, addresses: URL[]): number =>
    addresses
      .map((address) => urlWithin(base, address))
      .filter((url) => url !== undefined && locate(folder, url)).length;

  const listed = sample('sitemap.xml', /<loc>([^<]+)<\/loc>/g, NO_HOST);
  const fromSitemap = basesOf(listed[0]).find((base) => served(base, listed) === listed.length);
  if (fromSitemap) return fromSitemap;
  // The home page's links may be broken, so the configuration stands as long as it explains any of them.
  const linked = sample('index.html', /\s(?:href|src)=["']?(\/[^/\s"'>][^\s"'>]*)/g, configured.href);
  if (served(configured, linked) > 0) return configured;
  const candidates = basesOf(linked[0]).filter(
    (base) => served(base, linked) > Math.max(1, linked.length / 2),
  );
  return candidates[0] ?? configured;
}

/** Each folder above an address, outermost first. */
function basesOf(address: URL | undefined): URL[] {
  if (!address?.protocol.startsWith('http')) return [];
  const { origin, pathname } = address;
  return Array.from(pathname.matchAll(/\//g), ({ index }) => new URL(origin + pathname.slice(0, index + 1)));
}
