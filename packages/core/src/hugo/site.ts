import { CONFIG_FILE, readConfig, type Config } from '../config/config.ts';
import { InputError } from '../input/input-error.ts';
import { inFolder } from '../input/paths.ts';
import { pathBelow, type Root } from '../input/root.ts';
import { productAt, readProducts, type Product, type ProductsFile } from '../config/products.ts';
import { isContentAdapter, isPageFormat } from './content-tree.ts';
import { Content } from './content.ts';
import { severalSites, sitesBelow } from './find-site.ts';
import { findFrontMatter } from './front-matter.ts';
import { readHugoConfig, type HugoConfig } from './hugo-config.ts';
import type { Page, SourceText, Target } from './page.ts';
import { filesOnDisk, filesWith, type OtherTexts, type SiteFiles } from './site-files.ts';
import { UrlIndex } from './url-index.ts';

const PRODUCTS_FILES = ['data/products.yml', 'data/products.yaml'];

export interface SiteOptions {
  /** The address that the site is built for, where CI sets it in place of Hugo's configuration. */
  baseUrl?: URL;
}

export function openSite(root: Root, options: SiteOptions = {}): Site {
  const config = readConfig(root);
  const below = config.site === '' ? sitesBelow(root) : [];
  const [only, other] = below;
  return new Site(
    root,
    only === undefined || other !== undefined ? config : { ...config, site: only },
    below,
    options,
  );
}

/** A Hugo site and its products. It reads only what a question needs. */
export class Site {
  readonly root: Root;
  readonly config: Config;
  readonly options: SiteOptions;
  /** Where sites were found because the root has no content. If there is one, it is this site. */
  readonly sitesBelow: readonly string[];
  /** From the root. */
  readonly specsFolder: string;
  readonly productsFile: string;
  readonly #files: SiteFiles;
  #hugo: HugoConfig | undefined;
  #content: Content | undefined;
  #productsFile: ProductsFile | undefined;
  #index: UrlIndex | undefined;

  constructor(root: Root, config: Config, sitesBelow: readonly string[] = [], options: SiteOptions = {}) {
    this.options = options;
    this.sitesBelow = sitesBelow;
    this.root = root;
    this.config = config;
    const { site, specs, products } = config;
    if (!root.isFolder(site))
      throw new InputError(`"site" names ${site}, which is no folder of the root.`, { file: CONFIG_FILE });
    this.#files = filesOnDisk(root);
    // Where nobody named the site's folder, specs at the root are still meant.
    this.specsFolder = sitesBelow.length > 0 && root.isFolder(specs) ? specs : inFolder(site, specs);
    const usual = PRODUCTS_FILES.flatMap((file) => [file, inFolder(site, file)]);
    this.productsFile = products ?? usual.find((file) => root.isFile(file)) ?? 'data/products.yml';
    if (products !== undefined) this.requireProducts();
  }

  /** Read when first needed, so that a mistake in Hugo's configuration does not stop label sync. */
  get hugo(): HugoConfig {
    return (this.#hugo ??= this.#readHugo());
  }

  #readHugo(texts?: OtherTexts): HugoConfig {
    const hugo = readHugoConfig(this.root, this.config.site, texts);
    const { baseUrl } = this.options;
    return baseUrl ? { ...hugo, baseUrl, basePath: baseUrl.pathname } : hugo;
  }

