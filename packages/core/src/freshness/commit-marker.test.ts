import { readFileSync } from 'node:fs';
import { PROJECT_ROOT } from '@docs-review/testkit/files';
import { buildWithHugo } from '@docs-review/testkit/hugo';
import { describe, expect, it } from 'vitest';
import { COMMIT_PARTIAL, COMMIT_PARTIAL_FILE, commitOnPage } from './commit-marker.ts';

describe('the commit marker', () => {
  it('names the commit that real Hugo was given', async () => {
    const layout = '<head>{{ partial "docs-review-commit.html" . }}</head>';
    const site = { 'config.toml': '', 'layouts/index.html': layout, [COMMIT_PARTIAL_FILE]: COMMIT_PARTIAL };
    const built = await buildWithHugo(site, { HUGO_COMMIT: 'abc1234def' });
    expect(commitOnPage(built['index.html'], [])).toBe('abc1234def');
  });

  it('is not read from a page that only shows one', () => {
    expect(
      commitOnPage('<code>&lt;meta name="docs-review-commit" content="abc1234"&gt;</code>', []),
    ).toBeUndefined();
  });

  it.each([`example/${COMMIT_PARTIAL_FILE}`, 'docs/previews.md'])('is the same in %s', (file) => {
    expect(readFileSync(`${PROJECT_ROOT}/${file}`, 'utf8')).toContain(COMMIT_PARTIAL);
  });
});
