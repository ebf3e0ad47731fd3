import { memoize } from '../collections/maps.ts';
import { readCascadeRules, type CascadeRule } from '../hugo/cascade.ts';
import type { PageNode } from '../hugo/page-node.ts';
import type { Site } from '../hugo/site.ts';
import { asSettings, type Settings } from '../hugo/values.ts';
import { nodesOf } from './sections.ts';

/** A string that a page has in its front matter, or gets from a cascade. */
export interface FrontMatterValue {
  /** The top-level key that it is under, with `params` left out. */
  key: string;
  written: string;
  /** The file that sets it. */
  setIn: string;
}

type ValuesRule = CascadeRule & { wanted: FrontMatterValue[] };

/** Makes a function that gives a content file's strings, its own and then those that cascade to it. */
export function frontMatterValues(
  site: Site,
  isWanted: (value: FrontMatterValue) => boolean,
): (file: string) => FrontMatterValue[] {
  const valuesIn = (settings: Settings, setIn: string): FrontMatterValue[] =>
    Object.entries({ ...settings, ...asSettings(settings.params) })
      .filter(([key]) => !['params', 'cascade', 'target', '_target'].includes(key))
      .flatMap(([key, value]) => stringsIn(value).map((written) => ({ key, written, setIn })))
      .filter(isWanted);
  const rulesIn = (cascade: unknown, file: string = ''): ValuesRule[] =>
    readCascadeRules(cascade).map((rule) => ({ ...rule, wanted: valuesIn(rule.values, file) }));

  /** Nearest first. */
  const cascadesOver: (node: PageNode) => ValuesRule[] = memoize(
    ({ parent, language, frontMatter, content }: PageNode) => {
      const inherited = parent ? cascadesOver(parent) : rulesIn(language.cascadeSetting, site.hugo.files[0]);
      return frontMatter?.mentions('cascade')
        ? [...rulesIn(frontMatter.get('cascade'), content?.file), ...inherited]
        : inherited;
    },
  );

  function cascadedTo(node: PageNode, own: Settings): FrontMatterValue[] {
    const targeting = cascadesOver(node).filter(({ targets }) => targets(node.identity));
    const winner = (key: string): ValuesRule | undefined => targeting.find(({ values }) => sets(values, key));
    return targeting.flatMap((rule) =>
      rule.wanted.filter(({ key }) => !sets(own, key) && winner(key) === rule),
    );
  }

  return (file) => {
    const nodes = nodesOf(site, file);
    if (nodes.length === 0) return [];
    const own = site.content.frontMatterOf(file).all();
    return [...valuesIn(own, file), ...nodes.flatMap((node) => cascadedTo(node, own))];
  };
}

function sets(settings: Settings, key: string): boolean {
  return key in settings || key in asSettings(settings.params);
}

export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
