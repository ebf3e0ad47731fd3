import type { Content } from '../hugo/content.ts';
import { leadsOut } from '../input/paths.ts';
import { graphOf } from '../references/graph.ts';
import type { Fault, Rule } from './engine/rule.ts';

export const missingSource: Rule = {
  name: 'missing-source',
  severity: 'warning',
  description: 'a `source:` that names no file',
  check: {
    map: ({ site, files }) =>
      files
        .flatMap((file) =>
          site.content.has(file)
            ? file
            : graphOf(site)
                .usersOf(file)
                .map(({ user }) => user),
        )
        .flatMap((file) => faultsIn(site.content, file)),
  },
};

function faultsIn(content: Content, file: string): Fault[] {
  const [page] = content.pagesOf(file);
  if (page?.source === undefined || content.has(page.source)) return [];
  const problem = leadsOut(page.source) ? 'is outside the content folder' : 'does not exist';
  const message = `Its source, ${page.source}, ${problem}. Point source: at a shared file.`;
  return [{ message, url: page.url, file, line: content.frontMatterOf(file).lineOf('source') }];
}
