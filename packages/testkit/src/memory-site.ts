/** A page's HTML, or the status that the URL answers with. */
export type BuiltPages = Record<string, string | number>;

interface Answer {
  url: string;
  status: number;
  html?: string;
}

export interface MemorySite {
  base: URL;
  /** Each as `get /url/` or `probe /url/`. */
  requests: string[];
  get(url: string): Promise<Answer>;
  probe(url: string): Promise<Answer>;
}

/** A built site in memory, to inspect as a `PageSource`. Its base is only a name: nothing is sent there. */
export function memorySite(pages: BuiltPages, base: string = 'http://localhost/'): MemorySite {
  const requests: string[] = [];
  const answer = (method: string, asked: string): Promise<Answer> => {
    requests.push(`${method} ${asked}`);
    const url = `${asked}/` in pages ? `${asked}/` : asked;
    const page = pages[url] ?? 404;
    if (typeof page === 'number') return Promise.resolve({ url, status: page });
    return Promise.resolve({ url, status: 200, html: method === 'get' ? page : undefined });
  };
  return {
    base: new URL(base),
    requests,
    get: (url) => answer('get', url),
    probe: (url) => answer('probe', url),
  };
}

/** A whole page around some main content. */
export function pageWith(content: string, title: string = 'A page'): string {
  return `<!doctype html><html><head><title>${title}</title></head><body><main>${content}</main></body></html>`;
}
