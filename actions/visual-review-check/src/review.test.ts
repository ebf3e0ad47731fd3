import { readdirSync, readFileSync } from 'node:fs';
import { findBrowsers } from '@docs-review/preview/browser/find-browser';
import { builtPage, builtSite, HEAD } from '@docs-review/testkit/built-site';
import { writeFiles } from '@docs-review/testkit/files';
import { checkRuns } from '@docs-review/testkit/github/routes/check-runs';
import { dispatchEvent } from '@docs-review/testkit/github/webhooks';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { visualReviewScene } from '@docs-review/testkit/visual-review';
import { describe, expect, it } from 'vitest';

const BROKEN = '<p>Run {{&lt; cli-name &gt;}} to start.</p>';
const SOURCE = {
  'content/guide.md': '---\ntitle: Install\n---\n\nFirst.\n\nRun {{</* cli-name */>}} to start.\n',
};
const REMOVED = {
  rule: 'removed-page',
  severity: 'warning',
  message: 'Gone with no alias.',
  file: 'content/old.md',
};

describe('visual-review-check', () => {
  it('is in progress on the head commit, then neutral with linked pages and a checklist', async () => {
    const { github, preview, run } = await visualReviewScene();
    let during;
    preview.onRequest = () => void (during ??= checkRuns(github.state)[0].status);
    const { status, check, markdown, outputs, summary } = await run({ total: 51 });
    expect([status, during]).toEqual([0, 'in_progress']);
    expect(check).toMatchObject({ name: 'Visual Review', head_sha: HEAD, conclusion: 'neutral' });
    expect(check.output.title).toBe('No findings in 1 page');
    expect(markdown).toContain(`[/guide/](${preview.origin}/pr-preview/pr-7/guide/)`);
    expect(markdown).toContain('- [ ] Headings, lists and steps');
    expect(markdown).toContain('Freshness is unverified');
    expect(markdown).toContain('1 of 51 pages');
    expect(outputs).toMatchObject({ conclusion: 'neutral', 'check-run-id': String(check.id) });
    expect(summary).toContain('No findings in 1 page');
  });

  it("annotates a fault's source line, and writes the findings and the report", async () => {
    const { run } = await visualReviewScene(builtSite(BROKEN), {
      ...SOURCE,
      '.github/prompts/copilot-visual-review.md': '\uFEFF--- \r\nmode: agent\r\n--- \r\n- [ ] Ask legal.\r\n',
    });
    const { status, check, markdown, outputs } = await run();
    expect([status, check.conclusion]).toEqual([0, 'neutral']);
    expect(check.annotations).toMatchObject([
      { path: 'content/guide.md', start_line: 7, title: 'raw-shortcode' },
    ]);
    expect(markdown).toMatch(
      /1 blocking finding.*### Blocking.*## Pages.*person to check\n\n- \[ \] Ask legal\.$/s,
    );
    expect(JSON.parse(readFileSync(outputs['findings-file'], 'utf8'))).toMatchObject([
      { rule: 'raw-shortcode', url: '/guide/', file: 'content/guide.md', line: 7 },
    ]);
    expect(readFileSync(`${outputs['report-dir']}/index.html`, 'utf8')).toContain('content/guide.md:7');
  });

  it('fails only at or above fail-on', async () => {
    const { run } = await visualReviewScene();
    const findings = JSON.stringify([REMOVED]);
    const below = await run({ findings, 'fail-on': 'blocking' });
    const at = await run({ findings, 'fail-on': 'warning' });
    expect([below.status, below.check.conclusion, at.status, at.check.conclusion]).toEqual([
      0,
      'success',
      1,
      'failure',
    ]);
  });

  it('counts only what the pull request brings or fixes, and calls a page that the baseline lacks new', async () => {
    const old = '<p>See [the guide](/guide/) for more.</p>';
    const { run } = await visualReviewScene({ ...builtSite(old), 'added/index.html': builtPage(BROKEN) });
    const live = await previewForTest({ ...builtSite(old), 'index.html': builtPage(BROKEN) });
    const urls = JSON.stringify(['/', '/guide/', '/added/'].map((url) => ({ file: 'content/x.md', url })));
    const { check, markdown } = await run({
      urls,
      'baseline-url': live.url,
      'preview-header': 'X-Key: open-sesame',
    });
    expect(check.output.title).toBe(
      '1 new blocking finding, 1 fixed in 3 pages; 1 change on 1 page, 1 page added',
    );
    expect(markdown).toContain('<summary>Already there before this change (1)</summary>');
    expect(markdown).toMatch(/\[\/added\/\].*new page/);
    expect(live.requests.filter(({ headers }) => 'x-key' in headers)).toEqual([]);
  });

  it("goes on the pull request's head under workflow_dispatch, with paths from the top of the repository", async () => {
    const { github, workspace, run } = await visualReviewScene(builtSite(BROKEN));
    writeFiles(`${workspace}/docs`, SOURCE);
    const { check } = await run({ root: 'docs' }, { event: dispatchEvent(github.state, { pr_number: '7' }) });
    expect(check).toMatchObject({ head_sha: HEAD, annotations: [{ path: 'docs/content/guide.md' }] });
  });

  it('sends the header to a protected preview, and keeps it out of everything that it writes', async () => {
    const { preview, run } = await visualReviewScene();
    preview.onRequest = ({ headers }) => (headers['x-key'] === 'open-sesame' ? undefined : { status: 401 });
    const { check, log, markdown, summary, outputs } = await run({ 'preview-header': 'X-Key: open-sesame' });
    expect(check.output.title).toBe('No findings in 1 page');
    const report = readFileSync(`${outputs['report-dir']}/index.html`, 'utf8');
    const shownLog = log.replace('::add-mask::open-sesame', '');
    expect(shownLog + markdown + summary + report).not.toContain('open-sesame');
  });

  it('says that screenshots need a browser, when styles change and there is none', async () => {
    const env = { CHROME_PATH: '/no/such/browser' };
    const styles = await visualReviewScene(builtSite(BROKEN), {}, ['assets/main.scss']);
    const { markdown, check } = await styles.run({}, { env });
    expect(markdown).toContain('No browser was found');
    expect(check.output.title).toContain('1 blocking finding');
    const prose = await visualReviewScene();
    expect((await prose.run({}, { env })).markdown).not.toContain('browser');
  });

  it.skipIf(findBrowsers().length === 0)(
    'opens the pages in a browser when styles change (needs Chrome or Chromium)',
    async () => {
      const { run } = await visualReviewScene(builtSite('<script>nothing()</script>'), {}, [
        'assets/main.scss',
      ]);
      const { markdown, outputs } = await run();
      expect(markdown).toContain('nothing is not defined');
      expect(
        readdirSync(outputs['report-dir'], { recursive: true }).filter((file) => file.endsWith('.png')),
      ).toHaveLength(2);
    },
  );

  it('completes with 51 findings and a long summary in Japanese, and says what it cut', async () => {
    const { run } = await visualReviewScene(builtSite(), {
      '.github/prompts/copilot-visual-review.md': '- [ ] 表示が崩れていないことを確認する。\n'.repeat(3000),
    });
    const findings = Array.from({ length: 51 }, (_, n) => ({
      ...REMOVED,
      line: n + 1,
      message: '長い説明。'.repeat(110),
    }));
    const { check } = await run({ findings: JSON.stringify(findings) });
    expect(check.conclusion).toBe('neutral');
    expect(check.annotations.map(({ start_line }) => start_line)).toEqual(findings.map(({ line }) => line));
    const shown = check.output.summary.match(/^- \[`content/gm).length;
    expect(check.output.summary).toContain(`Cut to fit GitHub's size limit: ${51 - shown} more findings`);
    expect(check.output.text).toContain('The rest of the checklist was cut');
  });

  it.each([
    [{ urls: '/guide/' }, 'Input "urls" is not a JSON array'],
    [{ urls: '[{"file": "a.md"}]' }, 'Input "urls" has an entry, number 1'],
    [{ urls: '[{"url": "/../../secret"}]' }, "Give a path from the site's root"],
    [{ screenshots: 'yes' }, 'Input "screenshots" cannot be "yes"'],
    [{ 'preview-url': 'http://127.0.0.1:1/{prr}/' }, 'Did you mean "pr"?'],
    [{ 'preview-url': 'public' }, 'there is no such folder'],
    [{ 'preview-url': '..' }, 'leads outside the root'],
    [{ 'preview-header': 'X-Key:' }, 'check that the secret in it is set'],
  ])('refuses %j before it creates a check run', async (inputs, message) => {
    const { run } = await visualReviewScene();
    const { status, errors, check } = await run(inputs);
    expect([status, errors, check]).toEqual([1, [expect.stringContaining(message)], undefined]);
  });
});

describe('without urls', () => {
  it.each([{ urls: '' }, { urls: '', total: 3 }, { urls: '[]', total: 3 }])(
    'finds the pages itself, given %j',
    async (inputs) => {
      const { run } = await visualReviewScene(builtSite(BROKEN), SOURCE);
      expect((await run(inputs)).check.annotations).toMatchObject([
        { path: 'content/guide.md', start_line: 7 },
      ]);
    },
  );

  it('stops at max-pages, and says so', async () => {
    const { run } = await visualReviewScene(builtSite(), { 'content/_index.md': 'Home' }, [
      'content/guide.md',
      'content/_index.md',
    ]);
    expect((await run({ urls: '', 'max-pages': 1 })).markdown).toContain('1 of 2 pages');
  });

  it.each([
    [{ draft: true }, 'is a draft'],
    [{ files: [{ filename: 'README.md', status: 'modified' }] }, 'published page'],
  ])('skips a pull request with %j', async (seed, reason) => {
    const { github, run } = await visualReviewScene();
    Object.assign(github.state.item(7).pull, seed);
    const { check, markdown } = await run({ urls: '' });
    expect([check.conclusion, markdown]).toEqual(['skipped', expect.stringContaining(reason)]);
  });
});

it('inspects a page at /sdk/c#/', async () => {
  const { run } = await visualReviewScene({ ...builtSite(), 'sdk/c#/index.html': builtPage(BROKEN) });
  const { outputs } = await run({ urls: '[{"url": "/sdk/c#/"}, {"url": "/guide/#top"}]', timeout: 0 });
  expect(JSON.parse(readFileSync(outputs['findings-file'], 'utf8'))).toMatchObject([
    { rule: 'raw-shortcode', url: '/sdk/c#/' },
  ]);
});

describe('with no pages to open', () => {
  it('is skipped with the reason, and asks nothing of the preview', async () => {
    const { preview, run } = await visualReviewScene();
    const { check, outputs } = await run({ 'skip-reason': 'The pull request is a draft.' });
    expect(check).toMatchObject({
      conclusion: 'skipped',
      output: { summary: expect.stringMatching(/Skipped.*The pull request is a draft\.$/s) },
    });
    expect([outputs.conclusion, preview.requests]).toEqual(['skipped', []]);
  });

  it('still shows what was found without opening any', async () => {
    const { run } = await visualReviewScene();
    const { check, markdown } = await run({ urls: '[]', findings: JSON.stringify([REMOVED]) });
    expect(check.conclusion).toBe('skipped');
    expect(markdown).toMatch(/no pages to review.*Gone with no alias/s);
    expect(check.annotations[0].message).toContain('the line is not known');
  });

  it('fails for a removed page on a re-run as it did the first time', async () => {
    const { run } = await visualReviewScene();
    const inputs = { urls: '[]', findings: JSON.stringify([REMOVED]), 'fail-on': 'warning' };
    for (const { status, check } of [await run(inputs), await run(inputs)])
      expect([status, check.conclusion]).toEqual([1, 'failure']);
  });

  it.each([
    ['a fork', { fork: true }, {}, 'X-Key: '],
    ['Dependabot', {}, { GITHUB_ACTOR: 'dependabot[bot]' }, 'Authorization: Bearer '],
  ])(
    "is skipped with the reason when %s gets no secret for the preview's header",
    async (_, seed, env, header) => {
      const { github, preview, run } = await visualReviewScene();
      Object.assign(github.state.item(7).pull, seed);
      const { status, outputs, summary } = await run({ 'preview-header': header }, { env });
      expect([status, outputs.conclusion, preview.requests]).toEqual([0, 'skipped', []]);
      expect(summary).toContain('gets no secrets');
    },
  );

  it("lets the commit's real result stand", async () => {
    const { github, run } = await visualReviewScene();
    const real = await run();
    const { outputs } = await run({ urls: '[]' });
    expect(checkRuns(github.state)).toMatchObject([
      { conclusion: 'neutral', output: { title: 'No findings in 1 page' } },
    ]);
    expect(outputs['check-run-id']).toBe(real.outputs['check-run-id']);
  });
});
