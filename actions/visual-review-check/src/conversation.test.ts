import { builtSite, HEAD } from '@docs-review/testkit/built-site';
import { addComment, comments } from '@docs-review/testkit/github/routes/comments';
import { reviews } from '@docs-review/testkit/github/routes/reviews';
import { visualReviewScene } from '@docs-review/testkit/visual-review';
import { expect, it } from 'vitest';

const FILE = 'content/guide.md';
const fixAt = (line, find, replace) => ({
  ...{ rule: 'broken-link', severity: 'warning', message: `${find} is gone. Ask @writer.`, file: FILE, line },
  fix: { file: FILE, line, find, replace },
});

/** A pull request that adds `lines` to the file, from line `start` on. */
function diff(pull, start, lines) {
  const patch = [`@@ -${start - 1},0 +${start},${lines.length} @@`, ...lines.map((line) => `+${line}`)].join(
    '\n',
  );
  pull.files = [{ filename: FILE, status: 'modified', patch }];
}

const suggested = (state) =>
  reviews(state).map(({ comments }) =>
    comments.map(({ line, body }) => [line, /suggestion\n(.*)\n`+$/.exec(body)[1]]),
  );

it('leaves one comment and no duplicate suggestion after three pushes and a re-run, whatever GitHub loses', async () => {
  const { github, preview, run } = await visualReviewScene();
  const { state } = github;
  const { pull } = state.item(7);
  // Every write first meets a 502, before or after it took effect, and so does every seventh read.
  let [reads, writes] = [0, 0];
  const met = new Set();
  github.onRequest = ({ isWrite, path, body }) => {
    if (!/comments|reviews/.test(path)) return undefined;
    if (!isWrite) return ++reads % 7 === 0 ? '502-before' : undefined;
    const write = JSON.stringify(body);
    return met.has(write) || !met.add(write) ? undefined : writes++ % 3 === 2 ? '502-before' : '502-after';
  };
  const review = async (...findings) => {
    const { status, warnings } = await run({
      comment: true,
      suggest: true,
      findings: JSON.stringify(findings),
    });
    expect([status, warnings]).toEqual([0, []]);
  };

  diff(pull, 5, ['See [a](/a/) and [b](/b/).']);
  await review(fixAt(5, '/a/', '/x/'), fixAt(5, '/b/', '/y/'), fixAt(40, '/c/', '/z/'));
  state.push(7, '2'.repeat(40));
  diff(pull, 5, ['A new line.', 'See [a](/a/) and [b](/b/).']);
  const moved = [fixAt(6, '/a/', '/x/'), fixAt(6, '/b/', '/y/')];
  await review(...moved);
  state.push(7, '3'.repeat(40));
  diff(pull, 5, ['A new line.', 'See [a](/a/) and [b](/b/).', 'Use ``` and [d](/d/).\r']);
  await review(...moved, fixAt(7, '/d/', '/$&/'));
  await review(...moved, fixAt(7, '/d/', '/$&/'));

  expect(suggested(state)).toEqual([[[5, 'See [a](/x/) and [b](/y/).']], [[7, 'Use ``` and [d](/$&/).']]]);
  expect(reviews(state)).toMatchObject([
    { commit_id: HEAD, state: 'COMMENTED' },
    { commit_id: '3'.repeat(40) },
  ]);
  expect(reviews(state)[1].comments[0].body).toMatch(/@\u200Bwriter[^]*\n````suggestion\n/);
  expect(comments(state)).toHaveLength(1);
  expect(comments(state)[0].body).toContain(`[/guide/](${preview.origin}/pr-preview/pr-7/guide/)`);
  expect(comments(state)[0].body).toMatch(/3 warnings[^]*actions\/runs\/1\)[^]*`3333333`/);
  expect(writes).toBeGreaterThan(4);
});

it("writes nothing unless asked, and leaves alone a person's comment that has the marker", async () => {
  const { github, run } = await visualReviewScene();
  const { state } = github;
  diff(state.item(7).pull, 5, ['See [a](/a/).']);
  await run({ findings: JSON.stringify([fixAt(5, '/a/', '/x/')]) });
  expect([comments(state), reviews(state)]).toEqual([[], []]);

  await run({ comment: true });
  const { body } = comments(state).pop();
  addComment(state, { number: 7, body });
  await run({ comment: true });
  expect(comments(state)).toMatchObject([{ author: 'writer', body }, { author: 'github-actions[bot]' }]);
});

it("keeps one comment with a person's token too", async () => {
  const { github, run } = await visualReviewScene();
  const token = github.tokenWith('write-all', 'editor');
  await run({ comment: true }, { token });
  await run({ comment: true }, { token });
  expect(comments(github.state)).toMatchObject([{ author: 'editor' }]);
});

it('starts no comment for a skipped run, but brings an old one up to date', async () => {
  const { github, run } = await visualReviewScene(builtSite('<p>Run {{&lt; name &gt;}} to start.</p>'));
  await run({ comment: true, urls: '[]' });
  expect(comments(github.state)).toEqual([]);
  await run({ comment: true });
  github.state.push(7, '2'.repeat(40));
  await run({ comment: true, urls: '[]' });
  expect(comments(github.state)).toMatchObject([{ body: expect.stringContaining('Skipped') }]);
});

it('warns, and does not fail, when the token cannot write', async () => {
  const { github, run } = await visualReviewScene();
  diff(github.state.item(7).pull, 5, ['See [a](/a/).']);
  const { status, warnings } = await run(
    { comment: true, suggest: true, findings: JSON.stringify([fixAt(5, '/a/', '/x/')]) },
    { token: github.tokenWith({ checks: 'write', 'pull-requests': 'read' }) },
  );
  const needsWrite = expect.stringContaining('"pull-requests: write"');
  expect([status, warnings]).toEqual([0, [needsWrite, needsWrite]]);
});
