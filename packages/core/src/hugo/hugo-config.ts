import { InputError } from '../input/input-error.ts';
import type { Root } from '../input/root.ts';
import { isMapping } from '../input/yaml.ts';
import { cascadeExcess, siteCascade, type Cascade } from './cascade.ts';
import { readConfigFiles } from './config-files.ts';
import { readDateFields, type DateFields } from './dates.ts';
import { goRegExp } from './go-regexp.ts';
import { readModules, type Modules } from './mounts.ts';
import { readPermalinks, type PermalinkRule } from './permalinks.ts';
import type { OtherTexts } from './site-files.ts';
import { asBoolean, asList, asSettings, asText, asWords, type Settings } from './values.ts';

/** A language, with the URL rules that hold for it. */
export interface Language {
  code: string;
  /** The codes of all the site's languages. */
  siteLanguages: string[];
  disabled: boolean;
  /** What its URLs start with: '' or '/fr'. */
  prefix: string;
  permalinks: PermalinkRule[];
  cascade: Cascade;
  /** The same, as the configuration has it. */
  cascadeSetting: unknown;
  dateFields: DateFields;
  /** The plural names, which are also their paths. */
  taxonomies: string[];
  disabledKinds: string[];
  /** Output formats by page kind, where they are set. */
  outputs: Settings;
  keepsCase: boolean;
  dropsAccents: boolean;
  writesAliases: boolean;
  builds: { drafts: boolean; future: boolean; expired: boolean };
  isUgly(section: string): boolean;
}

export interface HugoConfig extends Modules {
  /** The configuration files. Empty where the folder is no Hugo site. */
  files: string[];
  baseUrl?: URL;
  /** The path of `baseURL`, ending in a slash. */
  basePath: string;
  /** The default language comes first. */
  languages: [Language, ...Language[]];
  ignoreFiles: RegExp[];
  /** How headings get their ids: `github`, `github-ascii` or `blackfriday`. */
  headingIdType: string;
  /** Whether HTML that is written in Markdown is published. By default it is dropped. */
  publishesHtml: boolean;
  /** `enableGitInfo`: pages can show their last commit. */
  hasGitInfo: boolean;
  /** Whether one of its output formats is a host's `_redirects` file. */
  writesRedirectsFile: boolean;
}

export function readHugoConfig(root: Root, folder: string, texts?: OtherTexts): HugoConfig {
  const { files, settings: own } = readConfigFiles(root, folder, texts);
  const configFile = files.find((file) => /(hugo|config)\.\w+$/.test(file)) ?? files[0] ?? folder;
  const modules = readModules(root, folder, own, configFile);
  const settings = modules.themeSettings.reduce(withThemeSettings, own);
  const byLanguage = languageSettings(settings);
  const languages = [...byLanguage].map(([code, merged]) =>
    readLanguage(code, merged, [...byLanguage.keys()]),
  );
  const excess = [...byLanguage.values()].map(({ cascade }) => cascadeExcess(cascade)).find(Boolean);
  if (excess) throw new InputError(excess, { file: configFile });
  const base = asText([...byLanguage.values()][0]?.baseurl);
  const baseUrl = URL.canParse(base) ? new URL(base) : undefined;
  const goldmark = asSettings(asSettings(settings.markup).goldmark);
  const parser = asSettings(goldmark.parser);
  return {
    files,
    baseUrl,
    basePath: (baseUrl?.pathname ?? (base.startsWith('/') ? base : '/')).replace(/\/?$/, '/'),
    languages: languages as HugoConfig['languages'],
    ignoreFiles: asList(settings.ignorefiles).map((pattern) => ignorePattern(asText(pattern), configFile)),
    headingIdType: asText(parser.autoidtype ?? parser.autoheadingidtype) || 'github',
    publishesHtml: asBoolean(asSettings(goldmark.renderer).unsafe),
    hasGitInfo: asBoolean(settings.enablegitinfo),
    writesRedirectsFile: Object.values(asSettings(settings.outputformats)).some(
      (format) => asSettings(format).basename === '_redirects',
    ),
    ...modules,
  };
}

