import { pagesOf, type Finding } from '@docs-review/core/rules/engine/finding';
import { beforeAll, describe, expect, it } from 'vitest';
import { runCommand } from './command.ts';
import { commitAll, folderWith, writeFiles, type Files } from './files.ts';
import { HAS_HUGO, runHugo } from './real-hugo.ts';

export interface Example {
  /** Markdown. Without front matter it gets some, whose lines are not counted. */
  page: string;
  /** The page before the change. An example without it must hold both with no baseline and as newly written. */
  before?: string;
  /** Where the rule's findings are: a line of the page, or `file:line`. Another rule's is `rule line`. */
  at?: (number | string)[];
  /** Words of a finding's message. */
  says?: string;
}

export interface ExampleSite {
  /** Added to hugo.toml. */
  config?: string;
  files?: Files;
}

export const PUBLISHES_HTML: string = '[markup.goldmark.renderer]\nunsafe = true\n';

const FRONT_MATTER = ['---', 'title: Fern', '---'];
const LAYOUT =
  '<!doctype html><html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">' +
  '<title>{{ .Title }}</title></head><body><main><h1>{{ .Title }}</h1>{{ .Content }}</main></body></html>';

/** A Hugo site with a home page and /moss/. */
export function smallSite({ config = '', files }: ExampleSite): string {
  return folderWith({
    'hugo.toml': `baseURL = "https://example.org/"\ndisableKinds = ["taxonomy", "term", "rss", "sitemap"]\n${config}`,
    'layouts/single.html': LAYOUT,
    'layouts/list.html': LAYOUT,
    'content/_index.md': '---\ntitle: Home\n---\nWelcome.\n',
    'content/moss.md': '---\ntitle: Moss\n---\nKeep it damp.\n\n## Shade\n\nIt needs little light.\n',
    ...files,
  });
}

/** A test for each example. They are pages of one site, so that Hugo and the command run only twice. */
export function testExamples(rule: string, site: ExampleSite, examples: Record<string, Example>): void {
  const pages = Object.entries(examples).map(([name, example], index) => ({
    ...example,
    name,
    url: `/fern-${index}/`,
    file: `content/fern-${index}.md`,
  }));

  describe.skipIf(!HAS_HUGO)(rule, () => {
    let reviewed: Finding[], inspected: Finding[];
    beforeAll(async () => {
      const root = smallSite(site);
      const build = async (textOf: (example: Example) => string): Promise<string> => {
        for (const page of pages) writeFiles(root, { [page.file]: withFrontMatter(textOf(page)) });
        const folder = folderWith();
        await runHugo(root, folder);
        return folder;
      };
      const base = await build(({ before = 'To be written.' }) => before);
      commitAll(root);
      const head = await build(({ page }) => page);
      const builds = ['--preview', head, '--baseline', base, '--screenshots', 'false'];
      reviewed = await findingsOf(root, 'review', '--base', 'main', '--max-pages', '0', ...builds);
      inspected = await findingsOf(root, 'inspect', head);
    });

    for (const { name, page, before, at = [], says, url, file } of pages) {
      const placeOf = (finding: Finding): number | string => {
        const line = (finding.line ?? NaN) - (page.startsWith('---') ? 0 : FRONT_MATTER.length);
        const inPage = finding.line === undefined ? 'page' : line;
        const place = finding.file === file ? inPage : `${finding.file}:${finding.line}`;
        return finding.rule === rule ? place : `${finding.rule} ${place}`;
      };
      it(name, () => {
        for (const findings of before === undefined ? [inspected, reviewed] : [reviewed]) {
          const found = findings.filter((finding) => finding.file === file || pagesOf(finding).includes(url));
          const messages = found.map(({ message }) => message).join('\n');
          expect(found.map(placeOf).sort(), messages).toEqual(at.toSorted());
          if (says !== undefined) expect(messages).toContain(says);
        }
      });
    }
  });
}

export function withFrontMatter(markdown: string): string {
  return `${markdown.startsWith('---') ? markdown : [...FRONT_MATTER, markdown].join('\n')}\n`;
}

/** The warnings and blocking findings that a command gives in a folder. */
export async function findingsOf(root: string, ...args: string[]): Promise<Finding[]> {
  const { json } = await runCommand([...args, '--json'], { cwd: root });
  return (json as { findings: Finding[] }).findings.filter(({ severity }) => severity !== 'info');
}
