import { inspect } from 'node:util';
import { PASSING_FAULTS } from '@docs-review/testkit/github/faults';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { primaryLimit, secondaryLimit } from '@docs-review/testkit/github/rate-limits';
import { describe, expect, it } from 'vitest';
import { connect, parseRepository } from './client.ts';
import { OutageError, RateLimitError } from './errors.ts';

const repository = { owner: 'acme', repo: 'docs' };

async function start({ token, env, patience } = {}) {
  const server = await githubForTest();
  server.state.addLabel({ name: 'bug' });
  const waits = [];
  const github = connect({
    repository,
    token: token?.(server),
    env: { ...server.env, ...env?.(server) },
    onWait: (message) => waits.push(message),
    patience: { firstPause: 1, ...patience },
  });
  const { octokit } = github;
  const labels = () => octokit.paginate(octokit.rest.issues.listLabelsForRepo, repository);
  const create = (more) => octokit.rest.issues.createLabel({ ...repository, name: 'new', ...more });
  return { server, github, labels, create, waits };
}

describe('a passing fault', () => {
  it.each(PASSING_FAULTS)('%s does not spoil a read', async (fault) => {
    const { server, labels } = await start();
    server.fail(/GET/, fault);
    expect(await labels()).toMatchObject([{ name: 'bug' }]);
    expect(server.requests).toHaveLength(2);
  });

  it.each(PASSING_FAULTS)('%s neither loses nor repeats a write that must happen once', async (fault) => {
    const { server, github, labels, create } = await start();
    server.fail(/POST/, fault);
    const label = await github.writeOnce(
      async (once) => (await create(once)).data,
      async () => (await labels()).find(({ name }) => name === 'new'),
    );
    expect(label.name).toBe('new');
    expect(server.writes).toHaveLength(/after|midway/.test(fault) ? 1 : 2);
  });

  it("that puts a proxy's page in place of the reply does not spoil a read", async () => {
    const { server, labels } = await start();
    server.fail(/GET/, { status: 200, headers: { 'content-type': 'text/html' }, body: '<h1>Wait</h1>' });
    expect(await labels()).toHaveLength(1);
  });

  it('that leaves a request hanging is given up on, and the request sent again', async () => {
    const { server, labels } = await start({ patience: { timeout: 1000 } });
    server.fail(/GET/, 'hang');
    expect(await labels()).toHaveLength(1);
  });
});

describe('a rate limit', () => {
  it('is sat out for as long as retry-after says, whatever the reset time', async () => {
    const { server, labels, waits } = await start();
    server.fail(/GET/, { status: 429, headers: { ...primaryLimit(3600).reply.headers, 'retry-after': '1' } });
    const started = Date.now();
    await labels();
    expect(Date.now() - started).toBeGreaterThanOrEqual(990);
    expect(waits).toEqual(["Waiting 1 s for GitHub's rate limit."]);
  });

  it.each([primaryLimit, secondaryLimit])('too long to sit out says when it ends', async (limit) => {
    const { server, labels } = await start();
    server.fail(/GET/, limit(3600).reply);
    const error = await labels().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RateLimitError);
    expect(Math.round((error.resetAt - Date.now()) / 60_000)).toBe(60);
    expect(server.requests).toHaveLength(1);
  });

  it('is recognised in a GraphQL reply, which comes from GITHUB_GRAPHQL_URL', async () => {
    const { server, github } = await start({
      env: ({ url }) => ({ GITHUB_GRAPHQL_URL: `${url}/elsewhere` }),
    });
    const { headers } = primaryLimit(3600).reply;
    server.fail(/POST \/elsewhere/, { status: 200, headers, body: { errors: [{ type: 'RATE_LIMITED' }] } });
    await expect(github.octokit.graphql('{ viewer { login } }')).rejects.toThrow(RateLimitError);
  });
});

describe('a failure', () => {
  it('that lasts ends with the request and its status', async () => {
    const { server, labels } = await start();
    server.fail(/GET/, '502-before', Infinity);
    const error = await labels().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(OutageError);
    expect(error.message).toContain('GET /repos/acme/docs/labels (status 502)');
  });

  it('for want of a permission names it, is not retried, and holds no token', async () => {
    const { server, create } = await start({ token: (github) => github.tokenWith('read-all') });
    const error = await create().catch((thrown) => thrown);
    expect(error.message).toContain('"issues: write"');
    expect(inspect(error, { depth: 9 })).not.toContain('secret');
    expect(server.requests).toHaveLength(1);
  });

  it('names the permission when GitHub does not', async () => {
    const { server, create } = await start();
    server.fail(/POST/, { status: 403 });
    await expect(create()).rejects.toThrow('"issues: write"');
  });

  it('that quotes the token does not show it', async () => {
    const { server, labels } = await start();
    server.fail(/GET/, { status: 400, body: { message: `Bad header: token ${server.token}` } });
    await expect(labels()).rejects.toThrow('Bad header: token ***');
  });

  it('of the token says where to give one', async () => {
    const { labels } = await start({ token: () => 'expired' });
    await expect(labels()).rejects.toThrow(/401: Bad credentials.*GITHUB_TOKEN/);
  });

  it('to paste the token cleanly does not show it', async () => {
    await expect(start({ token: () => 'top\nsecret' })).rejects.toThrow(
      /^The GitHub token holds a space[^\n]*$/,
    );
  });
});

it('takes the token from GH_TOKEN when GITHUB_TOKEN is unset', async () => {
  const { labels } = await start({ env: ({ token }) => ({ GITHUB_TOKEN: '', GH_TOKEN: token }) });
  expect(await labels()).toHaveLength(1);
});

it.each(['docs', 'a/b/c', 'a/..', ''])('refuses the repository "%s"', (value) => {
  expect(() => parseRepository('--repo', value)).toThrow('Write it like OWNER/NAME.');
});
