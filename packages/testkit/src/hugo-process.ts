// Runs Hugo's WASM build once: files as JSON on standard input, what it published on standard output.
// The engine keeps its files and its site in globals, so each build has a process.
import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';

const ENGINE = new URL('full-hugo-renderer/', import.meta.resolve('@bookshop/hugo-engine'));

interface Engine {
  Go: new () => {
    env: object;
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  };
  writeHugoFiles(json: string): void;
  readHugoFiles(json: string): Record<string, string>;
  initHugoConfig(): void;
  buildHugo(): string | null;
}

const EMPTY_SITE = `contentDir = 'none'\nlayoutDir = 'none'\ndataDir = 'none'\npublishDir = 'unused'`;

/** The engine cannot list what it built, so a second site is built whose one page is that list. */
const LISTING_SITE = {
  'config.toml': `contentDir = 'none'\nlayoutDir = 'listing'\npublishDir = 'listed'\ndisableKinds = ['taxonomy', 'term', 'rss', 'sitemap', '404']`,
  'listing/index.html': '{{ partial "folder.html" "public" }}',
  'listing/partials/folder.html':
    '{{ range os.ReadDir . }}{{ $path := path.Join $ .Name }}{{ if .IsDir }}{{ partial "folder.html" $path }}{{ else }}{{ safeHTML $path }}\n{{ end }}{{ end }}',
};

const files = (await json(process.stdin)) as Record<string, string>;
const log: string[] = [];
Object.assign(globalThis, { window: { hugo_wasm_logging: log } });
await import(new URL('wasm_exec.js', ENGINE).href);
const hugo = globalThis as unknown as Engine;
const go = Object.assign(new hugo.Go(), { env: { ...process.env } });
const engine = await WebAssembly.compile(gunzipSync(readFileSync(new URL('hugo_renderer.wasm.gz', ENGINE))));
void go.run(await WebAssembly.instantiate(engine, go.importObject));

function build(site: Record<string, string>): void {
  // The engine takes each file written as an edit to rebuild for, which gives other results than a full build.
  // So the edits are spent on an empty site first.
  hugo.writeHugoFiles(JSON.stringify({ 'config.toml': EMPTY_SITE }));
  hugo.initHugoConfig();
  hugo.writeHugoFiles(JSON.stringify(site));
  hugo.buildHugo();
  hugo.initHugoConfig();
  const failure = hugo.buildHugo();
  if (failure) throw new Error([failure, ...log.filter((line) => !line.includes(' changed '))].join('\n'));
}

const read = (names: string[]): Record<string, string> => hugo.readHugoFiles(JSON.stringify(names));

build(files);
build(LISTING_SITE);
const names = Object.values(read(['listed/index.html']))
  .join('')
  .split('\n')
  .filter(Boolean);
const published = Object.entries(read(names)).map(([name, text]) => [name.slice('public/'.length), text]);
// Go's timers would keep the process alive.
process.stdout.write(JSON.stringify(Object.fromEntries(published)), () => process.exit());
