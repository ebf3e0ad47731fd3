import * as path from 'node:path';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { pageWith } from '@docs-review/testkit/memory-site';
import { measureProcesses, ratioFigure, type Figure } from './measure.ts';

const ROUNDS = 5;
const [FEW, MANY] = [2000, 8000];
const MAX_RATIO = 4.5;

type Href = (number: number) => string;

const DEAD: Record<string, Href> = {
  links: (number) => `/gone-${number}/`,
  anchors: (number) => `/b/#gone-${number}`,
  'anchors that can be fixed': (number) => `/b/#Part-${number}`,
};

/** A page and a spec with the same dead links, and a page that has as many headings. */
function siteWith(size: number, href: Href): string {
  const each = (line: Href): string => Array.from({ length: size }, (_, number) => line(number)).join('\n');
  return folderWith({
    'hugo.yml': 'title: Links',
    'content/a.md': `---\ntitle: A\n---\n${each((number) => `[Link](${href(number)})`)}`,
    'content/b.md': `---\ntitle: B\n---\n${each((number) => `## Part ${number}`)}`,
    'public/a/index.html': pageWith(`<p>${each((number) => `<a href="${href(number)}">Link</a>`)}</p>`),
    'public/b/index.html': pageWith(each((number) => `<h2 id="part-${number}">Part ${number}</h2>`)),
    'api-docs/alpha/v1/ref.yml': `description: |\n${each((number) => `  [Link](${href(number)})`)}`,
  });
}

/** Four times the findings should take about four times as long. */
export function measure(): Figure[] {
  return Object.entries(DEAD).flatMap(([what, href]) => {
    const [small, large] = [siteWith(FEW, href), siteWith(MANY, href)];
    const figure = (where: string, args: (root: string) => string[]): Figure => {
      const run = (root: string): string[] => [COMMAND_BUNDLE, ...args(root), '--json', '--root', root];
      const { few, many } = measureProcesses({ few: run(small), many: run(large) }, ROUNDS);
      return ratioFigure(`8,000 broken ${what} ${where}, against 2,000`, many, few, MAX_RATIO);
    };
    return [
      figure('on a page', (root) => ['inspect', path.join(root, 'public')]),
      figure('in a spec', () => ['openapi', '--validate-links']),
    ];
  });
}
