const MEBIBYTE = 1024 * 1024;

/** Bounds on what contributors can make us read, set well above real use. docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 32 * MEBIBYTE,
  frontMatterCharacters: MEBIBYTE,
  /** In the targets of one `cascade`, each of which is tried on every page below it. */
  cascadeWildcards: 100,
  cascadeCharacters: 10_000,
  nesting: 100,
  /** Values in a YAML document once its aliases are expanded. */
  yamlValues: 2_000_000,
  /** The memory that must be there for each line or value of a spec. */
  specValueBytes: 1500,
  pageBytes: 16 * MEBIBYTE,
  /** On one page. With more it is broken as a whole, and a longer list helps nobody. */
  textFindings: 100,
  /** Bounds the requests that one page can cause. */
  pageLinks: 10_000,
  redirects: 10,
} as const;

export function inMebibytes(bytes: number): string {
  return `${Math.ceil(bytes / MEBIBYTE)} MiB`;
}
