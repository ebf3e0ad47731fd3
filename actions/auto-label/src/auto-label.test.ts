import { runAction } from '@docs-review/testkit/action';
import { folderWith } from '@docs-review/testkit/files';
import { PASSING_FAULTS } from '@docs-review/testkit/github/faults';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { contents } from '@docs-review/testkit/github/routes/contents';
import { WORKFLOW_BOT } from '@docs-review/testkit/github/state';
import { dispatchEvent, labeledEvent, pullRequestEvent } from '@docs-review/testkit/github/webhooks';
import { describe, expect, it } from 'vitest';

const SITE = {
  'hugo.toml': '',
  'data/products.yml': `
flux: { content_path: flux, label_group: flux }
telegraf: { content_path: telegraf, label_group: telegraf }`,
  'content/flux/a.md': '---\nsource: /shared/s.md\n---\n',
  'content/shared/s.md': 'Text',
};
const [FLUX, TELEGRAF] = ['content/flux/a.md', 'content/telegraf/a.md'];
const numbered = (amount, prefix) => Array.from({ length: amount }, (_, n) => `${prefix}${n}`);

async function start(pull, files = SITE) {
  const github = await githubForTest();
  const { state } = github;
  state.addPull(pull);
  const workspace = folderWith(files);
  const run = (inputs, event = pullRequestEvent(state, 1, 'synchronize')) =>
    runAction('auto-label', { github, workspace, event, inputs });
  return { github, state, run };
}

describe('auto-label', () => {
  it('labels a shared file with the products that use it, gives reasons, and writes nothing a second time', async () => {
    const { github, state, run } = await start({ files: ['content/shared/s.md'], labels: ['bug'] });
    const { outputs, summary } = await run();
    expect(state.labelsOf(1)).toEqual(['bug', 'product:flux', 'product:shared']);
    expect(outputs['new-labels']).toBe('product:flux,product:shared');
    expect(outputs['all-labels']).toBe('bug,product:flux,product:shared');
    expect(JSON.parse(outputs.labels)[0]).toMatchObject({
      name: 'product:flux',
      files: ['content/shared/s.md'],
    });
    expect(summary).toContain('| `product:flux` | Added | its pages use content/shared/s.md |');
    expect((await run()).outputs['new-labels']).toBe('');
    expect(github.writes).toHaveLength(1);
  });

  it("gives both products' labels for a file renamed from one to the other", async () => {
    const { state, run } = await start({
      files: [{ filename: TELEGRAF, status: 'renamed', previous_filename: FLUX }],
    });
    await run();
    expect(state.labelsOf(1)).toEqual(['product:flux', 'product:telegraf']);
  });

  it('labels a site in a subfolder, for the pull request of a manual run', async () => {
    const files = Object.fromEntries(Object.entries(SITE).map(([name, text]) => [`site/${name}`, text]));
    const { state, run } = await start({ files: [`site/${FLUX}`, TELEGRAF] }, files);
    await run({ root: 'site' }, dispatchEvent(state, { pr_number: '1' }));
    expect(state.labelsOf(1)).toEqual(['product:flux']);
  });

  it('on a dry run shows the plan and changes nothing', async () => {
    const { github, state, run } = await start({ files: [FLUX] });
    state.label(1, 'product:telegraf', WORKFLOW_BOT);
    const { outputs, summary } = await run({ 'dry-run': true, 'sync-labels': true });
    expect(outputs).toMatchObject({ 'new-labels': 'product:flux', 'all-labels': 'product:flux' });
    expect(summary).toContain('Would be removed');
    expect(github.writes).toEqual([]);
  });

  it('keeps a file name as text in the log and the summary', async () => {
    const { run } = await start({ files: ['content/flux/\n::error::x ##[error]y <img>|@me.md'] });
    const { commands, summary } = await run();
    expect(commands).toEqual([]);
    expect(summary).toContain('\\<img\\>\\|@\u200Bme.md');
  });
});

