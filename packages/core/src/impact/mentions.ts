import { inFolder } from '../input/paths.ts';
import { graphOf } from '../references/graph.ts';
import { showsText } from '../references/use.ts';
import { parseMarkdown } from '../references/markdown/parse.ts';
import type { Page } from '../hugo/page.ts';
import { decodePath } from '../text/urls.ts';
import type { Site } from '../hugo/site.ts';
import { leadsTo, type Lead } from './impact.ts';

const PREVIEW_PREFIX = /^.*?\/pr-preview\/pr-\d+(?=\/)/;
const PREVIEW_HOST = /^(localhost|127\.0\.0\.1)$|\.(netlify\.app|vercel\.app|pages\.dev)$/;

/** The pages whose URL or content path a pull request's description names, outside code fences. */
export function mentionLeads(site: Site, description: string): Lead[] {
  const { blocks, references } = parseMarkdown(description);
  const prose = blocks
    .filter(({ type }) => type === 'inline' || type === 'html_block')
    // A pull request template's hints are in comments, which nobody sees.
    .map(({ content }) => content.replace(/<!--[^]*?(-->|$)/g, ' '))
    .concat(Object.values(references).map((reference) => reference?.href ?? ''));
  const words = prose
    .flatMap((text) => text.split(/[\s"'`<>()[\]|*,;]+/))
    .filter((word) => word.includes('/'));
  return [...new Set(words)].flatMap((word) => {
    const path = decodePath(word.replace(/[?#].*|(?<![.:!])[.:!]+$/, ''));
    return [...fileLeads(site, path), ...urlLeads(site, path)];
  });
}

/** The path may be the end of a link to the file on GitHub, or leave out the site's folder. */
function fileLeads(site: Site, path: string): Lead[] {
  const parts = path.split('/');
  const starts = /^(https?:|\.?\/)/.test(path) ? parts.keys() : [0];
  const file = [...starts]
    .slice(0, 20)
    .map((start) => parts.slice(start).join('/'))
    .flatMap((tail) => [tail, inFolder(site.config.site, tail)])
    .find((candidate) => site.content.outcomesOf(candidate).length > 0);
  if (file === undefined) return [];
  const pages = graphOf(site)
    .pagesUsing(file, showsText)
    .map(({ page }) => page);
  return leadsTo(pages, 'mentioned', file);
}

function urlLeads(site: Site, written: string): Lead[] {
  const url = pathOnSite(site, written);
  // A lone slash is punctuation.
  const target = url === undefined || /^\/+$/.test(written) ? undefined : site.targetAt(url);
  const page: Page | undefined = target && 'page' in target ? target.page : undefined;
  return page ? leadsTo([page], 'mentioned', page.file) : [];
}

function pathOnSite({ hugo }: Site, written: string): string | undefined {
  let path = written;
  if (!written.startsWith('/')) {
    const absolute = /^https?:/.test(written) ? written : `https://${written}`;
    if (!URL.canParse(absolute)) return undefined;
    const { hostname, pathname } = new URL(absolute);
    if (hostname !== hugo.baseUrl?.hostname && !PREVIEW_HOST.test(hostname) && !PREVIEW_PREFIX.test(pathname))
      return undefined;
    path = decodePath(pathname).replace(PREVIEW_PREFIX, '');
  }
  return path.startsWith(hugo.basePath) ? path.slice(hugo.basePath.length - 1) : path;
}
