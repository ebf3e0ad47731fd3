import { parse as parseToml, TomlError } from 'smol-toml';
import { InputError } from '../input/input-error.ts';
import { isMapping, parseYaml } from '../input/yaml.ts';

// Hugo reads keys in any case and bends values to the type that it wants. These do the same.

/** A map from Hugo's configuration or front matter, its keys in lower case. */
export type Settings = Record<string, unknown>;

export type Format = 'yaml' | 'toml' | 'json';

export function parseSettings(text: string, format: Format, file: string, firstLine: number = 1): unknown {
  // JSON is YAML too, and that parser tells the line of a mistake.
  if (format !== 'toml')
    return parseYaml(text, file, { numbersAsText: true, allowDuplicateKeys: true, firstLine }).value;
  try {
    return parseToml(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n', 1).join().replace('Invalid TOML document: ', '');
    throw new InputError(`not valid TOML: ${reason}. Check the quoting there.`, {
      file,
      line: firstLine + error.line - 1,
    });
  }
}

export function asSettings(value: unknown): Settings {
  const settings = Object.create(null) as Settings;
  if (isMapping(value)) for (const [key, inner] of Object.entries(value)) settings[key.toLowerCase()] = inner;
  return settings;
}

/** `over` wins, and maps are merged at every depth. */
export function mergeSettings(under: unknown, over: unknown): Settings {
  const merged = asSettings(under);
  for (const [key, value] of Object.entries(asSettings(over))) {
    merged[key] = isMapping(value) && isMapping(merged[key]) ? mergeSettings(merged[key], value) : value;
  }
  return merged;
}

export function asText(value: unknown): string {
  if (value === undefined) return '';
  if (typeof value === 'string') return value;
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

export function asBoolean(value: unknown): boolean {
  return value !== undefined && /^(1|t|true)$/i.test(asText(value));
}

export function asList(value: unknown): unknown[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** A single text is split at its spaces. */
export function asWords(value: unknown): string[] {
  if (value === undefined) return [];
  const words = typeof value === 'string' ? value.split(/\s+/) : asList(value).map(asText);
  return words.filter((word) => word !== '');
}
