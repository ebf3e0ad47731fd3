import { readdirSync, readFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licence of each package that a bundle's modules come from. ncc's own list misses many of them. */
export function licencesOf(modules: readonly string[]): string {
  const folders = new Set(
    modules.flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/'))?.[0] ?? []),
  );
  const entries = [...folders].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<
      string,
      string
    >;
    const files = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .sort();
    return [name, license, ...files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim())].join(
      '\n',
    );
  });
  return `${[...new Set(entries)].sort().join('\n\n\n')}\n`;
}
