import { folderOf, inFolder, leadsOut } from '../input/paths.ts';
import { pathBelow, tidyPath, type Root } from '../input/root.ts';
import { readConfigFiles } from './config-files.ts';
import { matchesHugoGlob } from './hugo-glob.ts';
import { contentGaps, dimensionGaps, moduleGaps } from './map-gaps.ts';
import { moduleFinder } from './module-folders.ts';
import { targetLanguages } from './page-matcher.ts';
import { asBoolean, asList, asSettings, asText, type Settings } from './values.ts';

const FOLDER_SETTINGS = {
  content: 'contentdir',
  static: 'staticdir',
  layouts: 'layoutdir',
  assets: 'assetdir',
  data: 'datadir',
  i18n: 'i18ndir',
};
export type Component = keyof typeof FOLDER_SETTINGS;

/** A folder, or a single file, that Hugo sees at `target` within one of its components. */
export interface Mount {
  component: Component;
  /** From the root. */
  source: string;
  target: string;
  /** Globs of the codes of the languages that it is for. None means the default language. */
  languages: string[];
  /** Whether the mount's own filters let a path below `source` through. */
  admits(path: string): boolean;
}

export interface Modules {
  /** The project's come first, and so win over a theme's. */
  mounts: Mount[];
  /** The folders of the themes and modules that are in the checkout. */
  themes: string[];
  /** Their configurations, in the same order. */
  themeSettings: Settings[];
  /** Says which modules and mounts cannot be read. */
  gaps: { message: string; file: string }[];
}

/** Where a mount puts a file within its component, if it takes the file at all. */
export function mountedPath(mount: Mount, file: string): string | undefined {
  const below = pathBelow(mount.source, file);
  return below !== undefined && mount.admits(below) ? inFolder(mount.target, below) : undefined;
}

/** Where the mounts of some components put a file. */
export function mountedPaths({ mounts }: Modules, components: readonly Component[], file: string): string[] {
  return mounts
    .filter(({ component }) => components.includes(component))
    .flatMap((mount) => mountedPath(mount, file) ?? []);
}

/** The reverse of `mountedPath`. The file need not exist. */
export function mountedFile(mount: Mount, path: string): string | undefined {
  const below = pathBelow(mount.target, path);
  return below === undefined ? undefined : inFolder(mount.source, below);
}

export function readModules(root: Root, folder: string, settings: Settings, configFile: string): Modules {
  const modules: Modules = { mounts: [], themes: [], themeSettings: [], gaps: [] };
  const folderOfModule = moduleFinder(root, folder, settings);
  const missingModules = new Set<string>();
  const addImports = (importer: Settings): void => {
    for (const { name, mounts, ignoresImports } of importsOf(importer)) {
      const theme = folderOfModule(name);
      if (theme === undefined) missingModules.add(name);
      if (theme === undefined || theme === folder || modules.themes.includes(theme)) continue;
      const own = readConfigFiles(root, theme).settings;
      const chosen = declaredMounts(theme, mounts ?? asSettings(own.module).mounts);
      modules.themes.push(theme);
      modules.themeSettings.push(own);
      modules.mounts.push(...(chosen.length > 0 ? chosen : defaultMounts(theme, asSettings({}))));
      if (!ignoresImports) addImports(own);
    }
  };

  const declared = declaredMounts(folder, asSettings(settings.module).mounts);
  // Mounting anything into a component turns that component's default folder off.
  const isDeclared = (mount: Mount): boolean =>
    declared.some(({ component }) => component === mount.component);
  modules.mounts.push(...declared, ...defaultMounts(folder, settings).filter((mount) => !isDeclared(mount)));
  addImports(settings);
  const gaps = [
    ...contentGaps(root, modules.mounts, declared),
    ...moduleGaps([...missingModules]),
    ...dimensionGaps(settings),
  ];
  return {
    ...modules,
    mounts: modules.mounts.filter(({ source }) => !leadsOut(source)),
    gaps: gaps.map((message) => ({ message, file: configFile })),
  };
}

function importsOf(settings: Settings): { name: string; mounts?: unknown; ignoresImports?: boolean }[] {
  const imports = asList(asSettings(settings.module).imports)
    .map(asSettings)
    .filter((entry) => !asBoolean(entry.disable) && !asBoolean(entry.nomounts))
    .map((entry) => ({
      name: asText(entry.path),
      mounts: entry.mounts,
      ignoresImports: asBoolean(entry.ignoreimports) || asBoolean(entry.ignoreconfig),
    }));
  return [...imports, ...asList(settings.theme).map((name) => ({ name: asText(name) }))].filter(
    ({ name }) => name !== '',
  );
}

function declaredMounts(folder: string, declared: unknown): Mount[] {
  return asList(declared)
    .map(asSettings)
    .flatMap((entry) => {
      const [component = '', ...target] = tidyPath(asText(entry.target)).replace(/^\//, '').split('/');
      if (!Object.hasOwn(FOLDER_SETTINGS, component)) return [];
      return {
        component: component as Component,
        source: tidyPath(inFolder(folder, asText(entry.source))),
        target: target.join('/'),
        languages: targetLanguages(entry),
        admits: fileFilter(entry),
      };
    });
}

function defaultMounts(folder: string, settings: Settings): Mount[] {
  return (Object.keys(FOLDER_SETTINGS) as Component[]).flatMap((component) => {
    const key = FOLDER_SETTINGS[component];
    const mountsOf = (folders: unknown, languages: string[]): Mount[] =>
      asList(folders).map((name) => {
        const source = tidyPath(inFolder(folder, asText(name)));
        return { component, source, target: '', languages, admits: () => true };
      });
    const languages = Object.entries(asSettings(settings.languages));
    const own = languages.flatMap(([code, language]) => mountsOf(asSettings(language)[key], [code]));
    const common = mountsOf(settings[key] ?? component, []);
    if (component !== 'content') return [...common, ...own];
    // The site's content folder stays mounted as long as some language has none of its own.
    return own.length > 0 && own.length === languages.length ? own : [...own, ...common];
  });
}

/** `includeFiles` and `excludeFiles`, or `files`, which has replaced them and marks exclusions with "! ". */
function fileFilter(entry: Settings): (path: string) => boolean {
  const globs = (value: unknown): string[] => asList(value).map(asText);
  const files = globs(entry.files);
  const included = [...globs(entry.includefiles), ...files.filter((glob) => !glob.startsWith('! '))];
  const excluded = [
    ...globs(entry.excludefiles),
    ...files.filter((glob) => glob.startsWith('! ')).map((glob) => glob.slice(2)),
  ];
  const matches = (list: string[], path: string): boolean =>
    list.some((glob) => matchesHugoGlob(glob.replace(/^\/?/, '/'), `/${path}`));
  const isExcluded = (path: string): boolean =>
    path !== '' && (matches(excluded, path) || isExcluded(folderOf(path)));
  return (path) => !isExcluded(path) && (included.length === 0 || matches(included, path));
}