describe('people', () => {
  it('keep a label that they add while the action runs', async () => {
    const { github, state, run } = await start({ files: [FLUX] });
    github.onRequest = ({ isWrite }) => (isWrite ? state.label(1, 'urgent') : undefined);
    expect((await run({ 'sync-labels': true })).outputs['all-labels']).toBe('urgent,product:flux');
  });

  it('keep an unearned label that they added, while sync-labels removes those that the action added', async () => {
    const { state, run } = await start({ files: ['README.md'], labels: ['product:flux'] });
    state.label(1, 'product:telegraf', WORKFLOW_BOT);
    await run({ 'sync-labels': 'false' });
    expect(state.labelsOf(1)).toEqual(['product:flux', 'product:telegraf']);
    await run({ 'sync-labels': 'true' });
    expect(state.labelsOf(1)).toEqual(['product:flux']);
  });

  it('keep off a label that they removed, however long the history, and the summary says why', async () => {
    const { state, run } = await start({ files: [FLUX], labels: numbered(99, 'l') });
    await run();
    state.unlabel(1, 'product:flux', 'editor');
    expect((await run()).summary).toContain('but editor removed it');
    expect(state.labelsOf(1)).not.toContain('product:flux');
  });

  it('are not confused with the app behind the token, nor that with another app', async () => {
    const { github, state, run } = await start({ files: ['README.md'] });
    state.label(1, 'product:flux', 'ours[bot]');
    state.label(1, 'product:telegraf', 'theirs[bot]');
    github.fail(/graphql/, { status: 200, body: { data: { viewer: { login: 'ours[bot]' } } } });
    await run({ 'sync-labels': true });
    expect(state.labelsOf(1)).toEqual(['product:telegraf']);
  });
});

describe("GitHub's limits", () => {
  it('add as many labels as fit, in order, with a warning that names the rest', async () => {
    const rules = numbered(60, 'r').map((name) => `${name}: '**'`);
    const files = { ...SITE, '.github/labeler.yml': rules.join('\n') };
    const { state, run } = await start({ files: [FLUX], labels: numbered(41, 'l') }, files);
    const { warnings } = await run();
    expect(state.labelsOf(1).slice(41)).toEqual(['product:flux', ...numbered(58, 'r')]);
    expect(warnings).toEqual([expect.stringContaining('no room for r58, r59.')]);
  });

  it('hide no 101st file; past 3,000 there is a warning, and nothing is removed', async () => {
    const { state, run } = await start({
      files: [...numbered(100, 'a'), FLUX, ...numbered(2899, 'b'), TELEGRAF],
    });
    state.label(1, 'product:telegraf', WORKFLOW_BOT);
    const { warnings } = await run({ 'sync-labels': true });
    expect(state.labelsOf(1)).toEqual(['product:telegraf', 'product:flux']);
    expect(warnings).toEqual([expect.stringMatching(/is cut.*3,001.*fetch-depth: 0/)]);
  });

  it('on a read-only token leave outputs, a summary and a warning that names the permission', async () => {
    const { github, run } = await start({ files: [FLUX, TELEGRAF], labels: ['bug'] });
    const { status, outputs, summary, warnings, log } = await run({ token: github.tokenWith('read-all') });
    expect(status).toBe(0);
    expect(outputs).toMatchObject({ 'new-labels': '', 'all-labels': 'bug' });
    expect(JSON.parse(outputs.labels)).toMatchObject([{ name: 'product:flux', status: 'refused' }, {}]);
    expect(summary).toContain('`product:telegraf` | Refused');
    expect(warnings).toEqual([expect.stringContaining('"pull-requests: write"')]);
    expect(log + summary).not.toContain('secret');
  });

  it('on one label do not cost the others', async () => {
    const { github, state, run } = await start({ files: ['content/shared/s.md', TELEGRAF] });
    state.addLabel({ name: 'product:flux', archived: true });
    state.addLabel({ name: 'product:telegraf' });
    const { warnings } = await run({ token: github.tokenWith({ 'pull-requests': 'write' }) });
    expect(state.labelsOf(1)).toEqual(['product:telegraf']);
    expect(warnings).toEqual([
      expect.stringContaining('archived'),
      expect.stringContaining('"issues: write"'),
    ]);
  });

  it('and its passing faults change nothing in the result', async () => {
    const { github, state, run } = await start({ files: [FLUX] });
    state.label(1, 'product:telegraf', WORKFLOW_BOT);
    const faults = ['drop-midway', ...PASSING_FAULTS.toReversed()];
    github.fail(/DELETE/, '502-after');
    github.onRequest = () => (github.requests.length % 2 === 1 ? faults.shift() : undefined);
    expect(await run({ 'sync-labels': true })).toMatchObject({
      status: 0,
      warnings: [],
      outputs: { 'all-labels': 'product:flux' },
    });
  });
});

