import { builtSite } from '@docs-review/testkit/built-site';
import { checkRuns } from '@docs-review/testkit/github/routes/check-runs';
import { visualReviewScene } from '@docs-review/testkit/visual-review';
import { describe, expect, it } from 'vitest';

const BROKEN = builtSite('<p>Run {{&lt; cli-name &gt;}} to start.</p>');

describe('the check run', () => {
  it('is closed by the step itself when the job is cancelled', async () => {
    const { github, preview, run } = await visualReviewScene();
    const cancel = new AbortController();
    preview.onRequest = () => (cancel.abort(), 'hang');
    const { status, check } = await run({}, { cancel: cancel.signal });
    expect(status).toBe(1);
    expect(check).toMatchObject({ status: 'completed', conclusion: 'cancelled' });
    expect(github.writes).toHaveLength(2);
  });

  it('is closed by the post step when the process is killed, even before GitHub has answered the create', async () => {
    const { github, run } = await visualReviewScene();
    const kill = new AbortController();
    github.onRequest = ({ method }) => void (method === 'POST' && kill.abort());
    const { status, post } = await run({}, { kill: kill.signal });
    expect([status, post.status]).toEqual([null, 0]);
    expect(checkRuns(github.state)).toMatchObject([{ status: 'completed', conclusion: 'cancelled' }]);
  });

  it('is completed, and says why, when the review itself fails', async () => {
    const { run } = await visualReviewScene(BROKEN, { 'data/products.yml': 'a: [' });
    const { status, check } = await run();
    expect(status).toBe(1);
    expect(check).toMatchObject({
      status: 'completed',
      output: { title: 'Could not finish', summary: expect.stringContaining('data/products.yml:') },
    });
  });

  it('is closed with its verdict by the post step when GitHub refuses the result', async () => {
    const { github, run } = await visualReviewScene();
    github.fail(/^PATCH/, { status: 422, body: { message: 'Validation Failed' } });
    const { status, warnings, check } = await run();
    expect([status, warnings]).toEqual([0, [expect.stringContaining('could not be completed')]]);
    expect(check).toMatchObject({ conclusion: 'neutral', output: { title: 'No findings in 1 page' } });
  });

  it.each(['502-before', '502-after', 'drop-after', 'drop-midway', 'primary-limit'])(
    'and its annotation are written once when each write first meets %s',
    async (fault) => {
      const { github, run } = await visualReviewScene(BROKEN);
      const met = new Set();
      github.onRequest = ({ isWrite, body }) => {
        const write = JSON.stringify(body);
        return isWrite && !met.has(write) && met.add(write) ? fault : undefined;
      };
      const { status } = await run();
      expect([status, met.size]).toEqual([0, 3]);
      expect(checkRuns(github.state)).toMatchObject([
        { conclusion: 'neutral', annotations: [{ title: 'raw-shortcode' }] },
      ]);
    },
  );

  it("gives way to a warning, the job's summary and the runner's annotations with a read-only token", async () => {
    const { github, run } = await visualReviewScene(BROKEN);
    const { status, warnings, errors, outputs, summary, post } = await run(
      {},
      { token: github.tokenWith('read-all') },
    );
    expect([status, post.status, post.warnings]).toEqual([0, 0, []]);
    expect(warnings).toEqual([expect.stringContaining('"checks: write"')]);
    expect(errors).toHaveLength(1);
    expect(outputs).toMatchObject({ conclusion: 'neutral', 'check-run-id': '' });
    expect(summary).toContain('1 blocking finding');
  });
});
