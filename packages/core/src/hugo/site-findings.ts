import type { Finding } from '../rules/engine/finding.ts';
import { leadsOut } from '../input/paths.ts';
import { cascadeExcess } from './cascade.ts';
import { isPageFormat } from './content-tree.ts';
import type { Content } from './content.ts';
import type { Claim, UrlIndex } from './url-index.ts';

/** What is wrong with a content file itself: its front matter, or the file that its `source:` names. */
export function fileFindings(content: Content, file: string): Finding[] {
  if (file.endsWith('_content.gotmpl')) {
    const message = 'This content adapter makes pages that cannot be known without building the site.';
    return [{ rule: 'incomplete-map', severity: 'warning', message, file }];
  }
  if (!isPageFormat(file) || !content.outcomesOf(file).some(({ node }) => node)) return [];
  const frontMatter = content.frontMatterOf(file);
  const warning = (message: string, line?: number): Finding[] => [
    { rule: 'front-matter', severity: 'warning', message, file, line },
  ];
  const refusal = content.refused.get(file);
  if (refusal) return warning(`Not read: ${refusal.problem}`);
  const mistake = frontMatter.mistake();
  if (mistake) return warning(`The front matter is ${mistake.problem}`, mistake.place?.line);
  const excess = cascadeExcess(frontMatter.get('cascade'));
  return excess ? warning(excess, frontMatter.lineOf('cascade')) : sourceFindings(content, file);
}

export function sourceFindings(content: Content, file: string): Finding[] {
  const [page] = content.pagesOf(file);
  if (page?.source === undefined || content.has(page.source)) return [];
  const problem = leadsOut(page.source) ? 'is outside the content folder' : 'does not exist';
  const message = `Its source, ${page.source}, ${problem}. Point source: at a shared file.`;
  const line = content.frontMatterOf(file).lineOf('source');
  return [{ rule: 'missing-source', severity: 'warning', message, url: page.url, file, line }];
}

/** URLs that two pages, or a page and an alias, claim. With `among`, only those that such a file has a part in. */
export function collisionFindings(content: Content, index: UrlIndex, among?: ReadonlySet<string>): Finding[] {
  const findings = content.allFiles().flatMap((file) => namesakeFindings(content, file, among));
  for (const [first, ...rivals] of index.claims.values()) {
    if (first?.kind !== 'page') continue;
    for (const rival of rivals) {
      if (!among || among.has(first.page.file) || among.has(rival.page.file))
        findings.push(collision(content, first, rival));
    }
  }
  return findings;
}

function namesakeFindings(content: Content, file: string, among?: ReadonlySet<string>): Finding[] {
  const [outcome] = content.outcomesOf(file);
  const kept = outcome && 'namesake' in outcome ? outcome.namesake : undefined;
  // One mount is meant to override another.
  const [page] =
    kept && kept.mount === content.tree.placesOf(file)[0]?.mount ? content.pagesOf(kept.file) : [];
  if (!page || (among && !among.has(file) && !among.has(page.file))) return [];
  const message = `This file and ${page.file} both claim ${page.url}, and Hugo drops this one. Rename or remove one.`;
  return [{ rule: 'url-collision', severity: 'warning', message, url: page.url, file }];
}

function collision(content: Content, { page }: Claim, rival: Claim): Finding {
  const { file } = rival.page;
  const frontMatter = content.frontMatterOf(file);
  const finding = { rule: 'url-collision', severity: 'warning', url: page.url, file } as const;
  if (rival.kind === 'page') {
    const message = `This page and ${page.file} both claim ${page.url}, and only one is published. Give one another URL.`;
    return { ...finding, message, line: frontMatter.lineOf('url') ?? frontMatter.lineOf('slug') };
  }
  // Hugo writes pages and their aliases in the order of their paths, so the later claim wins.
  const overwrites = rival.page.url > page.url;
  const effect = overwrites ? 'overwrites that page' : 'has no effect';
  const message = `An alias here claims ${page.url}, the URL of ${page.file}, and ${effect}. Remove the alias.`;
  return {
    ...finding,
    severity: overwrites ? 'warning' : 'info',
    message,
    line: frontMatter.lineOf('aliases'),
  };
}
