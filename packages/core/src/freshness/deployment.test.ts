import { describe, expect, it } from 'vitest';
import { chooseDeployment } from './deployment.ts';

const ready = (kind, name, url = 'https://pr-7.example/') => ({ kind, name, state: 'ready', url });

describe("choosing the preview's deployment", () => {
  it.each([
    ready('deployment', 'Preview'),
    ready('deployment', 'staging'),
    ready('commit status', 'netlify/docs/deploy-preview'),
    ready('check run', 'Cloudflare Pages'),
  ])('knows the $kind "$name" unasked', (deployment) => {
    expect(chooseDeployment([deployment], {})).toBe(deployment);
  });

  it.each([
    ready('deployment', 'Production'),
    ready('deployment', 'github-pages'),
    ready('commit status', 'Vercel'),
    ready('commit status', 'ci/tests'),
    ready('check run', 'Build the preview'),
  ])('passes over the $kind "$name", unless it is named', (deployment) => {
    expect(chooseDeployment([deployment], {})).toBeUndefined();
    expect(chooseDeployment([deployment], { name: deployment.name.toUpperCase() })).toBe(deployment);
  });

  it("does not take another site's deployment as proof for this one", () => {
    const storybook = ready('deployment', 'Preview – storybook', 'https://storybook.example/');
    expect(chooseDeployment([storybook], { address: new URL('https://pr-7.example/') })).toBeUndefined();
  });

  it.each([
    ['Vercel Preview Comments', 'failed', false],
    ['Vercel Preview Comments', 'ready', false],
    ['Check the preview', 'failed', false],
    ['preview', 'failed', true],
  ])('does not take the check run "%s", %s, for the deployment named Preview', (name, state, needsUrl) => {
    expect(
      chooseDeployment([{ kind: 'check run', name, state }], { name: 'Preview', needsUrl }),
    ).toBeUndefined();
  });

  it('goes by the job that publishes a preview at a known address, and by its failure when named in full', () => {
    const job = { kind: 'check run', name: 'Publish the preview', state: 'ready' };
    expect(chooseDeployment([job], { name: 'Publish' })).toBe(job);
    expect(chooseDeployment([{ ...job, state: 'failed' }], { name: job.name }).state).toBe('failed');
  });

  it('prefers one that is under way to one that has ended with no URL', () => {
    const comments = { kind: 'check run', name: 'Vercel Preview Comments', state: 'ready' };
    const building = { kind: 'deployment', name: 'Preview', state: 'pending' };
    expect(chooseDeployment([comments, building], { name: 'Preview' })).toBe(building);
  });
});
