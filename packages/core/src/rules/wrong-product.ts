import { memoize } from '../collections/maps.ts';
import { productAt, type Product } from '../config/products.ts';
import type { Site } from '../hugo/site.ts';
import type { Rule } from './engine/rule.ts';
import type { RenderedPage } from '../page/rendered-page.ts';
import { titleParts } from '../page/title.ts';

/** A title that relates two products names the other one on purpose. */
const RELATION = /\b(?:from|to|into|vs|versus|and|or|between|migrat\w+|upgrad\w+|compar\w+|compatib\w+)\b/i;
const SITE_WORD = / (?:documentation|docs|manual)$/;

/** A name, as `plainWords` gives it, and the products that go by it. */
interface Name {
  words: string;
  products: Product[];
}

export const wrongProduct: Rule = {
  name: 'wrong-product',
  severity: 'warning',
  description: 'a title that names another product',
  check: {
    page({ site, page, url }) {
      const own = productAt(site.products, withoutLanguage(site, url));
      if (own === undefined) return [];
      const names = namesOf(site.products);
      const parts = titleParts(page.title);
      const name =
        strangerAsSiteName(parts, own, names) ??
        strangersInPageName(parts[0] ?? '', own, names).find(
          (other) => !isAboutBoth(page, url, other, own, names) && looksCopied(url, other, own, site),
        );
      if (name === undefined) return [];
      const other = name.products.find((product) => plainWords(product.name) === name.words);
      return [
        {
          message: `The title names ${other?.name ?? name.products[0]?.otherName}, but the page belongs to ${own.name}. Correct the title, or the layout that builds it.`,
          excerpt: parts.join(' | '),
          ignored: page.ignored,
          evidence: { kind: 'title', name: name.words },
        },
      ];
    },
  },
};

function withoutLanguage({ hugo }: Site, url: string): string {
  const language = hugo.languages.find(({ prefix }) => prefix !== '' && url.startsWith(`${prefix}/`));
  return url.slice(language?.prefix.length);
}

/** The longest first, so that "Alpha Cloud" is not read as "Alpha". */
const namesOf = memoize((products: readonly Product[]): Name[] => {
  const namesFor = ({ name, otherName = name }: Product): string[] => [name, otherName].map(plainWords);
  return [...new Set(products.flatMap(namesFor))]
    .filter((words) => words !== '')
    .map((words) => ({ words, products: products.filter((product) => namesFor(product).includes(words)) }))
    .sort((a, b) => b.words.length - a.words.length);
});

/** "Install | Beta Documentation" on a page of Alpha. */
function strangerAsSiteName(
  parts: readonly string[],
  own: Product,
  names: readonly Name[],
): Name | undefined {
  const siteName = plainWords(parts.at(-1) ?? '');
  if (parts.length === 1 && !SITE_WORD.test(siteName)) return undefined;
  if (parts.some((part) => namesIn(part, names).some((name) => isOwn(name, own)))) return undefined;
  return names.find(({ words }) => words === siteName.replace(SITE_WORD, ''));
}

/** "Install Beta" on a page of Alpha. */
function strangersInPageName(pageName: string, own: Product, names: readonly Name[]): Name[] {
  const named = namesIn(pageName, names);
  return RELATION.test(pageName) || named.some((name) => isOwn(name, own)) ? [] : named;
}

/** Pages are often about using one product with another. Their URL or their text shows it. */
function isAboutBoth(
  { blocks }: RenderedPage,
  url: string,
  other: Name,
  own: Product,
  names: readonly Name[],
): boolean {
  const ownWords = plainWords(own.name).split(' ');
  const urlWords = plainWords(pathIn(own, url)).split(' ');
  if (other.words.split(' ').some((word) => urlWords.includes(word) && !ownWords.includes(word))) return true;
  const named = namesIn(blocks.map(({ tag, text }) => (tag === 'h1' ? '' : text)).join(' '), names);
  return named.includes(other) && named.some((name) => isOwn(name, own));
}

/** Pages get copied between the editions of a product, and to the same path in another. */
function looksCopied(url: string, { products }: Name, own: Product, site: Site): boolean {
  const family = ({ name }: Product): string | undefined => plainWords(name).split(' ')[0];
  return products.some(
    (other) =>
      family(other) === family(own) ||
      site.targetAt(url.replace(`/${own.contentPath}`, `/${other.contentPath}`))?.kind === 'page',
  );
}

function pathIn({ contentPath }: Product, url: string): string {
  return url.slice(url.toLowerCase().indexOf(`/${contentPath}`.toLowerCase()) + `/${contentPath}`.length);
}

function namesIn(text: string, names: readonly Name[]): Name[] {
  let rest = ` ${plainWords(text)} `;
  return names.filter(({ words }) => {
    const isThere = rest.includes(` ${words} `);
    if (isThere) rest = rest.replaceAll(` ${words} `, ' | ');
    return isThere;
  });
}

/** Its other versions, its family's name and the product whose folder it lies in are no strangers to a product. */
function isOwn({ words, products }: Name, own: Product): boolean {
  return (
    ` ${plainWords(own.name)} `.includes(` ${words} `) ||
    products.some(({ key, contentPath }) => key === own.key || own.contentPath?.startsWith(`${contentPath}/`))
  );
}

function plainWords(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}]{1,100}/gu) ?? []).join(' ');
}
