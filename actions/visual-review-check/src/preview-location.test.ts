import { connect } from '@docs-review/github/client';
import { reportDeployment } from '@docs-review/testkit/github/routes/deployments';
import { reportStatus } from '@docs-review/testkit/github/routes/statuses';
import { visualReviewScene } from '@docs-review/testkit/visual-review';
import { describe, expect, it } from 'vitest';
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
    expect(check.output.title).toBe('No faults in 1 page');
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
    expect(markdown).toMatch(/HTTP 401.*preview-header.*Re-run/s);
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
    expect(check.output.title).toBe('No faults in 1 page');
    expect(markdown).toContain('by the deployment "Preview"');
  });

  it('does not wait for the deployment that is its own job', async () => {
    const { github, run } = await visualReviewScene();
    const log_url = `${github.url}/acme/docs/actions/runs/1/job/5`;
    reportDeployment(github.state, { sha: HEAD, environment: 'preview', state: 'in_progress', log_url });
    expect((await run({ timeout: 0 })).check.output.title).toBe('No faults in 1 page');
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
    expect((await run({ interval: 0 })).check.output.title).toBe('No faults in 1 page');
  });

  it('names the permission when the deployment that it waits for cannot be seen', async () => {
    const { github, run } = await visualReviewScene();
    const token = github.tokenWith({ checks: 'write', 'pull-requests': 'read', statuses: 'read' });
    const { markdown } = await run({ deployment: 'Preview', timeout: 0 }, { token });
    expect(markdown).toContain('with "Preview" in its name (the token lacks "deployments: read")');
  });
});
import { builtSite, commitMarker, EARLIER, HEAD } from '@docs-review/testkit/built-site';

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
      inputs: { previewUrl },
      github: connect({ repository: { owner: 'acme', repo: 'docs' }, env: github.env }),
      pull: { number: 7, head: { sha: HEAD } },
      site: { hugo: {} },
    });
    expect((await locate()).open().base.href).toBe(expected);
  },
);
