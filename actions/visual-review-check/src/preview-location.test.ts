import { connect } from '@docs-review/github/client';
import { builtSite, commitMarker, EARLIER, HEAD } from '@docs-review/testkit/built-site';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { addCheckRun } from '@docs-review/testkit/github/routes/check-runs';
import { reportDeployment } from '@docs-review/testkit/github/routes/deployments';
import { reportStatus } from '@docs-review/testkit/github/routes/statuses';
import { visualReviewScene } from '@docs-review/testkit/visual-review';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { previewLocator } from './preview-location.ts';

const BROKEN = '<p>Run {{&lt; cli-name &gt;}} to start.</p>';

describe('finding the right preview', () => {
  it('reviews this commit when the preview serves the last one twice first', async () => {
    const { preview, run } = await visualReviewScene(builtSite(BROKEN, commitMarker(EARLIER)));
    let looks = 0;
    preview.onRequest = ({ path }) => {
      if (path.endsWith('/guide/') && ++looks > 2) preview.files = builtSite('', commitMarker(HEAD));
    };
    const { check, markdown } = await run({ 'preview-url': preview.url.replace(/\/$/, '') });
    expect(check.output.title).toBe('No findings in 1 page');
    expect(markdown).toContain('`1a2b3c4` by its commit marker');
    expect(markdown).not.toContain('unverified');
  });

  it('accepts the marker of the merge commit that the workflow checked out', async () => {
    const { run } = await visualReviewScene(builtSite('', commitMarker(EARLIER)));
    const { markdown } = await run({ timeout: 0 }, { env: { GITHUB_SHA: EARLIER } });
    expect(markdown).toContain('by its commit marker');
  });

  it('is neutral at the deadline, with the last status and how to re-run', async () => {
    const { preview, run } = await visualReviewScene();
    preview.onRequest = () => ({ status: 401 });
    const { status, check, markdown } = await run({ timeout: 0.3, 'fail-on': 'info' });
    expect([status, check.conclusion, check.output.title]).toEqual([
      0,
      'neutral',
      'The preview was not ready',
    ]);
    expect(markdown).toMatch(/HTTP 401.*preview-header/);
    expect(markdown).toMatch(/Re-run.*\(http.*\/actions\/runs\/1\)/);
  });

  it("waits for the commit's pending deployment, though the last preview answers 200", async () => {
    const { github, preview, run } = await visualReviewScene(builtSite(BROKEN));
    const deployment = { sha: HEAD, environment: 'Preview' };
    reportDeployment(github.state, { ...deployment, state: 'in_progress' });
    let polls = 0;
    github.onRequest = ({ path }) => {
      if (!path.endsWith('/deployments') || ++polls !== 3) return;
      preview.files = builtSite();
      reportDeployment(github.state, { ...deployment, state: 'success', environment_url: preview.url });
    };
    const { check, markdown } = await run();
    expect(check.output.title).toBe('No findings in 1 page');
    expect(markdown).toContain('by the deployment "Preview"');
  });

  it('does not wait for the deployment that is its own job', async () => {
    const { github, run } = await visualReviewScene();
    const log_url = `${github.url}/acme/docs/actions/runs/1/job/5`;
    reportDeployment(github.state, { sha: HEAD, environment: 'preview', state: 'in_progress', log_url });
    expect((await run({ timeout: 0 })).check.output.title).toBe('No findings in 1 page');
  });

  it('stops waiting when the host cancels its build', async () => {
    const { github, run } = await visualReviewScene();
    const description = 'Deploy Preview canceled.';
    reportStatus(github.state, {
      sha: HEAD,
      context: 'netlify/docs/deploy-preview',
      state: 'success',
      description,
    });
    const { markdown } = await run({ 'preview-url': '{deployment}', timeout: 600 });
    expect(markdown).toContain('"netlify/docs/deploy-preview" did not succeed');
  });

  it("keeps waiting for the marker when another site's deployment has failed", async () => {
    const { github, preview, run } = await visualReviewScene(builtSite('', commitMarker(EARLIER)));
    reportStatus(github.state, { sha: HEAD, context: 'storybook/preview', state: 'failure' });
    preview.onRequest = () => {
      if (preview.requests.length > 2) preview.files = builtSite('', commitMarker(HEAD));
    };
    expect((await run()).markdown).toContain('by its commit marker');
  });

  it("does not use up the token's requests on a short interval", async () => {
    const { github, preview, run } = await visualReviewScene();
    github.quota.limits.requestsAnHour = 200;
    preview.onRequest = () => (preview.requests.length < 160 ? { status: 404 } : undefined);
    expect((await run({ interval: 0 })).check.output.title).toBe('No findings in 1 page');
  });

  it('keeps waiting for the deployment past a failed check and a skipped job of like names', async () => {
    const { github, preview, run } = await visualReviewScene();
    addCheckRun(github.state, { head_sha: HEAD, name: 'Vercel Preview Comments', conclusion: 'failure' });
    addCheckRun(github.state, { head_sha: HEAD, name: 'Preview', conclusion: 'skipped' });
    let polls = 0;
    github.onRequest = ({ path }) => {
      if (!path.endsWith('/deployments') || ++polls !== 3) return;
      const environment_url = preview.url;
      reportDeployment(github.state, {
        sha: HEAD,
        environment: 'Preview',
        state: 'success',
        environment_url,
      });
    };
    expect((await run({ deployment: 'Preview' })).markdown).toContain('by the deployment "Preview"');
  });

  it('makes at most 40 requests to GitHub in a wait of 40 polls', async () => {
    const { github, preview, run } = await visualReviewScene();
    preview.onRequest = () => ({ status: 404 });
    await run({ timeout: 2, interval: 0.05 });
    expect(github.requests.length).toBeLessThanOrEqual(40);
  });

  it('names the permission when the deployment that it waits for cannot be seen', async () => {
    const { github, run } = await visualReviewScene();
    const token = github.tokenWith({ checks: 'write', 'pull-requests': 'read', statuses: 'read' });
    const { markdown } = await run({ deployment: 'Preview', timeout: 0 }, { token });
    expect(markdown).toContain('with "Preview" in its name (the token lacks "deployments: read")');
  });
});

