import { readdirSync, readFileSync } from 'node:fs';
import * as path from 'node:path';

export interface CorpusSpec {
  file: string;
  /** With the Markdown links to its own product turned back into placeholders. */
  text: string;
  /** The spec as it is, but for the few placeholders that it already had in such links. */
  expected: Buffer;
}

const PLACEHOLDER_LINK = '](/influxdb/version/';

/** The specs of the unpacked corpus site. Each lies in the two folders of its product's path. */
export function corpusSpecs(site: string): CorpusSpec[] {
  const names = readdirSync(path.join(site, 'api-docs'), { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => {
      const file = `api-docs/${name}`;
      const ownLink = `](/${name.split('/', 2).join('/')}/`;
      const original = readFileSync(path.join(site, file), 'utf8');
      // A comment is no field, so a placeholder in one would stay.
      const text = original.replace(/^(?! *# ).*/gm, (line) => line.replaceAll(ownLink, PLACEHOLDER_LINK));
      return { file, text, expected: Buffer.from(original.replaceAll(PLACEHOLDER_LINK, ownLink)) };
    });
}
