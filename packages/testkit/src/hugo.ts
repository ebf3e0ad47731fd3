import { execFile } from 'node:child_process';
import * as path from 'node:path';
import { promisify } from 'node:util';

type Texts = Record<string, string>;

/**
 * Builds a site in memory with real Hugo (0.147, as WASM), and returns what it published, by path.
 * This build of Hugo reads `config.toml` and no other configuration file, and takes only text.
 */
export async function buildWithHugo(files: Texts, env: Texts = {}): Promise<Texts> {
  const sources: Texts = {};
  const statics: Texts = {};
  for (const [name, text] of Object.entries(files)) {
    // It stops at the sight of a static file, which needs only copying anyway.
    if (name.startsWith('static/')) statics[name.slice('static/'.length)] = text;
    else sources[name] = text;
  }
  // The run is too short for optimising the code to pay.
  const args = ['--liftoff-only', path.join(import.meta.dirname, 'hugo-process.ts')];
  const running = promisify(execFile)(process.execPath, args, { env, maxBuffer: Infinity });
  running.child.stdin?.end(JSON.stringify(sources));
  return { ...statics, ...(JSON.parse((await running).stdout) as Texts) };
}
