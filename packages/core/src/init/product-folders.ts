import type { Site } from '../hugo/site.ts';
import { inFolder, nameOf } from '../input/paths.ts';
import { pathBelow } from '../input/root.ts';

const VERSION = /^v?\d+([.x\d]*)$/i;
const words = (list: string): RegExp => new RegExp(`^(?:${list.trim().split(/\s+/).join('|')})s?$`, 'i');

/** The parts of one product's manual. */
const CHAPTER = words(`
  get(ting)?-?started quick-?start intro(duction)? overview install(ation|ing)? setup config(uration|ure)? usage concept
  tutorial (user-|admin-|developer-)?guide how-?to task example reference api cli command function troubleshooting faq
  admin(istration)? deploy(ment)? operation upgrad(e|ing) migration advanced basic feature integration architecture
  release(-note)? changelog explanation best-practice development`);
/** What a site has beside its documentation. */
const EXTRA = words(`
  about blog post news article event community contribut(e|ing|ion) contact support search glossary legal privacy
  pricing career team author tag categories download resource showcase include snippet partial image img asset page test project
  solution use-?case case-stud(y|ies) partner customer training video webinar roadmap archive`);
/** Folders that only gather others. */
const CONTAINER = words('doc documentation product projects manual');

export interface ProductFolder {
  /** From the content folder, and from a language's folder in it. */
  folder: string;
  versions: string[];
  /** The folders of the languages that have it, where Hugo takes those for ordinary folders. */
  languages: string[];
}

/** The content folders that look like products. A manual's chapters, a blog and a language are none. */
export function productFolders(site: Site): ProductFolder[] {
  const { tree } = site.content;
  const all = site
    .pages()
    .filter(({ file, kind }) => (kind === 'page' || kind === 'section') && !site.isInSharedFolder(file))
    .flatMap(({ file }) => tree.placesOf(file).map(({ folder }) => folder))
    // A leaf bundle is a page, not a folder of pages.
    .filter((folder) => tree.leafBundleOver(folder) === undefined);
  const languages = languageFolders(site, childrenOf('', all));
  const paths = all.map(
    (path) =>
      languages.map((language) => pathBelow(language, path)).find((rest) => rest !== undefined) ?? path,
  );
  const foldersIn = (parent: string): string[] => childrenOf(parent, paths);
  const isChapter = (folder: string): boolean => CHAPTER.test(nameOf(folder));
  const isExtra = (name: string): boolean => EXTRA.test(name) && !CONTAINER.test(name);
  const isVersion = (folder: string): boolean => VERSION.test(nameOf(folder));

  function productsIn(parent: string): string[] {
    const folders = foldersIn(parent).filter(
      (folder) => !isExtra(nameOf(folder)) && !isVersion(folder) && !/^[_.]/.test(nameOf(folder)),
    );
    const others = folders.filter((folder) => !isChapter(folder));
    const chapters = folders.length - others.length;
    // Among chapters, a folder is one more of them, unless it has versions or chapters of its own.
    const isManual = chapters >= 2 || (chapters > 0 && chapters >= others.length);
    // The same goes for a folder beside docs/, which is one more section of the site.
    const hasContainer = others.some((folder) => CONTAINER.test(nameOf(folder)));
    const hasOwnManual = (folder: string): boolean =>
      foldersIn(folder).some(isVersion) || foldersIn(folder).filter(isChapter).length >= 2;
    // A folder with no page of its own, or the only folder there is, may hold products and not be one.
    const holdsProducts = (folder: string): boolean =>
      (folders.length === 1 || !paths.includes(folder)) &&
      foldersIn(folder).length > 1 &&
      !hasOwnManual(folder);
    return others.flatMap((folder) => {
      if (CONTAINER.test(nameOf(folder))) return productsIn(folder);
      if ((isManual || hasContainer) && !hasOwnManual(folder)) return [];
      const inside = parent === '' && holdsProducts(folder) ? productsIn(folder) : [];
      return inside.length > 0 ? inside : folder;
    });
  }

  return productsIn('').map((folder) => ({
    folder,
    versions: foldersIn(folder).filter(isVersion).map(nameOf),
    languages: languages.filter((language) =>
      all.some((path) => pathBelow(inFolder(language, folder), path) !== undefined),
    ),
  }));
}

function childrenOf(parent: string, paths: readonly string[]): string[] {
  const names = paths.flatMap((path) => pathBelow(parent, path)?.split('/', 1) ?? []).filter(Boolean);
  return [...new Set(names)].sort().map((name) => inFolder(parent, name));
}

/** One short name alone may be a product's, such as `io`, so it takes English, a second one, or Hugo's configuration. */
function languageFolders({ hugo }: Site, top: string[]): string[] {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const isConfigured = (folder: string): boolean =>
    hugo.languages.some(({ code }) => code === folder.toLowerCase());
  const codes = top.filter(
    (folder) =>
      isConfigured(folder) || (/^[a-z]{2}([-_][a-z]{2,4})?$/i.test(folder) && names.of(folder.slice(0, 2))),
  );
  return codes.length > 1 || codes.some((code) => isConfigured(code) || /^en\b/i.test(code)) ? codes : [];
}
