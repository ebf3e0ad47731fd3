import { readFileSync } from 'node:fs';
import { runAction } from '@docs-review/testkit/action';
import { folderWith } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { storedArtifacts } from '@docs-review/testkit/github/routes/artifacts';
import { expect, it } from 'vitest';

async function start() {
  const github = await githubForTest();
  github.state.addItem({ labels: ['old'], title: '::error::x ##[error]y <img src=x> @team' });
  const files = { 'labels.json': '[{"name": "new", "aliases": ["old"], "check": {"old": "Look."}}]' };
  const run = (inputs, options) =>
    runAction('label-sync', {
      ...{ github, workspace: folderWith(files), inputs: { 'labels-file': 'labels.json', ...inputs } },
      ...options,
    });
  return { github, run };
}

it('plans by default, and keeps the titles of items as text', async () => {
  const { github, run } = await start();
  const { status, outputs, summary, log } = await run();
  expect(status).toBe(0);
  expect(JSON.parse(outputs.plan).changes.map(({ action }) => action)).toEqual(['create', 'add', 'delete']);
  expect(outputs['backup-file']).toBeUndefined();
  expect(github.writes).toEqual([]);
  expect(summary).toContain('\\<img src=x\\> @\u200Bteam');
  expect(log).not.toMatch(/##\[error\]y|^\s*::error::x/m);
});

it('fails when a label is refused, and still gives the plan and the summary', async () => {
  const { run } = await start();
  const { status, outputs, summary } = await run({ mode: 'delete', confirm: 'docs' });
  expect(status).toBe(1);
  expect(JSON.parse(outputs.plan).refused).toHaveLength(1);
  expect(summary).toContain('Run migrate first.');
});

it('has named its backup when it is killed at the first write', async () => {
  const { github, run } = await start();
  const kill = new AbortController();
  github.onRequest = ({ isWrite }) => (isWrite ? (kill.abort(), 'hang') : undefined);
  const { outputs } = await run({ mode: 'migrate' }, { kill: kill.signal });
  expect(JSON.parse(readFileSync(outputs['backup-file'], 'utf8')).runs).toHaveLength(1);
});

it("takes no backup from a fork's artifact, or from one that has expired", async () => {
  const { github, run } = await start();
  const { outputs } = await run({ mode: 'migrate' });
  const artifact = { name: 'backup', files: { 'backup.json': readFileSync(outputs['backup-file']) } };
  storedArtifacts(github.state).push({ ...artifact, fork: true }, { ...artifact, expired: true });
  const { status, summary } = await run({ mode: 'restore', 'backup-artifact': 'backup' });
  expect([status, summary]).toEqual([1, expect.stringContaining('no such backup')]);
});

it('changes nothing when it cannot look for the earlier backup', async () => {
  const { github, run } = await start();
  const token = github.tokenWith({ issues: 'write', discussions: 'write' });
  const { summary } = await run({ mode: 'sync', 'backup-artifact': 'backup' }, { token });
  expect(summary).toContain('"actions: read"');
  expect(github.writes).toEqual([]);
});