// These only ask where the preview is, and never open it.
it.each([
  [undefined, undefined, 'https://acme.github.io/docs/pr-preview/pr-7/'],
  [undefined, 'https://host.example', 'https://host.example/'],
  ['{deployment}/docs', 'https://host.example/', 'https://host.example/docs/'],
  ['https://mine.example/{sha}', 'https://host.example', `https://mine.example/${HEAD}/`],
])(
  'with preview-url %s and a deployment at %s, the preview is %s',
  async (previewUrl, deployed, expected) => {
    const { github } = await visualReviewScene();
    if (deployed) {
      reportDeployment(github.state, {
        sha: HEAD,
        environment: 'Preview',
        state: 'success',
        environment_url: deployed,
      });
    }
    const locate = previewLocator({
      inputs: { previewUrl, timeout: 600, interval: 15 },
      github: connect({ repository: { owner: 'acme', repo: 'docs' }, env: github.env }),
      pull: { number: 7, head: { sha: HEAD } },
      site: { hugo: {} },
    });
    expect((await locate()).open().base.href).toBe(expected);
  },
);

async function locatorFor(repository, inputs = {}) {
  const github = await githubForTest({ repository });
  const [owner, repo] = repository.split('/');
  const locate = previewLocator({
    inputs: { timeout: 600, interval: 15, ...inputs },
    github: connect({ repository: { owner, repo }, env: github.env }),
    pull: { number: 7, head: { sha: HEAD } },
    site: { hugo: {} },
  });
  return { github, locate };
}

it('leaves the repository out of the default address when it is OWNER.github.io', async () => {
  const { locate } = await locatorFor('Acme/acme.github.io');
  expect((await locate()).open().base.href).toBe('https://acme.github.io/pr-preview/pr-7/');
});

it.each([
  ['nothing is reported', []],
  ['a deployment is pending', ['Preview']],
  ['three are pending', ['Preview – a', 'Preview – b', 'Preview – c']],
])(
  'spends at most 30 requests on ten minutes in which %s, and sees a last-minute success',
  async (_, names) => {
    const { github, locate } = await locatorFor('acme/docs', { deployment: 'Preview' });
    const report = (environment, state) =>
      reportDeployment(github.state, {
        sha: HEAD,
        environment,
        state,
        environment_url: 'https://host.example',
      });
    for (const name of names) report(name, 'in_progress');
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    for (let poll = 0; poll < 40; poll++, vi.advanceTimersByTime(15_000)) await locate();
    report(names[0] ?? 'Preview', 'success');
    expect((await locate()).deployment.state).toBe('ready');
    expect(github.requests.length).toBeLessThanOrEqual(30);
  },
);
