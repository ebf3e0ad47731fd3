import type { Content } from '../hugo/content.ts';
import type { Claim } from '../hugo/url-index.ts';
import type { Fault, Rule } from './engine/rule.ts';

export const urlCollision: Rule = {
  name: 'url-collision',
  severity: 'warning',
  description: 'two pages, or a page and an alias, with one URL',
  check: {
    map({ site, files }) {
      const { content } = site;
      if (
        !files.some((file) =>
          content.outcomesOf(file).some((outcome) => 'page' in outcome || 'namesake' in outcome),
        )
      )
        return [];
      const among = new Set(files);
      const faults = content.allFiles().flatMap((file) => droppedNamesake(content, file, among));
      for (const [first, ...rivals] of site.index.claims.values()) {
        if (first?.kind !== 'page') continue;
        for (const rival of rivals) {
          if (among.has(first.page.file) || among.has(rival.page.file))
            faults.push(collision(content, first, rival));
        }
      }
      return faults;
    },
  },
};

function droppedNamesake(content: Content, file: string, among: ReadonlySet<string>): Fault[] {
  const [outcome] = content.outcomesOf(file);
  const kept = outcome && 'namesake' in outcome ? outcome.namesake : undefined;
  // One mount is meant to override another.
  const [page] =
    kept && kept.mount === content.tree.placesOf(file)[0]?.mount ? content.pagesOf(kept.file) : [];
  if (!page || (!among.has(file) && !among.has(page.file))) return [];
  const message = `This file and ${page.file} both claim ${page.url}, and Hugo drops this one. Rename or remove one.`;
  return [{ message, url: page.url, file }];
}

function collision(content: Content, { page }: Claim, rival: Claim): Fault {
  const { file } = rival.page;
  const frontMatter = content.frontMatterOf(file);
  if (rival.kind === 'page') {
    const message = `This page and ${page.file} both claim ${page.url}, and only one is published. Give one another URL.`;
    return { message, url: page.url, file, line: frontMatter.lineOf('url') ?? frontMatter.lineOf('slug') };
  }
  // Hugo writes pages and their aliases in the order of their paths, so the later claim wins.
  const overwrites = rival.page.url > page.url;
  const effect = overwrites ? 'overwrites that page' : 'has no effect';
  return {
    severity: overwrites ? 'warning' : 'info',
    message: `An alias here claims ${page.url}, the URL of ${page.file}, and ${effect}. Remove the alias.`,
    url: page.url,
    file,
    line: frontMatter.lineOf('aliases'),
  };
}