/** A theme's settings count only where the site asks for them with `_merge`, and the site's own still win. */
function withThemeSettings(site: Settings, theme: Settings): Settings {
  const merge = (own: Settings, offered: Settings, inherited: string): Settings => {
    const strategy = asText(own._merge) || inherited;
    const merged = asSettings(own);
    for (const [key, value] of Object.entries(offered)) {
      if (isMapping(own[key]) && isMapping(value))
        merged[key] = merge(asSettings(own[key]), asSettings(value), strategy === 'deep' ? 'deep' : 'none');
      else if (strategy === 'deep' || (strategy === 'shallow' && (own !== site || isMapping(value))))
        merged[key] ??= value;
    }
    return merged;
  };
  return merge(site, theme, 'none');
}

/** Each language's settings, which replace the site's key by key: the default language, then the others by weight. */
function languageSettings(site: Settings): Map<string, Settings> {
  const declared = Object.entries(asSettings(site.languages))
    .filter(([code]) => code !== '_merge')
    .map(([code, own]) => ({ code, own: asSettings(own) }));
  const weightOf = (own: Settings): number => Number(own.weight) || Number.MAX_SAFE_INTEGER;
  declared.sort((a, b) => weightOf(a.own) - weightOf(b.own) || (a.code < b.code ? -1 : 1));
  const implied = declared.some(({ code }) => code === 'en') ? 'en' : (declared[0]?.code ?? 'en');
  const first = asText(site.defaultcontentlanguage).toLowerCase() || implied;
  // With a host for each language, Hugo writes each one's pages to a folder of its own.
  const multihost = declared.length > 1 && declared.some(({ own }) => own.baseurl !== undefined);
  const common = multihost ? { ...site, defaultcontentlanguageinsubdir: true } : site;
  const over = (own: Settings): Settings => ({
    ...common,
    ...own,
    // Of a language's own `uglyURLs`, Hugo reads only the form that lists sections.
    ...(!isMapping(own.uglyurls) && { uglyurls: common.uglyurls }),
  });
  return new Map([[first, common], ...declared.map(({ code, own }) => [code, over(own)] as const)]);
}

function readLanguage(code: string, settings: Settings, siteLanguages: string[]): Language {
  const isDefault = code === siteLanguages[0];
  const uglySections = asSettings(settings.uglyurls);
  const allUgly = asText(settings.uglyurls) === 'true';
  const lowerCase = (words: string[]): string[] => words.map((word) => word.toLowerCase());
  const taxonomies = asSettings(settings.taxonomies ?? { tag: 'tags', category: 'categories' });
  return {
    code,
    siteLanguages,
    disabled: asBoolean(settings.disabled) || lowerCase(asWords(settings.disablelanguages)).includes(code),
    prefix: isDefault && !asBoolean(settings.defaultcontentlanguageinsubdir) ? '' : `/${code}`,
    permalinks: readPermalinks(settings.permalinks),
    cascade: siteCascade(settings.cascade),
    cascadeSetting: settings.cascade,
    dateFields: readDateFields(settings.frontmatter, asBoolean(settings.enablegitinfo)),
    taxonomies: lowerCase(asWords(Object.values({ ...taxonomies, _merge: '' }))),
    disabledKinds: lowerCase(asWords(settings.disablekinds)),
    outputs: asSettings(settings.outputs),
    keepsCase: asBoolean(settings.disablepathtolower),
    dropsAccents: asBoolean(settings.removepathaccents),
    writesAliases: !asBoolean(settings.disablealiases),
    builds: {
      drafts: asBoolean(settings.builddrafts),
      future: asBoolean(settings.buildfuture),
      expired: asBoolean(settings.buildexpired),
    },
    isUgly: (section) => allUgly || asBoolean(uglySections[section]),
  };
}

function ignorePattern(pattern: string, file: string): RegExp {
  try {
    return goRegExp(pattern);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new InputError(`ignoreFiles takes regular expressions, not globs, and "${pattern}" is not one.`, {
      file,
    });
  }
}