describe('an exclusive group', () => {
  const files = {
    'data/labels.yml': 'review: {exclusive: true, labels: [good, bad/worse]}\nother: {labels: [a, b]}',
  };

  it.each([1, 2])(
    'keeps only the label just added, on a pull request as on an issue (#%i)',
    async (number) => {
      const labels = ['bad/worse', 'a', 'b'];
      const { state, run } = await start({ labels }, files);
      state.addItem({ labels });
      const { summary } = await run({}, labeledEvent(state, number, 'good'));
      expect(state.labelsOf(number)).toEqual(['a', 'b', 'good']);
      expect(summary).toContain('good excludes it');
    },
  );

  it('is not needed: labels.yml may be missing, or be something else', async () => {
    const missing = await start({ labels: ['a'] });
    expect((await missing.run({}, labeledEvent(missing.state, 1, 'b'))).outputs['all-labels']).toBe('a,b');
    const other = await start({ files: [FLUX] }, { ...SITE, 'data/labels.yml': 'next: Next page' });
    expect(await other.run()).toMatchObject({
      outputs: { 'new-labels': 'product:flux' },
      warnings: [expect.stringContaining('data/labels.yml:1')],
    });
  });
});

describe('in place of actions/labeler', () => {
  const rules = "a: ['content/a/**', '!**/*.png']\nyaml: '**/*.yml'\nfix: [head-branch: ^fix/]";

  it('takes its inputs, and needs no products.yml', async () => {
    const { github, state, run } = await start(
      { files: ['README.md', '.github/x.yml'] },
      { 'rules.yml': rules },
    );
    state.addPull({ files: ['content/a/x.md'], head: { sha: 'a'.repeat(40), ref: 'fix/x' } });
    const { outputs } = await run({
      token: 'unused',
      'repo-token': github.token,
      'configuration-path': '.\\rules.yml',
      'pr-number': '1\n2',
      dot: false,
    });
    expect([state.labelsOf(1), state.labelsOf(2)]).toEqual([[], ['a', 'fix']]);
    expect(outputs['new-labels']).toBe('a,fix');
  });

  it('needs no checkout', async () => {
    const { state, run } = await start({ files: ['.github/x.yml'] }, {});
    contents(state).set('.github/labeler.yml', rules);
    expect((await run()).outputs['new-labels']).toBe('yaml');
  });
});

it.each([
  [{ 'sync-labels': 'nope' }, SITE, 'Input "sync-labels" cannot be "nope"'],
  [{ 'pr-number': '1,9' }, SITE, 'acme/docs has no pull request #9'],
  [{ 'pr-number': '1x' }, SITE, 'Input "pr-number" cannot be "1x"'],
  [{ 'configuration-path': 'absent.yml' }, SITE, 'Input "configuration-path" names "absent.yml"'],
  [{ 'configuration-path': '../outside.yml' }, SITE, 'leads outside the root'],
  [{}, { 'hugo.toml': '' }, 'data/products.yml'],
  [{}, { ...SITE, '.github/labeler.yml': 'a:\n- any-glob-to-any-file: x' }, '.github/labeler.yml:2:'],
])('bad input %j gets one clear error, and nothing is written (%#)', async (inputs, files, message) => {
  const { github, run } = await start({ files: [FLUX] }, files);
  expect(await run(inputs)).toMatchObject({ status: 1, errors: [expect.stringContaining(message)] });
  expect(github.writes).toEqual([]);
});

it('still adds labels, and removes none, when their history cannot be read', async () => {
  const { github, state, run } = await start({ files: [FLUX] });
  state.label(1, 'product:telegraf', WORKFLOW_BOT);
  github.fail(/events$/, { status: 404, body: { message: 'Not Found' } });
  expect(await run({ 'sync-labels': true })).toMatchObject({
    status: 0,
    warnings: [expect.stringContaining('history')],
  });
  expect(state.labelsOf(1)).toEqual(['product:telegraf', 'product:flux']);
});
