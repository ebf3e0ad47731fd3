/** What is not valid percent-encoding stays as it is. */
export function decodePath(url: string): string {
  try {
    return url.includes('%') ? decodeURIComponent(url) : url;
  } catch {
    return url;
  }
}

/** One key for `/a`, `/a/` and `/a/index.html`, of which a site can publish only one. */
export function urlKey(url: string): string {
  return url.replace(/\/(index\.html)?$/, '');
}

/** A path on a host as a path from the root of the site at `basePath`, decoded. Undefined when it is outside. */
export function stripBasePath(basePath: string, pathname: string): string | undefined {
  if (basePath === '/') return decodePath(pathname);
  const [path, folder] = [decodePath(pathname), decodePath(basePath)];
  return `${path}/`.startsWith(folder) ? `/${path.slice(folder.length)}` : undefined;
}

/** The address of a path from the site's root. Whatever the path holds, the origin stays the same. */
export function addressOf(base: URL, url: string): URL {
  const address = new URL(base);
  address.pathname += url.replace(/^\/+/, '').replace(/[%\\]/g, encodeURIComponent);
  return address;
}

/** The reverse of `addressOf`. Undefined for an address that is not within the site. */
export function urlWithin(base: URL, address: URL): string | undefined {
  return address.origin === base.origin ? stripBasePath(base.pathname, address.pathname) : undefined;
}

export function withLastSlash(address: URL): URL {
  return new URL(`${address.origin}${address.pathname.replace(/\/*$/, '/')}`);
}

/** The files that a static host tries for a path, in order, each with the URL that the reader ends at. */
export function filesServedAt(url: string): { file: string; url: string }[] {
  const path = url.replace(/^\/+/, '');
  if (path === '' || path.endsWith('/')) return [{ file: `${path}index.html`, url }];
  return [
    { file: path, url: url.replace(/(?<=\/)index\.html$/, '') },
    { file: `${path}/index.html`, url: `${url}/` },
    { file: `${path}.html`, url: `${url}.html` },
  ];
}

/** Whether a built file is a page, and not one that a host shows in place of a missing page. */
export function isPageFile(file: string): boolean {
  return /\.html?$/i.test(file) && !/(^|\/)404\.html$|^([a-z]{2}(-\w+)?\/)?404\/index\.html$/.test(file);
}

export function urlOfFile(file: string): string {
  return `/${file.replace(/(?<=^|\/)index\.html$/, '')}`;
}
