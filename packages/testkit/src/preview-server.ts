import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Files } from './files.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export interface PreviewRequest {
  method: string;
  /** Decoded, with the prefix and without the query. */
  path: string;
  headers: IncomingHttpHeaders;
}

/** Sent in place of the file. */
export type PreviewReply =
  { status: number; headers?: Record<string, string>; body?: string | Uint8Array } | 'hang' | 'drop';

export interface PreviewOptions {
  /** Where the site is served, such as `/pr-preview/pr-7`. */
  prefix?: string;
  /** Before each reply, in milliseconds. */
  latency?: number;
}

/** A static host on 127.0.0.1. */
export class PreviewServer {
  /** The built site, by path within it. Replace it to deploy another. */
  files: Files;
  readonly requests: PreviewRequest[] = [];
  /** Counts those that never become a request too, such as a WebSocket's. */
  connections: number = 0;
  /** Sees each request first. It may change the files, wait, or reply. */
  onRequest:
    ((request: PreviewRequest) => Promise<PreviewReply | undefined> | PreviewReply | undefined) | undefined;
  readonly #options: Required<PreviewOptions>;
  readonly #server: Server = createServer(({ method = 'GET', url = '/', headers }, response) => {
    void this.#serve({ method, path: decodeURIComponent(url.replace(/\?.*/, '')), headers }, response);
  }).on('connection', () => this.connections++);

  private constructor(files: Files, options: PreviewOptions) {
    this.files = files;
    this.#options = { prefix: '', latency: 0, ...options };
  }

  static async start(files: Files, options: PreviewOptions = {}): Promise<PreviewServer> {
    const preview = new PreviewServer(files, options);
    await once(preview.#server.listen(0, '127.0.0.1'), 'listening');
    return preview;
  }

  get origin(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  /** The site's root, ending in a slash. */
  get url(): string {
    return `${this.origin}${this.#options.prefix}/`;
  }

  async close(): Promise<void> {
    const closed = once(this.#server.close(), 'close');
    this.#server.closeAllConnections();
    await closed;
  }

  async #serve(request: PreviewRequest, response: ServerResponse): Promise<void> {
    this.requests.push(request);
    await sleep(this.#options.latency);
    const reply = (await this.onRequest?.(request)) ?? this.#fileAt(request.path);
    if (reply === 'drop') response.destroy();
    else if (reply !== 'hang') {
      response.writeHead(reply.status, { 'content-type': TYPES['.html'], ...reply.headers }).end(reply.body);
    }
  }

  #fileAt(requested: string): PreviewReply {
    const { prefix } = this.#options;
    const missing = { status: 404, body: '<title>404</title><h1>Not found</h1>' };
    if (!`${requested}/`.startsWith(`${prefix}/`)) return missing;
    const file = requested.replace(/\/$/, '/index.html').slice(prefix.length + 1);
    const body = this.files[file];
    if (body != null) {
      const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
      return { status: 200, headers: { 'content-type': type }, body };
    }
    const isFolder = this.files[path.posix.join(file, 'index.html')] != null;
    return isFolder ? { status: 301, headers: { location: encodeURI(`${requested}/`) } } : missing;
  }
}
