import { isMapping } from '../input/yaml.ts';
import { formatDateToken } from './dates.ts';
import { readPageMatcher, type PageMatcher } from './page-matcher.ts';
import { asSettings, asText } from './values.ts';

export interface PermalinkRule {
  pattern: string;
  targets: PageMatcher;
}

/** What a pattern's tokens stand for. The texts are as they go into a URL. */
export interface PermalinkValues {
  title: string;
  slug: string;
  /** '' for a section. */
  fileName: string;
  contentBaseName: string;
  date?: Date;
  /** The sections that hold the page, outermost first. A section holds itself. */
  sections: { name: string; slug: string }[];
}

/** Reads all three forms: a list of rules, a map by kind and section, and a map by section alone. */
export function readPermalinks(value: unknown): PermalinkRule[] {
  if (Array.isArray(value)) {
    return value
      .map(asSettings)
      .map((rule) => ({ pattern: asText(rule.pattern), targets: readPageMatcher(rule.target) }));
  }
  return Object.entries(asSettings(value)).flatMap(([key, entry]) =>
    isMapping(entry)
      ? Object.entries(asSettings(entry)).map(([section, pattern]) => sectionRule([key], section, pattern))
      : sectionRule(['page', 'term'], key, entry),
  );
}

function sectionRule(kinds: string[], key: string, pattern: unknown): PermalinkRule {
  const section = key.replace(/^[ /]+|[ /]+$/g, '');
  const holds = (path: string): boolean =>
    section === '' ? path.lastIndexOf('/') === 0 : `${path}/`.startsWith(`/${section}/`);
  return { pattern: asText(pattern), targets: ({ kind, path }) => kinds.includes(kind) && holds(path) };
}

export function expandPermalink(pattern: string, page: PermalinkValues): string {
  return pattern.replace(/\\:|:(\w+)(?:\[([^\]]{1,20})\])?/g, (_, token?: string, range?: string) =>
    token === undefined ? ':' : tokenValue(token, range, page),
  );
}

function tokenValue(token: string, range: string | undefined, page: PermalinkValues): string {
  switch (token) {
    case 'section':
      return page.sections[0]?.name ?? '';
    case 'sectionslug':
      return page.sections[0]?.slug ?? '';
    case 'sections':
      return sliced(page.sections, range)
        .map(({ name }) => name)
        .join('/');
    case 'sectionslugs':
      return sliced(page.sections, range)
        .map(({ slug }) => slug)
        .join('/');
    case 'title':
      return page.title;
    case 'slug':
      return page.slug || page.title;
    case 'filename':
      return page.fileName;
    case 'slugorfilename':
      return page.slug || page.fileName;
    case 'contentbasename':
      return page.contentBaseName;
    case 'slugorcontentbasename':
      return page.slug || page.contentBaseName;
    default:
      return formatDateToken(token, page.date);
  }
}

/** `[1:]`, `[:last]`, `[last]` and the like. */
function sliced<Item>(items: Item[], range: string = ':'): Item[] {
  const [from = '', to] = range.toLowerCase().split(':');
  const index = (bound: string): number => (bound === 'last' ? items.length - 1 : Number(bound));
  return items.slice(index(from), to === undefined ? index(from) + 1 : to === '' ? undefined : index(to));
}
