import * as path from 'node:path/posix';
import { inFolder } from '../input/paths.ts';
import type { Root } from '../input/root.ts';
import { parseSettings, type Format } from './parse-settings.ts';
import type { OtherTexts } from './site-files.ts';
import { asSettings, mergeSettings, type Settings } from './values.ts';

const FORMATS: Record<string, Format> = { toml: 'toml', yaml: 'yaml', yml: 'yaml', json: 'json' };
const MAIN_NAMES = ['hugo', 'config'];
const MAIN_FILES = MAIN_NAMES.flatMap((name) =>
  Object.keys(FORMATS).map((extension) => `${name}.${extension}`),
);

/** Split files that can be large, and that have no say in any URL. */
const NOT_ABOUT_URLS = /^(params|menus?)\./;

/** The environment of a plain `hugo`. */
export const ENVIRONMENT = 'production';

export interface ConfigFiles {
  /** In the order read. Empty where there is no Hugo configuration. */
  files: string[];
  settings: Settings;
}

/** The main file, then config/_default/, then the environment's folder: the order in which Hugo merges them. */
export function configFilesIn(root: Root, folder: string): string[] {
  const main = MAIN_FILES.map((name) => inFolder(folder, name)).find((file) => root.isFile(file));
  const split = root.isFolder(inFolder(folder, 'config'))
    ? ['_default', ENVIRONMENT].flatMap((name) =>
        root.walk(inFolder(folder, `config/${name}`)).sort(inWalkingOrder),
      )
    : [];
  return main === undefined ? split : [main, ...split];
}

export function readConfigFiles(root: Root, folder: string, texts?: OtherTexts): ConfigFiles {
  const files = configFilesIn(root, folder);
  const settings = files.reduce(
    (merged, file) =>
      mergeSettings(
        merged,
        settingsIn(file, () => (texts?.has(file) ? texts.get(file) : root.readText(file))),
      ),
    asSettings({}),
  );
  return { files, settings };
}

/** Go goes through a folder by name, and into each subfolder as it comes to it. */
function inWalkingOrder(a: string, b: string): number {
  return a.replaceAll('/', '\0') < b.replaceAll('/', '\0') ? -1 : 1;
}

/** A split file is named for the key that it sets. One that names a language, like `languages.fr.toml`, holds its settings. */
function settingsIn(file: string, read: () => string | null | undefined): unknown {
  const { name, ext } = path.parse(file);
  const format = FORMATS[ext.slice(1).toLowerCase()];
  if (format === undefined || NOT_ABOUT_URLS.test(path.basename(file))) return {};
  const text = read();
  if (!text) return {};
  const written = parseSettings(text, format, file);
  if (MAIN_NAMES.includes(name)) return written;
  const { name: key, ext: language } = path.parse(name.toLowerCase());
  // The file may repeat its own name as its only key.
  const value = Object.keys(written).length === 1 && key in written ? written[key] : written;
  return language === '' ? { [key]: value } : { languages: { [language.slice(1)]: value } };
}
