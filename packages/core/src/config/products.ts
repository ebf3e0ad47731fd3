import * as v from 'valibot';
import { memoizeWeakly } from '../collections/maps.ts';
import { InputError } from '../input/input-error.ts';
import { folderOf } from '../input/paths.ts';
import { tidyPath, type Root } from '../input/root.ts';
import { nearest } from '../input/suggest.ts';
import { described, validate } from '../input/validate.ts';
import { isMapping, NUMBERS_AS_TEXT, parseYaml, type YamlDocument } from '../input/yaml.ts';

/** One folder of documentation. An entry of products.yml with several versions gives one for each. */
export interface Product {
  /** The entry's key in products.yml. */
  key: string;
  name: string;
  /** The entry's `altname`. */
  otherName?: string;
  version?: string;
  /** Below the content folder, with no slash at either end: `kettle/v2`. */
  contentPath?: string;
  labelGroup?: string;
}

const OUR_KEYS = ['content_path', 'label_group'];
const NOT_TEXT = 'must be text, or a map from version to text.';
const textOrByVersion = v.nullish(
  v.union([v.string(), v.record(v.string(), v.nullable(v.string()))], NOT_TEXT),
);

export const productsSchema = v.record(
  v.string(),
  v.nullable(
    v.looseObject(
      {
        name: described("The product's name, as its page titles give it.", v.optional(v.unknown())),
        content_path: described(
          'Its folder below the content folder, or one for each version.',
          textOrByVersion,
        ),
        label_group: described(
          'Its label is product:<label_group>. One, or one for each version.',
          textOrByVersion,
        ),
      },
      'must be a map with keys such as content_path and label_group.',
    ),
  ),
  'must be a map from a key for each product to its content_path and label_group.',
);
type Entry = NonNullable<v.InferOutput<typeof productsSchema>[string]>;

export interface ProductsFile {
  products: Product[];
  /** Why each entry that is no product was left out. */
  skipped: InputError[];
  /** Why the file as a whole gives no products. Sites keep data of their own under this name too. */
  unusable?: InputError;
}

/** Undefined when there is no such file. It is one of Hugo's data files, and is read as Hugo reads it. */
export function readProducts(root: Root, file: string): ProductsFile | undefined {
  const text = root.readText(file);
  if (text === undefined) return undefined;
  const document = parseYaml(text, file, { schema: NUMBERS_AS_TEXT, likeHugo: true });
  const { value } = document;
  if (!isMapping(value)) {
    const example = 'Write each product as a key, with content_path and label_group indented under it.';
    const found = value === undefined ? 'is empty' : 'is not a map of products';
    return {
      products: [],
      skipped: [],
      unusable: new InputError(`the file ${found}. ${example}`, document.placeOf([])),
    };
  }
  const skipped: InputError[] = [];
  const entries = Object.entries(value).filter(([key, entry]) => {
    const why = whyNoProduct(entry);
    if (why) skipped.push(new InputError(`"${key}" is skipped, because ${why}`, document.placeOf([key])));
    return !why;
  });
  const kept = { ...document, value: Object.fromEntries(entries) };
  refuseLists(kept);
  const products = Object.entries(validate(productsSchema, kept)).flatMap(([key, entry]) => {
    if (entry === null) return [];
    refuseMisspeltKeys(key, entry, document);
    return productsOf(key, entry);
  });
  return { products, skipped };
}

function whyNoProduct(entry: unknown): string | undefined {
  if (entry === null) return undefined;
  if (!isMapping(entry)) {
    return typeof entry === 'string' && entry.includes(':\u00a0')
      ? 'a non-breaking space (U+00A0) follows a key. Type an ordinary space in its place.'
      : 'it is not a map with keys such as content_path and label_group.';
  }
  // What is left of a letter from a legacy code page would make a garbled label, or a path that never matches.
  const isGarbled = JSON.stringify(OUR_KEYS.map((key) => entry[key])).includes('\uFFFD');
  return isGarbled ? 'it holds text that is not UTF-8. Save the file as UTF-8.' : undefined;
}

/** The product with the longest `content_path` above a path, which is below the content folder or is a URL. */
export function productAt(products: readonly Product[], path: string): Product | undefined {
  const byFolder = indexOf(products);
  for (let folder = path.replace(/^\//, '').toLowerCase(); ; folder = folderOf(folder)) {
    const product = byFolder.get(folder);
    if (product || folder === '') return product;
  }
}

/** Of two products at one path, the first wins. */
const indexOf = memoizeWeakly(
  (products: readonly Product[]) =>
    new Map(products.toReversed().map((product) => [product.contentPath?.toLowerCase(), product])),
);

/** A name that tells the versions of one entry apart: "InfluxDB v2". */
export function productTitle(products: readonly Product[], product: Product): string {
  const hasSiblings = products.some((other) => other.key === product.key && other !== product);
  return hasSiblings && product.version ? `${product.name} ${product.version}` : product.name;
}

function productsOf(key: string, entry: Entry): Product[] {
  const { content_path: paths, label_group: groups } = entry;
  const versions = isMapping(paths)
    ? Object.keys(paths)
    : isMapping(groups)
      ? Object.keys(groups)
      : [undefined];
  return versions.map((version) => {
    const pick = (value: Entry['content_path']): string | undefined =>
      (isMapping(value) ? value[version ?? ''] : value)?.trim() || undefined;
    // One folder with a label for each version: the versions are its subfolders.
    const path =
      typeof paths === 'string' && version !== undefined ? `${paths.trim()}/${version}` : pick(paths);
    return {
      key,
      name: typeof entry.name === 'string' ? entry.name : key,
      otherName: typeof entry.altname === 'string' ? entry.altname : undefined,
      version,
      contentPath: path === undefined ? undefined : tidyPath(path).replace(/^\//, ''),
      labelGroup: pick(groups),
    };
  });
}

/** To the schema a list is a map with numbers for keys, which would give versions named "0". */
function refuseLists(document: YamlDocument & { value: object }): void {
  for (const [key, entry] of Object.entries(document.value)) {
    const name = OUR_KEYS.find((ours) => isMapping(entry) && Array.isArray(entry[ours]));
    if (name) throw new InputError(`"${key}.${name}" ${NOT_TEXT}`, document.placeOf([key, name]));
  }
}

/** Other keys are the site's own business, unless one stands in for a key of ours. */
function refuseMisspeltKeys(key: string, entry: Entry, document: YamlDocument): void {
  const missing = OUR_KEYS.filter((ours) => !(ours in entry));
  for (const written of Object.keys(entry)) {
    const meant = nearest(written, missing, 2);
    if (meant === undefined) continue;
    throw new InputError(
      `"${key}.${written}" is not read. Did you mean "${meant}"?`,
      document.placeOf([key, written]),
    );
  }
}
