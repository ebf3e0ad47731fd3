import type { Site } from '../hugo/site.ts';
import { escapeRegExp } from '../text/plain.ts';
import { decodePath, stripBasePath } from '../text/urls.ts';
import { sourceLocator, type Address } from './address.ts';

/** One line of a host's redirects. */
export interface RedirectRule {
  /** A path, with `*` and `:name` for the parts that vary. It may start with a host. */
  from: string;
  to: string;
  status?: number;
  /** It applies even where the site has a file. */
  isForced?: boolean;
  /** It depends on the link's query, so where it leads is not worked out. */
  needsQuery?: boolean;
  /** Vercel's `from` may also hold regular expressions in brackets. */
  hasGroups?: boolean;
}

/** Where the host sends a request for a path. Undefined when no rule applies. */
export type Redirects = (path: string, hasFile: boolean) => Address | 'missing' | 'elsewhere' | undefined;

const PARAMETER = /(\/?):([a-z]\w*)([*+?]?)|\/?\*/gi;
const PARAMETER_OR_GROUP = /(\/?)(?::([a-z]\w*)|(?=\())(?:\(((?:\\.|[^\\()]|\([^()]*\))*)\))?([*+?]?)/gi;
const USED_PARAMETER = /:([a-z]\w*)[*+?]?|\$(\d)/gi;

/** The first rule that matches decides, as on every host. A last slash makes no difference to a match. */
export function redirectsOf(rules: readonly RedirectRule[], hugo: Site['hugo']): Redirects {
  const locate = sourceLocator(hugo);
  const all = rules.flatMap((rule) => {
    const pattern = patternOf(rule, hugo.baseUrl);
    return pattern && !hidesEveryDeadLink(rule, pattern) ? { ...rule, pattern } : [];
  });
  const forced = all.filter(({ isForced, needsQuery }) => isForced && !needsQuery);

  return (path, hasFile) => {
    // Rules start at the host's root, unless a proxy puts the base path before a site that is hosted without it.
    const onHost = hugo.basePath.slice(0, -1) + path;
    for (const { pattern, to, status = 301, needsQuery } of hasFile ? forced : all) {
      const match = pattern.exec(onHost) ?? (onHost === path ? null : pattern.exec(path));
      if (match === null) continue;
      if (status === 404 || status === 410) return 'missing';
      const target = filledIn(to, match);
      const isOutside =
        match.input === onHost &&
        target.startsWith('/') &&
        stripBasePath(hugo.basePath, target) === undefined;
      const address = needsQuery || isOutside ? undefined : locate(path)(target);
      if (address?.path !== path) return address ?? 'elsewhere';
    }
    return undefined;
  };
}

function patternOf({ from, hasGroups }: RedirectRule, baseUrl: URL | undefined): RegExp | undefined {
  const [, host, written = ''] = /^(?:https?:\/\/([^/]*))?(.*)/is.exec(from) ?? [];
  if (host !== undefined && host.toLowerCase() !== baseUrl?.host) return undefined;
  const path = decodePath(written).replace(/^\/?/, '/').replace(/\/$/, '');
  let [source, end] = ['', 0];
  for (const match of path.matchAll(hasGroups ? PARAMETER_OR_GROUP : PARAMETER)) {
    const literal = path.slice(end, match.index);
    source += escapeRegExp(hasGroups ? literal.replaceAll('\\', '') : literal);
    source += hasGroups ? group(match[1], match[2], match[3], match[4]) : parameter(match);
    end = match.index + match[0].length;
  }
  try {
    return new RegExp(`^${source}${escapeRegExp(path.slice(end))}/?$`);
  } catch {
    // The host refuses such a rule too.
    return undefined;
  }
}

function parameter([whole, slash, name, repeat]: RegExpExecArray): string {
  if (name !== undefined) return group(slash, name, undefined, repeat);
  return whole === '*' ? '(?<splat>.*)' : '(?:/(?<splat>.*))?';
}

function group(slash: string = '', name?: string, pattern?: string, repeat: string = ''): string {
  const text = pattern ?? (repeat === '*' || repeat === '+' ? '.+' : '[^/]+');
  const captured = `${slash}(${name === undefined ? '' : `?<${name}>`}${text})`;
  return repeat === '*' || repeat === '?' ? `(?:${captured})?` : captured;
}

function filledIn(to: string, match: RegExpExecArray): string {
  const filled = to.replace(USED_PARAMETER, (whole, name?: string, number?: string) => {
    if (name !== undefined && !(name in (match.groups ?? {}))) return whole;
    const value = name === undefined ? match[Number(number)] : match.groups?.[name];
    return (value ?? '').replace(/[%?#]/g, encodeURIComponent);
  });
  return filled.replace(/(?<!:)\/{2,}/g, (slashes, at: number) =>
    at === 0 && to.startsWith('//') ? slashes : '/',
  );
}

/** A rule that sends every path to one page is the site's error page by another name. */
function hidesEveryDeadLink({ to }: RedirectRule, pattern: RegExp): boolean {
  return pattern.test('/\0/\0/\0') && pattern.test('/\0') && to.search(USED_PARAMETER) === -1;
}
