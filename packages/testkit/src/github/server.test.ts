import { describe, expect, it } from 'vitest';
import { replyProblem } from './description.ts';
import { githubForTest } from './for-test.ts';

async function start(options) {
  const github = await githubForTest(options);
  const call = async (request, body, token = github.token) => {
    const [method, path] = request.split(' ');
    const response = await fetch(`${github.url}/repos/acme/docs${path}`, {
      method,
      body: JSON.stringify(body),
      headers: { authorization: `token ${token}` },
    });
    return {
      status: response.status,
      headers: response.headers,
      body: await response.json().catch(() => {}),
    };
  };
  return { github, state: github.state, call };
}

describe('the loopback GitHub', () => {
  it.each([
    [[{ line: 10 }, { line: 12, start_line: 11 }], 200],
    [[{ line: 11 }, { line: 13 }], 422],
    [[{ line: 30, start_line: 12 }], 422],
    [[{ line: 11, path: 'other.md' }], 422],
  ])('takes a review whole only when each comment is within one hunk: %j gets %i', async (places, status) => {
    const { state, call } = await start();
    const patch = '@@ -10,2 +10,3 @@\n one\n+two\n three\n@@ -29 +30 @@\n-old\n+new';
    state.addPull({ files: [{ filename: 'a.md', status: 'modified', patch }] });
    const comments = places.map((place) => ({ path: 'a.md', side: 'RIGHT', body: 'Text', ...place }));
    expect((await call('POST /pulls/1/reviews', { event: 'COMMENT', body: 'Fixes', comments })).status).toBe(
      status,
    );
    expect((await call('GET /pulls/1/comments')).body).toHaveLength(status === 200 ? 2 : 0);
  });

  it('lists 100 files a page at most, and stops at 3,000 without a sign', async () => {
    const { state, call } = await start();
    state.addPull({ files: Array.from({ length: 3001 }, (_, n) => `${n}.md`) });
    const last = await call('GET /pulls/1/files?per_page=500&page=30');
    expect(last.body).toHaveLength(100);
    expect(last.headers.get('link')).toBeNull();
    expect((await call('GET /pulls/1')).body.changed_files).toBe(3001);
  });

  it('keeps a renamed label on its items, and refuses a name that is taken in any case', async () => {
    const { state, call } = await start();
    state.addItem({ labels: ['a/b, c', 'taken'] });
    const path = `/labels/${encodeURIComponent('A/B, c')}`;
    const clash = await call(`PATCH ${path}`, { new_name: 'TAKEN' });
    expect([clash.status, clash.body.errors[0].code]).toEqual([422, 'already_exists']);
    await call(`PATCH ${path}`, { new_name: 'free' });
    await call('DELETE /labels/taken');
    expect(state.labelsOf(1)).toEqual(['free']);
  });

  it.each([
    { name: 'x'.repeat(51) },
    { name: 'a', color: '#ff0000' },
    { name: 'a', description: 'x'.repeat(101) },
  ])('refuses the label %j', async (label) => {
    const { call } = await start();
    expect((await call('POST /labels', label)).status).toBe(422);
  });

  it('refuses a 101st label, an archived one, and to remove an absent one', async () => {
    const { state, call } = await start();
    state.addItem({ labels: Array.from({ length: 100 }, (_, n) => `l${n}`) });
    state.addItem();
    state.addLabel({ name: 'old', archived: true });
    expect((await call('POST /issues/1/labels', { labels: ['more'] })).status).toBe(422);
    expect((await call('POST /issues/2/labels', { labels: ['old'] })).status).toBe(422);
    expect((await call('DELETE /issues/2/labels/l1')).status).toBe(404);
  });

  it('creates an unknown label only for a token with issues: write', async () => {
    const { github, state, call } = await start();
    state.addPull();
    state.addLabel({ name: 'known' });
    const token = github.tokenWith({ 'pull-requests': 'write' });
    expect((await call('POST /issues/1/labels', { labels: ['known'] }, token)).status).toBe(200);
    expect((await call('POST /issues/1/labels', { labels: ['new'] }, token)).status).toBe(403);
    expect((await call('GET /issues/1/timeline')).body).toMatchObject([
      { event: 'labeled', label: { name: 'known' }, actor: { login: 'github-actions[bot]' } },
    ]);
  });

  it('lists open issues and pull requests but no discussions, and splits the filter on commas', async () => {
    const { state, call } = await start();
    state.addItem({ labels: ['a,b'] });
    state.addPull({ labels: ['a', 'b'] });
    state.addItem({ state: 'closed' });
    state.addItem({ kind: 'discussion' });
    const numbers = async (query) => (await call(`GET /issues${query}`)).body.map(({ number }) => number);
    expect(await numbers('')).toEqual([2, 1]);
    expect(await numbers('?state=all')).toEqual([3, 2, 1]);
    expect(await numbers('?labels=a%2Cb')).toEqual([2]);
  });

  it('enforces both kinds of rate limit until the quota is renewed', async () => {
    const { github, call } = await start({
      limits: { requestsAnHour: 2, writesAMinute: 1, writesAnHour: 9 },
    });
    await call('POST /labels', { name: 'a' });
    expect((await call('POST /labels', { name: 'b' })).headers.get('retry-after')).toMatch(/^\d+$/);
    expect((await call('GET /labels')).headers.get('x-ratelimit-remaining')).toBe('0');
    github.quota.renew();
    expect((await call('GET /labels')).body).toHaveLength(1);
  });

  it("notices requests and replies that depart from GitHub's description", async () => {
    const { github, call } = await start();
    await call('POST /labels', { name: 5 });
    await call('GET /issues?state=any');
    await call('PUT /issues/1/labels', { labels: [] });
    expect(github.violations.splice(0)).toEqual([
      expect.stringContaining('body/name must be string'),
      expect.stringContaining('state must be equal to one of'),
      expect.stringContaining('no such route'),
    ]);
    expect(replyProblem('GET /repos/{owner}/{repo}/labels', 200, [{ name: 'a' }])).toContain('required');
  });
});
