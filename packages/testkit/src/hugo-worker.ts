// Runs Hugo's WASM build once. The engine keeps its files and its site in globals, so each build has a thread.
import { parentPort, workerData } from 'node:worker_threads';

export interface HugoJob {
  engine: WebAssembly.Module;
  /** The script that Go programs need in order to run as WASM. */
  runtime: string;
  files: Record<string, string>;
  env: Record<string, string>;
}

interface Engine {
  Go: new () => { env: object; importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
  writeHugoFiles(json: string): void;
  readHugoFiles(json: string): Record<string, string>;
  initHugoConfig(): void;
  buildHugo(): string | null;
}

/** The engine cannot list what it built, so a second site is built whose one page is that list. */
const LISTING_SITE = {
  'config.toml': `contentDir = 'listing-content'\nlayoutDir = 'listing'\npublishDir = 'listed'\ndisableKinds = ['taxonomy', 'term', 'rss', 'sitemap', '404']`,
  'listing-content/_index.md': 'The engine renders only what a changed content file touches.',
  'listing/index.html': '{{ partial "folder.html" "public" }}',
  'listing/partials/folder.html':
    '{{ range os.ReadDir . }}{{ $path := path.Join $ .Name }}{{ if .IsDir }}{{ partial "folder.html" $path }}{{ else }}{{ safeHTML $path }}\n{{ end }}{{ end }}',
};

const { engine, runtime, files, env } = workerData as HugoJob;
const log: string[] = [];
Object.assign(globalThis, { window: { hugo_wasm_logging: log } });
await import(runtime);
const hugo = globalThis as unknown as Engine;
const go = Object.assign(new hugo.Go(), { env });
void go.run(await WebAssembly.instantiate(engine, go.importObject));

function build(site: Record<string, string>): void {
  hugo.writeHugoFiles(JSON.stringify(site));
  hugo.initHugoConfig();
  const failure = hugo.buildHugo();
  if (failure) throw new Error([failure, ...log.filter((line) => !line.includes(' changed '))].join('\n'));
}

const read = (names: string[]): Record<string, string> => hugo.readHugoFiles(JSON.stringify(names));

build(files);
build(LISTING_SITE);
const names = Object.values(read(['listed/index.html'])).join('').split('\n').filter(Boolean);
parentPort?.postMessage(Object.fromEntries(Object.entries(read(names)).map(([name, text]) => [name.slice('public/'.length), text])));