  get content(): Content {
    return (this.#content ??= new Content(this.hugo, this.#files, this.config.site));
  }

  /** The default language's, from the root. */
  get contentFolder(): string {
    return this.content.tree.filesAt('', this.hugo.languages[0])[0] ?? inFolder(this.config.site, 'content');
  }

  /** Empty where the site has no products file. */
  get products(): Product[] {
    return this.#readProducts().products;
  }

  /** A warning for each part of the products file that gives no product. */
  get skippedProducts(): string[] {
    const { skipped, unusable } = this.#readProducts();
    return (unusable ? [unusable] : skipped).map(({ message }) => message);
  }

  #readProducts(): ProductsFile {
    return (this.#productsFile ??= readProducts(this.root, this.productsFile) ?? {
      products: [],
      skipped: [],
    });
  }

  get isHugoSite(): boolean {
    return this.hugo.files.length > 0 || this.root.isFolder(inFolder(this.config.site, 'content'));
  }

  requireHugoSite(): void {
    this.refuseSeveralSites();
    const folder = inFolder(this.root.directory, this.config.site);
    const fix = `Point the root at the site, or set "site" in ${CONFIG_FILE}.`;
    if (!this.isHugoSite)
      throw new InputError(`There is no Hugo configuration or content folder in ${folder}. ${fix}`);
    if (this.content.allFiles().some((file) => isPageFormat(file) || isContentAdapter(file))) return;
    const causes = this.hugo.gaps.map(({ message }) => message);
    throw new InputError([`The Hugo site in ${folder} has no pages.`, ...causes, fix].join(' '));
  }

  refuseSeveralSites(): void {
    if (this.sitesBelow.length > 1) throw new InputError(severalSites(this.sitesBelow));
  }

  /** Throws for a products file that is there but gives no products by its form. */
  checkProducts(): void {
    const { unusable } = this.#readProducts();
    if (unusable) throw unusable;
  }

  requireProducts(): Product[] {
    this.checkProducts();
    if (this.root.isFile(this.productsFile)) return this.products;
    const fix =
      'List each product there with its content_path and label_group; "docs-review init" proposes one.';
    throw new InputError(`there is no such file. ${fix}`, { file: this.productsFile });
  }

  /** Reads every content file. */
  get index(): UrlIndex {
    return (this.#index ??= new UrlIndex(this.root, this.hugo, this.content));
  }

  pages(): Page[] {
    return this.index.pages;
  }

  urls(): string[] {
    return this.index.urls();
  }

  /** `url` is a path from the site's root, not percent-encoded. */
  targetAt(url: string): Target | undefined {
    return this.index.targetAt(url);
  }

  pageOf(file: string): Page | undefined {
    return this.content.pagesOf(file)[0];
  }

  /** The page's own file, then the shared file that gives it its body. */
  sourcesOf({ file, source }: Page): SourceText[] {
    return (source !== undefined && this.content.has(source) ? [file, source] : [file]).map((name) => {
      const text = this.content.textOf(name);
      return { file: name, text, bodyStart: findFrontMatter(text)?.bodyStart ?? 0 };
    });
  }

  /** The paths by which products.yml may know a content file or a spec. */
  productPaths(file: string): string[] {
    const below = [inFolder(this.config.site, 'content'), this.specsFolder].flatMap(
      (folder) => pathBelow(folder, file) ?? [],
    );
    return [...this.content.tree.placesOf(file).map(({ path }) => path), ...below];
  }

  productOf(file: string, among: readonly Product[] = this.products): Product | undefined {
    const usual = this.content.tree.placesOf(file)[0];
    const found = usual && productAt(among, usual.folder);
    if (found) return found;
    for (const path of this.productPaths(file)) {
      const product = productAt(among, path);
      if (product) return product;
    }
    return undefined;
  }

  /** A theme that is the repository itself holds the site's files too, so it does not count. */
  isInTheme(file: string): boolean {
    const holds = (theme: string, path: string): boolean => pathBelow(theme, path) !== undefined;
    return this.hugo.themes.some((theme) => holds(theme, file) && !holds(theme, this.config.site));
  }

  isInSharedFolder(file: string): boolean {
    if (pathBelow(this.specsFolder, file) !== undefined) return false;
    return this.productPaths(file).some((path) =>
      this.config.shared.some((folder) => pathBelow(folder, path) !== undefined),
    );
  }

  /** The content as it would be with other text in some files, Hugo's configuration among them. */
  contentWith(texts: OtherTexts): Content {
    const isReconfigured = this.hugo.files.some((file) => texts.has(file));
    const hugo = (isReconfigured && ignoreInputError(() => this.#readHugo(texts))) || this.hugo;
    return new Content(hugo, filesWith(this.#files, texts), this.config.site, (file) =>
      texts.has(file) ? undefined : this.content.frontMatterOf(file),
    );
  }
}

/** An old configuration may be broken: the change may be what mends it. */
function ignoreInputError<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
