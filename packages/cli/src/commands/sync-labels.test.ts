import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { COMMAND_BUNDLE, runCommand } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { NO_LIMITS, primaryLimit } from '@docs-review/testkit/github/rate-limits';
import {
  labelState,
  migratedItems,
  OLD_LABELS,
  seededRandom,
  seedOldLabels,
  shippedLabelFiles,
} from '@docs-review/testkit/label-migration';
import { describe, expect, it } from 'vitest';

const MIGRATION = ['sync', 'migrate', 'delete'];

async function start(files = { 'data/labels.yml': '- { name: old, delete: true }' }) {
  const github = await githubForTest({ limits: NO_LIMITS });
  const cwd = folderWith(files);
  const run = (args, options) =>
    runCommand(['sync-labels', '--repo', 'acme/docs', ...args], { cwd, env: github.env, ...options });
  return { github, cwd, run };
}

describe('a repository of 5,000 items', () => {
  async function migrateAndRestore(github, finish) {
    seedOldLabels(github.state, 5000);
    const before = labelState(github.state);
    for (const mode of MIGRATION) await finish(mode);
    const after = labelState(github.state);
    expect(after.items).toEqual(migratedItems(before));
    expect(OLD_LABELS.filter((name) => name in after.labels)).toEqual([]);
    expect(after.labels['product:v3-monolith']).toMatch(/^FFA500 /);

    const writes = github.writes.length;
    for (const mode of MIGRATION) await finish(mode);
    expect(github.writes).toHaveLength(writes);

    await finish('restore');
    expect(labelState(github.state)).toEqual(before);
  }

  it('is migrated, is then left alone, and is restored', async () => {
    const { github, run } = await start(shippedLabelFiles());
    await migrateAndRestore(github, async (mode) => {
      const { status, json } = await run([mode, '--confirm', 'acme/docs', '--json']);
      expect([status, json.complete]).toEqual([0, true]);
    });
  });

  it('comes out the same when runs are killed, rate-limited or given a 502 at random', async () => {
    const { github, run } = await start(shippedLabelFiles());
    const random = seededRandom(7);
    const met = new Set();
    let running;
    let calm = 0;
    github.onRequest = ({ isWrite }) => {
      // The short modes get their share, and each run gets far enough to do some work.
      if (!isWrite) return random() < 0.005 ? '502-before' : undefined;
      if (calm-- > 0 || random() > 0.2) return undefined;
      calm = Math.floor(random() * 150);
      const fault = ['kill', 'quota', '502-before', '502-after'][Math.floor(random() * 4)];
      met.add(fault);
      if (fault === 'kill') running.abort();
      return { kill: 'drop-after', quota: primaryLimit(3600).reply }[fault] ?? fault;
    };
    await migrateAndRestore(github, async (mode) => {
      calm = 0;
      for (let runs = 0; runs < 30; runs++) {
        running = new AbortController();
        const { status, stdout } = await run([mode, '--confirm', 'acme/docs'], { signal: running.signal });
        if (status === 0) return;
        if (status !== null) expect(stdout).toMatch(/left\. GitHub's rate limit .* carries on/);
      }
      throw new Error(`${mode} never finished.`);
    });
    expect(met.size).toBe(4);
  });
});

it('prints the plan for a person to read', async () => {
  const { github, run } = await start({
    'data/labels.yml': '- { name: new, aliases: [old] }',
    '.github/ISSUE_TEMPLATE/a.md': '---\nlabels: old\n---',
  });
  github.state.addItem({ labels: ['old'] });
  const { status, stdout } = await run(['plan']);
  expect(stdout).toContain('rename "old" → "new" (1 item)');
  expect(stdout).toContain('.github/ISSUE_TEMPLATE/a.md:2: "old" becomes "new"');
  expect(status).toBe(0);
});

it.each([
  [[], 'Give one mode'],
  [['synk'], 'Did you mean "sync"?'],
  [['delete'], 'Set confirm to acme/docs'],
  [['restore', '--since', 'May'], '--since cannot be "May"'],
  [['plan', '--repo', 'docs'], 'OWNER/NAME'],
])('refuses %j before any request', async (args, message) => {
  const { github, run } = await start();
  expect(await run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(github.requests).toEqual([]);
});

// util-linux's script gives the command a terminal.
describe.skipIf(!String(spawnSync('script', ['--version']).stdout).includes('util-linux'))(
  'in a terminal',
  () => {
    it.each([
      ['acme/docs\n', 0, []],
      ['y\n', 2, ['old']],
      ['\x04', 2, ['old']],
    ])('delete shows its plan and takes %j for an answer', async (answer, status, left) => {
      const { github, cwd } = await start();
      github.state.addItem({ labels: ['old'] });
      const line = `"${process.execPath}" "${COMMAND_BUNDLE}" sync-labels delete`;
      const child = spawn('script', ['-qec', line, '/dev/null'], {
        cwd,
        env: { ...github.env, PATH: process.env.PATH },
      });
      let screen = '';
      child.stdout.on('data', (data) => {
        const wasAsked = screen.includes('type acme/docs:');
        screen += data;
        if (!wasAsked && screen.includes('type acme/docs:')) child.stdin.write(answer);
      });
      expect((await once(child, 'close'))[0]).toBe(status);
      expect(screen).toContain('delete "old" (1 item)');
      expect(github.state.labelsOf(1)).toEqual(left);
    });
  },
);
