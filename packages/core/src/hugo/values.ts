import { isMapping } from '../input/yaml.ts';

// Hugo reads keys in any case and bends values to the type that it wants. These do the same.

/** A map from Hugo's configuration or front matter, its keys in lower case. */
export type Settings = Record<string, unknown>;

export function asSettings(value: unknown): Settings {
  const settings = Object.create(null) as Settings;
  if (!isMapping(value)) return settings;
  for (const [key, inner] of Object.entries(value)) {
    // In Hugo, unlike in the YAML standard, what a merge key brings in wins over the keys above it.
    if (key === '<<') Object.assign(settings, ...asList(inner).map(asSettings));
    else settings[key.toLowerCase()] = inner;
  }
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
  const isScalar = typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';
  return isScalar ? String(value) : '';
}

export function asBoolean(value: unknown): boolean {
  if (typeof value === 'string') return /^(1|t|T|true|True|TRUE)$/.test(value);
  return value === true || (typeof value === 'number' && value !== 0);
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
