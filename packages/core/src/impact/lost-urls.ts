import * as path from 'node:path/posix';
import { append } from '../collections/maps.ts';
import type { Finding } from '../rules/engine/finding.ts';
import { folderOf, nameOf } from '../input/paths.ts';
import { lineFinder } from '../input/lines.ts';
import { escapeRegExp } from '../text/plain.ts';
import { linksIn } from '../references/markdown/links.ts';
import { addressOf } from '../openapi/links/address.ts';
import type { Page } from '../hugo/page.ts';
import { decodePath, urlKey } from '../text/urls.ts';
import type { Site } from '../hugo/site.ts';
import { count } from '../text/plain.ts';
import type { RemovedPage } from './impact.ts';
import { pageTexts, type PageText } from './page-texts.ts';

const MAX_IN_A_FILE = 100;
const REF_SHORTCODE = /\{\{[<%]\s{0,20}(?:rel)?ref\s{1,20}(?:path=)?"([^"\n]{1,400})"/g;

/** One finding for each URL that nothing keeps, and one for each link that still leads there. */
export function lostUrlFindings(site: Site, removed: readonly RemovedPage[]): Finding[] {
  const lost = removed.filter(({ url }) => site.targetAt(url)?.kind !== 'alias');
  const links = lost.length > 0 ? linksTo(site, lost) : new Map<RemovedPage, Finding[]>();
  return lost.flatMap((page) => {
    const broken = links.get(page) ?? [];
    const linking = [...new Set(broken.flatMap(({ pages }) => pages ?? []))];
    const named = `${linking.slice(0, 3).join(', ')}${linking.length > 3 ? ' and others' : ''}`;
    const still =
      linking.length === 0 ? '' : ` It is still linked from ${count(linking.length, 'page')}: ${named}.`;
    const message = `${page.url} is gone (${page.why}) and no alias keeps it. Add it to the aliases of the page that replaces it.${still}`;
    // A file that is gone has no line to annotate.
    const file = site.content.has(page.file) ? page.file : undefined;
    return [{ rule: 'removed-page', severity: 'warning', message, url: page.url, file }, ...broken];
  });
}

function linksTo(site: Site, lost: readonly RemovedPage[]): Map<RemovedPage, Finding[]> {
  const byUrl = new Map(lost.map((page) => [urlKey(page.url), page]));
  const byFile = new Map(lost.map((page) => [fileKey(page.file), page]));
  // Parsing every page would take seconds, and a link to a page nearly always spells out its last part.
  const hints = [...byUrl.keys(), ...byFile.keys()].map(nameOf).flatMap((name) => [name, encodeURI(name)]);
  const hinted = new RegExp([...new Set(hints)].map(escapeRegExp).join('|'));
  const findings = new Map<RemovedPage, Finding[]>();
  for (const pageText of pageTexts(site)) {
    const { file, text, pages } = pageText;
    if (!hinted.test(text)) continue;
    let room = MAX_IN_A_FILE;
    for (const { target, line } of [...linksIn(text), ...refsIn(text)]) {
      if (room <= 0) break;
      const showing = new Map<RemovedPage, string[]>();
      const namedFile = filesNamed(site, pageText, target)
        .map((key) => byFile.get(key))
        .find(Boolean);
      for (const page of pages) {
        const gone = byUrl.get(urlKey(resolve(site, page, target) ?? '?')) ?? namedFile;
        if (gone) append(showing, gone, page.url);
      }
      room -= showing.size;
      for (const [gone, urls] of showing) {
        const message = `This links to ${gone.url}, which the change removes. Link to the page that replaces it.`;
        append(findings, gone, {
          rule: 'broken-link',
          severity: 'blocking',
          message,
          url: urls[0],
          pages: urls,
          file,
          line,
          link: target,
        });
      }
    }
  }
  return findings;
}

function refsIn(text: string): { target: string; line: number }[] {
  const lineOf = lineFinder(text);
  return Array.from(text.matchAll(REF_SHORTCODE), (match) => ({
    target: match[1] ?? '',
    line: lineOf(match.index),
  }));
}

/** `ref` and render hooks name a page by its file, with or without the extension. */
function filesNamed(site: Site, { file }: PageText, target: string): string[] {
  const written = decodePath(target.replace(/[?#].*/, ''));
  if (written === '' || written.includes(':')) return [];
  const files = written.startsWith('/')
    ? site.content.tree.filesAt(written.slice(1))
    : [path.join(folderOf(file), written)];
  return files
    .map(fileKey)
    .filter((key) => !['.md', '/_index.md', '/index.md'].some((ending) => site.content.has(key + ending)));
}

function fileKey(file: string): string {
  return file.replace(/(\/_?index)?\.(md|markdown|html)$|\/$/, '');
}

/** The path from the site's root that a link on a page leads to. Undefined for another site. */
function resolve(site: Site, page: Page, target: string): string | undefined {
  const { baseUrl = new URL('http://localhost'), basePath } = site.hugo;
  const from = new URL(path.join(basePath, encodeURI(page.url)), baseUrl).href;
  if (!URL.canParse(target, from)) return undefined;
  const url = addressOf(target.startsWith('/') ? target : new URL(target, from).href, baseUrl, basePath)?.url;
  // Shared text links to `/<anything>/version/`, which stands for the product of the page that shows it.
  const product = page.source === undefined ? undefined : productFolderOf(site, page);
  return product === undefined ? url : url?.replace(/^\/[^/]+\/version\//, `/${product}/`);
}

/** A product whose `content_path` is one folder keeps its versions in folders below that. */
function productFolderOf(site: Site, page: Page): string | undefined {
  const contentPath = site.productOf(page.file)?.contentPath;
  const [, top, next = ''] = page.url.split('/');
  return contentPath === top && /^v\d/.test(next) ? `${top}/${next}` : contentPath;
}
