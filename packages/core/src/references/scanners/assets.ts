import * as path from 'node:path/posix';
import { isPageFormat } from '../../hugo/content-tree.ts';
import { mountedPaths } from '../../hugo/mounts.ts';
import { resourceFolder } from '../../hugo/page-url.ts';
import { decodePath } from '../../text/urls.ts';
import type { Site } from '../../hugo/site.ts';
import { bundleOwners, resourceUrls } from '../../hugo/url-index.ts';
import { folderOf } from '../../input/paths.ts';
import { dataKeysOf } from '../data-files.ts';
import { stemOf, type FileFinder } from '../file-finder.ts';
import { stringsIn } from '../front-matter-values.ts';
import { nameIndex } from '../name-index.ts';
import { hasExtension, resolvePath } from '../resolve-path.ts';
import { linksInSource, linksInValues, type SourceLink } from '../source-links.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';

/** The images, downloads and other served files that a text, a template or a data file names, and the resources of a bundle. */
export function assetScanner(site: Site, templates: Templates, present: FileFinder): ReferenceScanner {
  const urlsOf = (file: string): string[] => [
    ...mountedPaths(site.hugo, ['static', 'assets'], file).map((mounted) => `/${mounted}`),
    ...resourceUrls(site.content, file),
  ];
  const ownersOf = (file: string): string[] => bundleOwners(site.content, file).map(({ page }) => page.file);

  function resolve(files: FileFinder, user: string, written: string, form: SourceLink['form']): string[] {
    const beside = path.join(folderOf(user), written);
    if (!written.startsWith('/') && files.has(beside)) return [beside];
    const { basePath } = site.hugo;
    // Hugo's render hooks look in the assets folder too, and a template gives its path to `relURL`.
    const readings = written.startsWith('/')
      ? [written, written.startsWith(basePath) ? written.slice(basePath.length - 1) : written]
      : [
          ...site.content.pagesOf(user).map(({ url }) => path.join(resourceFolder(url), written)),
          path.join('/', written),
        ];
    const served = (['static', 'assets', 'content'] as const)
      .flatMap((component) => files.named(component, stemOf(written)))
      .filter((file) => urlsOf(file).some((url) => readings.includes(url)));
    if (served.length > 0 || form !== 'value' || templates.at(user)) return served;
    // A shortcode can look for its argument in any folder, though hardly in another page's bundle.
    return resolvePath(site, files, { written, user }).filter(
      (file) => written.includes('/') || ownersOf(file).length === 0,
    );
  }

  function linkReferences(user: string): Reference[] {
    const text = site.content.textOf(user);
    const isCode = templates.at(user) !== undefined || dataKeysOf(site, user) !== undefined;
    const links = isCode ? linksInValues(text) : isPageFormat(user) ? linksInSource(text, user) : [];
    // What a cascade names is for the pages that it targets, which the scanner of front matter knows.
    const cascaded = stringsIn(site.content.frontMatterOf(user).get('cascade'));
    const bodyStart = site.content.frontMatterOf(user).text.length;
    return links.flatMap(({ target, form, offset }) => {
      const origin = site.hugo.baseUrl?.origin;
      const local =
        origin !== undefined && target.startsWith(`${origin}/`) ? target.slice(origin.length) : target;
      const written = decodePath(local.replace(/[?#].*/, '').replace(/^.*\}\}/, ''));
      if (!hasExtension(written) || written.includes('//') || form === 'ref') return [];
      if (offset < bodyStart && cascaded.includes(target)) return [];
      return {
        kind: 'asset',
        key: stemOf(written),
        offset,
        resolve: (files) => resolve(files, user, written, form).filter(isAsset),
      };
    });
  }

  /** A link to a page is no use of it. */
  const isAsset = (file: string): boolean =>
    !isPageFormat(file) || mountedPaths(site.hugo, ['static'], file).length > 0;

  /** A layout can show any resource of a page without naming it. */
  function bundleReferences(user: string): Reference[] {
    const { tree } = site.content;
    const heads = tree
      .placesOf(user)
      .filter(({ folder }) => tree.headsIn(folder).some(({ file }) => file === user));
    if (heads.length === 0) return [];
    const inBundle = (files: FileFinder): string[] =>
      files
        .all('content')
        .filter((file) => file.startsWith(`${folderOf(user)}/`) && ownersOf(file).includes(user));
    return [{ kind: 'asset', key: '/bundle', isOwnPageOnly: true, resolve: inBundle }];
  }

  const naming = nameIndex((user) => site.content.textOf(user));
  return {
    kinds: ['asset'],
    keysOf: (file) => [
      ...(isAsset(file) && !templates.at(file) ? [stemOf(file)] : []),
      ...(ownersOf(file).length > 0 ? ['/bundle'] : []),
    ],
    referencesIn: (user) => [...linkReferences(user), ...bundleReferences(user)],
    narrow(file, users) {
      if (!isAsset(file)) return ownersOf(file);
      return [...new Set([...ownersOf(file), ...naming(file, users), ...naming(file, present.all('data'))])];
    },
  };
}
