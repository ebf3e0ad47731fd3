import { memoize } from '../../collections/maps.ts';
import { readCascadeRules, type CascadeRule } from '../../hugo/cascade.ts';
import { isPageFormat } from '../../hugo/content-tree.ts';
import type { PageNode } from '../../hugo/page-node.ts';
import type { Site } from '../../hugo/site.ts';
import { asSettings, type Settings } from '../../hugo/values.ts';
import { dataFilesFor } from '../data-files.ts';
import { stemOf, stemsOf, type FileFinder } from '../file-finder.ts';
import { hasExtension, isMedia, mayBePath, resolvePath } from '../resolve-path.ts';
import { nodesOf } from '../sections.ts';
import type { TemplateCalls } from '../template-calls.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner, UseKind } from '../use.ts';

/** A string that a page has in its front matter, or gets from a cascade. */
interface Value {
  /** The top-level key that it is under, with `params` left out. */
  key: string;
  written: string;
  /** The file that sets it. */
  setIn: string;
}

/** These hold addresses, and no template reads a file by them. */
const NO_FILES = new Set([
  'aliases',
  'url',
  'slug',
  'title',
  'linktitle',
  'description',
  'cascade',
  'target',
  '_target',
]);
/** Most front matter names no file, and this spares parsing it. */
const MAY_NAME_FILE = /[^\s/.]\.[a-z][a-z\d]{1,9}["']?[ \t]*(?:[,\]}#]|\r?$)/im;

/** The files that front matter names, a page's own or that of a cascade above it. */
export function frontMatterScanner(site: Site, templates: Templates): ReferenceScanner {
  const { content } = site;
  const readers = memoize<Map<string, TemplateCalls[]>, void>(() => templates.byParam());

  function referencesOf(user: string, { key, written, setIn }: Value): Reference[] {
    const reading = readers().get(key) ?? [];
    const isShown = reading.some((calls) => calls.readsFiles || (calls.findsPages && calls.showsContent));
    const common = { offset: offsetOf(site, setIn, written), writtenIn: setIn, isOwnPageOnly: true };
    const data = reading.flatMap((calls) => calls.data.filter(({ isKeyed }) => isKeyed));
    const picked = (files: FileFinder): string[] =>
      data
        .flatMap((access) => dataFilesFor(site, files, access, [written]))
        .filter((file) => stemOf(file) === stemOf(written));
    if (!hasExtension(written) && !(isShown && written.includes('/')))
      return data.length > 0 ? [{ ...common, kind: 'data', key: stemOf(written), resolve: picked }] : [];
    const kind: UseKind = isMedia(written) ? 'asset' : setIn === user ? 'front-matter' : 'cascade';
    // A published page that front matter names is linked to, unless a template shows its text.
    const resolve = (files: FileFinder): string[] =>
      found(setIn)(written)(files).filter((file) => isShown || !site.pageOf(file));
    return [{ ...common, kind, key: stemOf(written), resolve }];
  }

  const found = memoize((user: string) =>
    memoize((written: string) => memoize((files: FileFinder) => resolvePath(site, files, { written, user }))),
  );

  const valuesIn = (settings: Settings, setIn: string): Value[] =>
    Object.entries({ ...settings, params: undefined, ...asSettings(settings.params) }).flatMap(
      ([key, value]) =>
        (NO_FILES.has(key) ? [] : stringsIn(value))
          .filter((written) => mayBePath(written) && (hasExtension(written) || readers().has(key)))
          .map((written) => ({ key, written, setIn })),
    );

  /** The cascades that hold for a node and may name files, nearest first. */
  const cascadesOver: (node: PageNode) => (CascadeRule & { named: Value[] })[] = memoize((node: PageNode) => {
    const inherited = node.parent
      ? cascadesOver(node.parent)
      : rulesIn(node.language.cascadeSetting, site.hugo.files[0] ?? '');
    const own = node.frontMatter?.mentions('cascade') ? node.frontMatter.get('cascade') : undefined;
    return own === undefined ? inherited : [...rulesIn(own, node.content?.file ?? ''), ...inherited];
  });
  const rulesIn = (cascade: unknown, file: string): (CascadeRule & { named: Value[] })[] =>
    readCascadeRules(cascade).map((rule) => ({ ...rule, named: valuesIn(rule.values, file) }));

  function cascadedTo(node: PageNode): Value[] {
    const rules = cascadesOver(node);
    if (rules.every(({ named }) => named.length === 0)) return [];
    const targeting = rules.filter(({ targets }) => targets(node.identity));
    const own = (key: string): unknown =>
      node.frontMatter?.get(key) ?? asSettings(node.frontMatter?.get('params'))[key];
    const sets = ({ values }: CascadeRule, key: string): boolean =>
      key in values || key in asSettings(values.params);
    return targeting.flatMap((rule) =>
      rule.named.filter(
        ({ key }) => own(key) === undefined && targeting.find((one) => sets(one, key)) === rule,
      ),
    );
  }

  function ownValues(user: string, source: string | undefined): Value[] {
    const frontMatter = content.frontMatterOf(user);
    const text =
      source === undefined ? frontMatter.text : frontMatter.text.replace(/^[ \t"]*source\b.*/im, '');
    const isWorthParsing =
      MAY_NAME_FILE.test(text) ||
      [...readers().keys()].some((key) => (key !== 'source' || !source) && frontMatter.mentions(key));
    return isWorthParsing
      ? valuesIn(frontMatter.all(), user).filter(({ key }) => key !== 'source' || !source)
      : [];
  }

  return {
    kinds: ['source', 'front-matter', 'cascade', 'asset', 'data'],
    keysOf: (file) => stemsOf(site, file),
    referencesIn(user) {
      const nodes = nodesOf(site, user);
      if (content.tree.placesOf(user).length === 0 || !isPageFormat(user)) return [];
      const source = content.sourceOf(user);
      const named = [...ownValues(user, source), ...nodes.flatMap(cascadedTo)].flatMap((value) =>
        referencesOf(user, value),
      );
      if (source === undefined) return named;
      const offset = content.frontMatterOf(user).text.search(/^[ \t"]*source\b/im);
      const resolve = (files: FileFinder): string[] => (files.has(source) ? [source] : []);
      return [
        { kind: 'source', key: stemOf(source), offset: offset + 1, isOwnPageOnly: true, resolve },
        ...named,
      ];
    },
  };
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

function offsetOf(site: Site, file: string, written: string): number | undefined {
  const offset = (site.content.frontMatterOf(file).text || site.content.textOf(file)).indexOf(written);
  return offset === -1 ? undefined : offset;
}
