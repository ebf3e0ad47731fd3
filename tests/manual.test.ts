import { existsSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { anchorsIn } from '@docs-review/core/references/markdown/anchors';
import { linksIn } from '@docs-review/core/references/markdown/links';
import { runCommand } from '@docs-review/testkit/command';
import { changesOf, exampleRepository, readFixtures } from '@docs-review/testkit/example';
import { folderWith, git, PROJECT_ROOT, writeFiles } from '@docs-review/testkit/files';
import { HAS_HUGO, OFFLINE } from '@docs-review/testkit/real-hugo';
import { describe, expect, it } from 'vitest';

/** The links of these Markdown files that lead to no file, or to no heading in it. Hugo's default ids are GitHub's. */
function brokenLinks(root, files) {
  const read = (file) => readFileSync(path.join(root, file), 'utf8');
  const reaches = (from, target) => {
    const [address, fragment] = target.split('#');
    const file = address === '' ? from : path.join(path.dirname(from), address);
    return existsSync(path.join(root, file)) && (!fragment || anchorsIn(read(file)).ids.has(fragment));
  };
  return files.flatMap((file) =>
    linksIn(read(file))
      .filter(({ target }) => !target.includes(':') && !reaches(file, target))
      .map(({ target }) => `${file}: ${target}`),
  );
}

describe('the manual', () => {
  const pages = git(PROJECT_ROOT, 'ls-files', '*.md', ':!example').split('\n');

  it('has no link to a file or a heading that is not there', () => {
    expect(pages).toContain('docs/rules.md');
    expect(brokenLinks(PROJECT_ROOT, pages)).toEqual([]);
  });

  it('would be told of one', () => {
    const root = folderWith({
      'a.md':
        "# Hugo's rules\n\n[1](#hugos-rules) [2](#gone) [3](docs/b.md#two) [4](docs/b.md#one) [5](c.md)",
      'docs/b.md': '## Two\n\n![6](gone.png)',
    });
    expect(brokenLinks(root, ['a.md', 'docs/b.md'])).toEqual([
      'a.md: #gone',
      'a.md: docs/b.md#one',
      'a.md: c.md',
      'docs/b.md: gone.png',
    ]);
  });

  it('has each of its pages in the README', () => {
    const linked = linksIn(readFileSync(path.join(PROJECT_ROOT, 'README.md'), 'utf8')).map(
      ({ target }) => target,
    );
    const unlisted = pages.filter((page) => /^(?:docs|actions)\//.test(page) && !linked.includes(page));
    expect(unlisted).toEqual([]);
  });

  it.skipIf(!HAS_HUGO)('shows writers what the command really prints (needs Hugo)', async () => {
    const cwd = exampleRepository();
    writeFiles(cwd, changesOf(readFixtures().find(({ name }) => name === 'one-product-breaks')));
    const { stdout } = await runCommand(['review', '--build'], { cwd, env: OFFLINE });
    const guide = readFileSync(path.join(PROJECT_ROOT, 'docs/writers.md'), 'utf8');
    const quoted = [...guide.matchAll(/```text\n([^]*?)\n```/g)].map(([, output]) => output);
    expect(quoted).toHaveLength(2);
    for (const output of quoted) expect(stdout).toContain(output);
  });
});
