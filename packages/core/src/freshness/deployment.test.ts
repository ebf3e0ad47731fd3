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

  it('prefers one that is under way to one that has ended with no URL', () => {
    const comments = { kind: 'check run', name: 'Vercel Preview Comments', state: 'ready' };
    const building = { kind: 'deployment', name: 'Preview', state: 'pending' };
    expect(chooseDeployment([comments, building], { name: 'Preview' })).toBe(building);
  });
});
