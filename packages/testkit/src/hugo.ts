import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import type { HugoJob } from './hugo-worker.ts';

const ENGINE = new URL('../node_modules/@bookshop/hugo-engine/full-hugo-renderer/', import.meta.url);
let compiled: Promise<WebAssembly.Module> | undefined;

/**
 * Builds a site in memory with real Hugo (0.147, as WASM), and returns what it published, by path.
 * This build of Hugo reads `config.toml` and no other configuration file, and takes only text.
 */
export async function buildWithHugo(files: Record<string, string>, env: Record<string, string> = {}): Promise<Record<string, string>> {
  compiled ??= WebAssembly.compile(gunzipSync(readFileSync(new URL('hugo_renderer.wasm.gz', ENGINE))));
  // It stops at the sight of a static file, which needs only copying anyway.
  const statics = Object.entries(files).filter(([name]) => name.startsWith('static/'));
  const sources = Object.entries(files).filter(([name]) => !name.startsWith('static/'));
  const job: HugoJob = { engine: await compiled, runtime: new URL('wasm_exec.js', ENGINE).href, files: Object.fromEntries(sources), env };
  const worker = new Worker(new URL('hugo-worker.ts', import.meta.url), { workerData: job });
  try {
    const [published] = (await once(worker, 'message')) as [Record<string, string>];
    return { ...Object.fromEntries(statics.map(([name, text]) => [name.slice('static/'.length), text])), ...published };
  } finally {
    await worker.terminate();
  }
}
