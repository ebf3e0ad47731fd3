// Runs the YAML of docs/previews.md: the README's workflow, changed as that page and each of its recipes say.
import { chmodSync, readFileSync } from 'node:fs';
import { builtSite, commitMarker, EARLIER } from '@docs-review/testkit/built-site';
import { commitAll, folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { addCheckRun, checkRuns } from '@docs-review/testkit/github/routes/check-runs';
import { reportDeployment } from '@docs-review/testkit/github/routes/deployments';
import { reportStatus } from '@docs-review/testkit/github/routes/statuses';
import { pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { runWorkflow } from '@docs-review/testkit/workflow';
import { openPullRequest } from '@docs-review/testkit/workflow/origin';
import { dump, load } from 'js-yaml';
import { describe, expect, it } from 'vitest';

const SECTIONS = readFileSync(`${PROJECT_ROOT}/docs/previews.md`, 'utf8').split(/^#+ (?=[^\n]+\n\n)/m);
const FAULT = '<p>TODO: explain the flags.</p>';

const yamlIn = (text) => Array.from(text.matchAll(/```yaml\n(.*?)```/gs), ([, yaml]) => load(yaml));
const yamlUnder = (heading) => yamlIn(SECTIONS.find((text) => text.startsWith(`${heading}\n`)));

function workflowWith(recipe, pagesOrigin) {
  const [workflow] = yamlIn(readFileSync(`${PROJECT_ROOT}/README.md`, 'utf8'));
  const [{ permissions }, [checkout]] = yamlUnder('Previews');
  const job = workflow.jobs.review;
  const steps = (job.steps = job.steps.filter(({ uses }) => !uses.includes('actions-hugo')));
  Object.assign(workflow.permissions, permissions);
  Object.assign(steps[0].with, checkout.with);
  const review = steps.find(({ id }) => id === 'review');
  const [added] = yamlUnder(recipe);
  review.with = { ...added.pop().with, interval: 0.05, timeout: 30 };
  steps.splice(steps.indexOf(review), 0, ...added);
  const text = dump(workflow).replace('https://{owner}.github.io', pagesOrigin);
  return `${folderWith({ 'workflow.yml': text })}/workflow.yml`;
}

async function scene(recipe, prefix = '') {
  const github = await githubForTest();
  const origin = folderWith({ 'hugo.toml': 'title = "Docs"\n' });
  commitAll(origin);
  const changes = { 'content/guide.md': '---\ntitle: Install\n---\nTODO: explain the flags.\n' };
  const number = openPullRequest(github.state, origin, { changes });
  const preview = await previewForTest(builtSite(FAULT), { prefix });
  return {
    preview,
    state: github.state,
    sha: github.state.item(number).pull.head.sha,
    /** The host takes one step at each of the action's polls. */
    host(...steps) {
      github.onRequest = ({ path }) => void (path.endsWith('/deployments') && steps.shift()?.());
    },
    async run(options) {
      const event = pullRequestEvent(github.state, number);
      const run = await runWorkflow(workflowWith(recipe, preview.origin), {
        github,
        event,
        origin,
        ...options,
      });
      const check = checkRuns(github.state).find(({ name }) => name === 'Visual Review');
      expect(run.failures).toEqual([]);
      expect(check.annotations).toMatchObject([{ path: 'content/guide.md', start_line: 4 }]);
      expect(Object.keys(run.artifacts)).toEqual(['visual-review.html']);
      return check.output.summary;
    },
  };
}

const notYet = () => {};

function protect(preview, wanted) {
  const isLetIn = (headers) => Object.entries(wanted).every(([name, value]) => headers[name] === value);
  preview.onRequest = ({ headers }) => (isLetIn(headers) ? undefined : { status: 401 });
}

describe('the recipe for', () => {
  it("GitHub Pages waits for this commit's marker", async () => {
    const { preview, sha, host, run } = await scene('GitHub Pages', '/docs/pr-preview/pr-1');
    host(
      () => (preview.files = builtSite('', commitMarker(EARLIER))),
      () => (preview.files = builtSite(FAULT, commitMarker(sha))),
    );
    expect(await run()).toContain('by its commit marker');
  });

  it("Netlify takes the URL from the commit status, and never opens the build's log", async () => {
    const { preview, state, sha, host, run } = await scene('Netlify');
    const dashboard = await previewForTest(builtSite());
    const status = { sha, context: 'netlify/docs/deploy-preview' };
    host(
      notYet,
      () => reportStatus(state, { ...status, state: 'pending', target_url: dashboard.url }),
      () => reportStatus(state, { ...status, state: 'success', target_url: preview.origin }),
    );
    expect(await run()).toContain('by the commit status "netlify/docs/deploy-preview"');
    expect(dashboard.connections).toBe(0);
  });

  it('Vercel takes the URL from the deployment, and gets into a protected preview', async () => {
    const { preview, state, sha, host, run } = await scene('Vercel');
    protect(preview, { 'x-vercel-protection-bypass': 'open-sesame' });
    const deployment = { sha, environment: 'Preview – docs', environment_url: preview.origin };
    host(notYet, () => reportDeployment(state, { ...deployment, state: 'success' }));
    expect(await run({ secrets: { VERCEL_BYPASS: 'open-sesame' } })).toContain(
      'by the deployment "Preview – docs"',
    );
  });

  it("Cloudflare Pages takes the commit's URL from the check run, and not the branch's", async () => {
    const { preview, state, sha, host, run } = await scene('Cloudflare Pages');
    protect(preview, { 'cf-access-client-id': 'client-id', 'cf-access-client-secret': 'open-sesame' });
    const row = (title, url) =>
      `<tr><td><strong>${title}:</strong></td><td>\n<a href='${url}'>${url}</a></td></tr>`;
    const summary = `<table>${row('Preview URL', preview.origin)}${row('Branch Preview URL', `${preview.origin}/topic`)}</table>`;
    const check = { name: 'Cloudflare Pages', head_sha: sha };
    host(
      () => addCheckRun(state, { ...check, status: 'in_progress' }),
      () => addCheckRun(state, { ...check, conclusion: 'success', output: { summary } }),
    );
    const secrets = { CF_ACCESS_CLIENT_ID: 'client-id', CF_ACCESS_CLIENT_SECRET: 'open-sesame' };
    expect(await run({ secrets })).toContain('by the check run "Cloudflare Pages"');
  });

  it('no preview host reads the folder that the job built', async () => {
    const { run } = await scene('A folder that the job built');
    const tools = folderWith({ hugo: `#!/bin/sh\ncp -R "${folderWith(builtSite(FAULT))}" public\n` });
    chmodSync(`${tools}/hugo`, 0o755);
    const summary = await run({ env: { PATH: `${tools}:${process.env.PATH}` } });
    expect(summary).toContain('Read the preview at `public`');
    expect(summary).not.toContain('unverified');
  });
});
