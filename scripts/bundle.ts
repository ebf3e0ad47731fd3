// Builds the committed bundles. `pnpm bundle cli auto-label` builds only those; `--check` writes nothing.
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import * as path from 'node:path';
import { parseArgs } from 'node:util';
import { licencesOf } from './licences.ts';

/** One that webpack has joined from several holds those in `modules`. */
interface BundledModule {
  resource?: string;
  modules?: BundledModule[];
}

interface Built {
  code: string;
  assets: Record<string, { source: string | Buffer }>;
  stats: { compilation: { modules: Set<BundledModule> } };
}
const ncc = createRequire(import.meta.url)('@vercel/ncc') as (
  entry: string,
  options: object,
) => Promise<Built>;

async function build(folder: string): Promise<Map<string, Buffer>> {
  const { code, assets, stats } = await ncc(path.resolve(folder, 'src/index.ts'), {
    esm: true,
    cache: false,
    quiet: true,
    transpileOnly: true,
  }).catch((error: Error) => {
    // Left uncaught, Node would print the 3 MB line of ncc that threw.
    throw new Error(`${folder} does not build: ${error.message}`);
  });
  const files = new Map(Object.entries(assets).map(([name, { source }]) => [name, Buffer.from(source)]));
  files.set('index.js', Buffer.from(code));
  // ncc leaves an import that it cannot find to run time, and says nothing.
  const unresolved = [...files.values()].flatMap(
    (content) => /eval\("require"\)\("(@docs-review.*?|\..*?)"\)/.exec(content.toString())?.[1] ?? [],
  );
  if (unresolved.length > 0)
    throw new Error(`${folder} imports ${unresolved.join(', ')}, which does not exist.`);
  const modules = [...stats.compilation.modules]
    .flatMap((module) => module.modules ?? module)
    .flatMap(({ resource }) => resource ?? []);
  files.set('licenses.txt', Buffer.from(licencesOf(modules)));
  files.set('package.json', Buffer.from('{\n  "type": "module"\n}\n'));
  return files;
}

function isCurrent(dist: string, files: Map<string, Buffer>): boolean {
  const present = fs.existsSync(dist) ? fs.readdirSync(dist) : [];
  return (
    present.length === files.size &&
    present.every((name) => files.get(name)?.equals(fs.readFileSync(path.join(dist, name))))
  );
}

function write(dist: string, files: Map<string, Buffer>): void {
  fs.rmSync(dist, { recursive: true, force: true });
  fs.mkdirSync(dist);
  for (const [name, content] of files) {
    fs.writeFileSync(path.join(dist, name), content, { mode: content.indexOf('#!') === 0 ? 0o755 : 0o644 });
  }
}

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const folders = ['packages/cli', ...fs.readdirSync('actions').map((name) => `actions/${name}`)];
for (const folder of folders) {
  if (positionals.length > 0 && !positionals.includes(path.basename(folder))) continue;
  const dist = `${folder}/dist`;
  const files = await build(folder);
  if (isCurrent(dist, files)) continue;
  if (values.check) {
    console.error(`${dist} is stale. Run "pnpm bundle" and commit the result.`);
    process.exitCode = 1;
  } else {
    write(dist, files);
    console.log(`Built ${dist}`);
  }
}
