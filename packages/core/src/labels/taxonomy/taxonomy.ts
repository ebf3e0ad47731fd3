import { InputError } from '../../input/input-error.ts';
import { nearest } from '../../input/suggest.ts';
import { productTitle } from '../../config/products.ts';
import type { Site } from '../../hugo/site.ts';
import { checkedName } from './check-label.ts';
import { labelKey, MAX_LENGTH, sameLabel, type Label, type Taxonomy } from './label.ts';
import { readLabelsFile } from './labels-file.ts';

const GROUP = 'product';
const COLOR = 'FFA500';
const productLabel = (labelGroup: string): string => `${GROUP}:${labelGroup}`;

export interface SiteTaxonomy extends Taxonomy {
  /** The labels file, when there is one. */
  file?: string;
  warnings: string[];
}

/** All labels of a site: those of its products, and those of its labels file or of the one `named`. */
export function readTaxonomy(site: Site, named?: string): SiteTaxonomy {
  const file = site.root.relative(named ?? site.config.labels);
  const written = readLabelsFile(site.root, file);
  if (written) return { ...withProducts(written, site, file), file };

  site.checkProducts();
  const productsAlone = withProducts({ labels: [], groups: [], retired: [] }, site, file);
  if (named === undefined && productsAlone.labels.length > 0) {
    return {
      ...productsAlone,
      warnings: [`There is no ${file}, so only the product labels are kept in step.`],
    };
  }
  throw new InputError('there is no such labels file. Create it, or name another with labels-file.', {
    file,
  });
}

/** The products say which product labels there are. The labels file may add to what is said of each. */
function withProducts(written: Taxonomy, site: Site, file: string): SiteTaxonomy {
  const writtenGroup = written.groups.find(({ name }) => name === GROUP);
  const derived = productLabels(site, writtenGroup?.color ?? COLOR);
  if (derived.length === 0) return { ...written, warnings: [] };

  const others = written.labels.filter(({ name }) => !derived.some((label) => sameLabel(label.name, name)));
  const doomed = [
    ...written.retired,
    ...written.labels.flatMap((label) => label.oldNames.map(({ name }) => name)),
  ];
  const labels = derived.map((label): Label => {
    if (doomed.some((name) => sameLabel(name, label.name))) {
      const problem = `"${label.name}" is retired or an old name here, but a product still has that label_group.`;
      throw new InputError(`${problem} Change one of the two.`, { file });
    }
    const more = written.labels.find(({ name }) => sameLabel(name, label.name));
    return { ...label, ...more, name: label.name, color: more?.color ?? label.color, group: GROUP };
  });

  const warnings = others
    .filter(({ name }) => labelKey(name).startsWith(productLabel('')))
    .map(({ name }) => {
      const meant = nearest(
        name,
        derived.map((label) => label.name),
        2,
      );
      const unearned = `${file}: no product has the label_group of "${name}", so no change earns it.`;
      return meant ? `${unearned} Did you mean "${meant}"?` : unearned;
    });
  const groups = writtenGroup ? written.groups : [{ name: GROUP, exclusive: false }, ...written.groups];
  return { labels: [...labels, ...others], groups, retired: written.retired, warnings };
}

function productLabels({ products, productsFile }: Site, color: string): Label[] {
  const groups = new Map<string, { name: string; titles: Set<string> }>();
  const add = (labelGroup: string, title: string): void => {
    const name = checkedName(productLabel(labelGroup), () => ({ file: productsFile }));
    const group = groups.get(labelKey(name)) ?? { name, titles: new Set() };
    groups.set(labelKey(name), group);
    group.titles.add(title);
  };
  for (const product of products)
    if (product.labelGroup) add(product.labelGroup, productTitle(products, product));
  if (groups.size > 0) add('shared', 'Content that several products share');

  return [...groups.values()].map(({ name, titles }) => ({
    name,
    color,
    fallbackDescription: shortened([...titles].join(', ')),
    oldNames: [],
    group: GROUP,
  }));
}

function shortened(text: string): string {
  const characters = Array.from(text);
  return characters.length > MAX_LENGTH.description
    ? `${characters.slice(0, MAX_LENGTH.description - 1).join('')}…`
    : text;
}
