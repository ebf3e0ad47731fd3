import { existsSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { Root } from '@docs-review/core/input/root';
import { folderWith, writeFiles } from '@docs-review/testkit/files';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { NO_LIMITS, primaryLimit } from '@docs-review/testkit/github/rate-limits';
import { repositorySettings } from '@docs-review/testkit/github/routes/repository';
import { labelState } from '@docs-review/testkit/label-migration';
import { describe, expect, it } from 'vitest';
import { connect } from '../client.ts';
import { defaultPause } from './apply.ts';
import { syncLabels } from './sync-labels.ts';

const BACKUP = 'label-backup-acme-docs.json';
const MERGE = '- { name: c, color: cccccc, aliases: [a, b] }\n';

/** `items` gives the labels of #1, #2 and so on, or whole seeds. */
async function start(file, items = [], labels = []) {
  const server = await githubForTest({ limits: NO_LIMITS });
  const { state } = server;
  for (const label of labels) state.addLabel(label);
  for (const item of items) state.addItem(Array.isArray(item) ? { labels: item } : item);
  const folder = folderWith({ 'data/labels.yml': file });
  const run = (mode, { token, ...options } = {}) =>
    syncLabels(
      connect({
        repository: { owner: 'acme', repo: 'docs' },
        token,
        env: server.env,
        patience: { firstPause: 1 },
      }),
      {
        ...{ mode, root: new Root(folder), confirm: 'acme/docs', onProgress() {} },
        ...options,
      },
    );
  const migrateFully = async (options) => {
    for (const mode of ['sync', 'migrate', 'delete']) expect((await run(mode, options)).complete).toBe(true);
  };
  const names = () => state.labels.map(({ name }) => name).sort();
  return { server, state, folder, run, migrateFully, names, before: labelState(state) };
}

const many = (amount, seed) => Array.from({ length: amount }, () => seed);

describe('plan', () => {
  it('shows each change with its items, and writes nothing', async () => {
    const file = `${MERGE}- { name: old, delete: true }`;
    const { run, server, folder } = await start(file, [['a'], ['b', 'old'], ['b'], ['other']]);
    const report = await run('plan');
    expect(report.changes).toMatchObject([
      { action: 'rename', from: 'b', label: 'c', color: 'cccccc', items: 2, status: 'planned' },
      { action: 'add', from: 'a', label: 'c', items: 1 },
      { action: 'delete', label: 'a', items: 1 },
      { action: 'delete', label: 'old', items: 1 },
    ]);
    expect(report.unmentioned).toEqual(['other']);
    expect(server.writes).toEqual([]);
    expect(existsSync(path.join(folder, BACKUP))).toBe(false);
  });
});

describe('sync', () => {
  it('takes bug/ff0000 to Bug/FF0000 with one rename and no change of colour', async () => {
    const { run, server } = await start(
      '- { name: Bug, color: FF0000 }',
      [],
      [{ name: 'bug', color: 'ff0000' }],
    );
    await run('sync');
    expect(server.writes.map(({ body }) => body)).toEqual([{ new_name: 'Bug' }]);
  });

  it('keeps a description that the file leaves out, and clears an empty one', async () => {
    const labels = ['a', 'b'].map((name) => ({ name, description: 'Mine' }));
    const { run, state } = await start(
      '- { name: a, color: 111111 }\n- { name: b, description: "" }',
      [],
      labels,
    );
    await run('sync');
    expect(labelState(state).labels).toEqual({ a: '111111 Mine', b: 'ededed' });
  });

  it('sends nothing when the last description is too long', async () => {
    const { run, server } = await start(`- name: a\n- name: b\n  description: ${'x'.repeat(101)}`);
    await expect(run('sync')).rejects.toThrow('data/labels.yml:3');
    expect(server.requests).toEqual([]);
  });

  it('fails and lists both when the first write fails and the second succeeds', async () => {
    const { run, server } = await start('- name: a\n- name: b');
    server.fail(/POST .*labels/, { status: 422, body: { message: 'Validation Failed' } });
    expect(await run('sync')).toMatchObject({
      complete: false,
      changes: [
        { label: 'a', status: 'failed' },
        { label: 'b', status: 'done' },
      ],
      failures: [{ labels: ['a'], message: expect.stringContaining('Validation Failed') }],
    });
  });

  it('gives up on a read-only token after a few writes, and names the permission', async () => {
    const { run, server } = await start([...'abcdefghij'].map((name) => `- name: ${name}`).join('\n'));
    const report = await run('sync', { token: server.tokenWith('read-all') });
    expect(report.failures[0].message).toContain('"issues: write"');
    expect(server.writes).toHaveLength(5);
  });

  it('takes one request when there is nothing to do', async () => {
    const { run, server } = await start('- name: a', [['a']]);
    await run('sync');
    expect(server.requests).toHaveLength(1);
  });

  it('pauses between writes, by default a second unless the API is on this machine', async () => {
    const { run } = await start('- name: a\n- name: b\n- name: c');
    const started = Date.now();
    await run('sync', { pause: 0.2 });
    expect(Date.now() - started).toBeGreaterThanOrEqual(390);
    expect(['https://api.example.com', 'http://127.0.0.1:80', 'http://localhost'].map(defaultPause)).toEqual([
      1, 0, 0,
    ]);
  });
});

describe('migrate', () => {
  it('gives c to everything that had a or b, and a second pass writes nothing', async () => {
    const { migrateFully, state, server } = await start(MERGE, [['a'], ['b'], ['a', 'b'], []]);
    await migrateFully();
    expect(labelState(state)).toEqual({
      labels: { c: 'cccccc' },
      items: { 1: ['c'], 2: ['c'], 3: ['c'], 4: [] },
    });
    const writes = server.writes.length;
    await migrateFully();
    expect(server.writes).toHaveLength(writes);
  });

  it.each(['a', 'a, b/ü?#%'])(
    'reaches every page of closed issues, pull requests and discussions with "%s"',
    async (old) => {
      const items = ['issue', 'pull', 'discussion'].flatMap((kind) =>
        many(101, { kind, state: 'closed', labels: [old] }),
      );
      const { migrateFully, state } = await start(`- { name: c, aliases: ["${old}"] }`, [
        ...items,
        ...many(900, []),
        ['c'],
      ]);
      await migrateFully();
      expect([...state.items.keys()].filter((number) => state.labelsOf(number).join() === 'c')).toHaveLength(
        304,
      );
    },
  );

  it('lists a few labels of a large repository, and not all of its items', async () => {
    const { run, server } = await start(MERGE, [['a'], ...many(3000, [])]);
    expect((await run('migrate')).writes.done).toBe(2);
    expect(server.requests.filter(({ path }) => path.endsWith('/issues'))).toHaveLength(2);
  });

  it('prints a sample, and every item of a label that a person should check', async () => {
    const { run } = await start('- { name: c, aliases: [a], check: { a: Some are not. } }', many(9, ['a']));
    await run('sync');
    const { sample, toCheck } = await run('migrate');
    expect(sample[0].items.map(({ number }) => number)).toEqual([1, 5, 9]);
    expect(toCheck).toMatchObject([{ from: 'a', reason: 'Some are not.', items: { length: 9 } }]);
  });

  it('stops at the end of the quota, says what is left, and carries on at the next run', async () => {
    const { run, server } = await start(MERGE, [['c'], ...many(10, ['a'])]);
    server.quota.limits.requestsAnHour = 7;
    expect(await run('migrate')).toMatchObject({
      complete: false,
      changes: [{ status: 'left', itemsLeft: 6 }],
      stopped: expect.stringContaining('Run again after'),
    });
    server.quota.limits.requestsAnHour = 1000;
    expect(await run('migrate')).toMatchObject({ complete: true, writes: { done: 6, left: 0 } });
  });

  it('stops cleanly when the quota ends while it reads', async () => {
    const { run, server } = await start(MERGE, [['a']]);
    server.fail(/GET .*issues/, primaryLimit(3600).reply);
    expect(await run('migrate')).toMatchObject({
      complete: false,
      stopped: expect.stringContaining('rate limit'),
    });
  });

  it('refuses a successor that is archived', async () => {
    const { run, server } = await start(MERGE, [['a']], [{ name: 'c', archived: true }]);
    expect((await run('migrate')).refused).toEqual([
      { label: 'c', reason: expect.stringContaining('archived') },
    ]);
    expect(server.writes).toEqual([]);
  });
});

describe('delete', () => {
  const fifteen = Array.from({ length: 15 }, (_, index) => ({ name: `label ${index}` }));

  it('leaves the labels that the file does not mention, unless told to prune', async () => {
    const { migrateFully, run, names } = await start('- name: label 0', [], fifteen);
    await migrateFully();
    expect(names()).toHaveLength(15);
    await run('delete', { prune: true });
    expect(names()).toEqual(['label 0']);
  });

  it('refuses an empty file, even with prune', async () => {
    const { run, server } = await start('', [], fifteen);
    await expect(run('delete', { prune: true })).rejects.toThrow('empty');
    expect(server.requests).toEqual([]);
  });

  it.each([undefined, 'yes', 'other/docs', async () => 'y'])(
    'needs the name of the repository, not %s',
    async (confirm) => {
      const { run, server } = await start('- { name: a, delete: true }', [['a']]);
      await expect(run('delete', { confirm })).rejects.toThrow('Set confirm to acme/docs');
      expect(server.writes).toEqual([]);
    },
  );

  it.each(['issue', 'pull', 'discussion'])(
    'refuses a label while one closed %s lacks its successor',
    async (kind) => {
      const { run, names } = await start(MERGE, [['b', 'c'], { kind, state: 'closed', labels: ['a'] }]);
      expect(await run('delete')).toMatchObject({
        complete: false,
        refused: [{ label: 'a', reason: expect.stringContaining('#2') }],
      });
      expect(names()).toEqual(['a', 'c']);
    },
  );
});

describe('where discussions cannot be read', () => {
  const items = [['a', 'c'], ['b'], { kind: 'discussion', labels: ['a'] }];

  it('migrate does the rest and is not complete, and delete changes nothing', async () => {
    const { run, server, state, names } = await start(MERGE, items);
    const token = server.tokenWith({ issues: 'write', 'pull-requests': 'write' });
    expect((await run('plan', { token })).notes).toEqual([expect.stringContaining('"discussions: read"')]);
    expect((await run('migrate', { token })).complete).toBe(false);
    expect(state.labelsOf(2)).toEqual(['b', 'c']);
    await expect(run('delete', { token })).rejects.toThrow('skip-discussions');
    await expect(run('restore', { token })).rejects.toThrow('skip-discussions');
    expect(names()).toEqual(['a', 'b', 'c']);
    await run('delete', { token, skipDiscussions: true });
    expect(names()).toEqual(['c']);
  });

  it.each([{ status: 404 }, '502-before', { status: 200, body: { data: { repository: null } } }])(
    'delete changes nothing when GraphQL answers %j',
    async (fault) => {
      const { run, server } = await start(MERGE, items);
      server.fail(/graphql/, fault, Infinity);
      await expect(run('delete')).rejects.toThrow('Discussions could not be read');
      expect(server.writes).toEqual([]);
    },
  );

  it('all goes on if the repository has them switched off', async () => {
    const { migrateFully, server, state, names } = await start(MERGE, [['a'], ['b']]);
    repositorySettings(state).hasDiscussions = false;
    server.fail(/graphql/, { status: 404 }, Infinity);
    await migrateFully();
    expect(names()).toEqual(['c']);
  });
});

describe('restore', () => {
  const file = `${MERGE}- { name: Stay, color: 123456, description: New }\n- name: extra\n- { name: gone, delete: true }`;
  const items = [
    ['a', 'gone'],
    ['a', 'b'],
    ['b', 'stay'],
    { kind: 'discussion', labels: ['b', 'gone'] },
    ['a'],
    ['a', 'x'],
  ];

  it.each([
    'sync',
    'migrate',
    'delete',
    'sync migrate',
    'migrate delete sync',
    'sync sync migrate delete delete',
  ])('undoes %s, and a second restore writes nothing', async (modes) => {
    const { run, state, before } = await start(file, items);
    for (const mode of modes.split(' ')) await run(mode, { prune: true });
    expect(labelState(state)).not.toEqual(before);
    expect((await run('restore')).complete).toBe(true);
    expect(labelState(state)).toEqual(before);
    expect((await run('restore')).changes).toEqual([]);
    expect((await run('restore', { since: new Date(0) })).changes).toEqual([]);
  });

  it.each(['502-after', 'drop-after', 'stop'])('comes out right with %s at any one write', async (fault) => {
    for (let target = 1, hit = true; hit; target++) {
      const { run, server, state, before } = await start(file, items);
      hit = false;
      server.onRequest = ({ isWrite }) => {
        if (!isWrite || server.writes.length !== target) return undefined;
        hit = true;
        return fault === 'stop' ? primaryLimit(3600).reply : fault;
      };
      for (const mode of ['sync', 'migrate', 'delete', 'restore']) {
        const report = await run(mode);
        expect((fault === 'stop' && !report.complete ? await run(mode) : report).complete).toBe(true);
      }
      expect(labelState(state)).toEqual(before);
    }
  });

  it('needs only the backup of the first run, from wherever it was saved, and no labels file', async () => {
    const { run, state, folder, before } = await start(file, items);
    await run('sync');
    for (const mode of ['migrate', 'delete']) await run(mode, { backupFile: 'lost.json' });
    await run('restore', { root: new Root(folderWith()), backupFile: path.join(folder, BACKUP) });
    expect(labelState(state)).toEqual(before);
  });

  it('keeps what people have done since', async () => {
    const { run, migrateFully, state } = await start(file, items);
    await migrateFully();
    const { number } = state.addItem({ labels: ['c', 'extra', 'theirs'] });
    state.label(1, 'theirs');
    state.unlabel(3, 'stay');
    state.items.delete(2);
    const { notes, complete } = await run('restore');
    expect(labelState(state).items).toMatchObject({
      1: ['a', 'gone', 'theirs'],
      3: ['b'],
      [number]: ['a', 'extra', 'theirs'],
    });
    expect(notes.join()).toMatch(/"extra" stays.*1 item of the backup/);
    expect(complete).toBe(true);
  });

  it('follows a label through two renames, and an old name that came back in between', async () => {
    const { run, migrateFully, state, folder } = await start(MERGE, [['a'], []]);
    await run('sync');
    state.label(2, 'a');
    writeFiles(folder, { 'data/labels.yml': '- { name: d, aliases: [c, a] }' });
    await migrateFully();
    await run('restore');
    expect(labelState(state)).toEqual({ labels: { a: 'ededed' }, items: { 1: ['a'], 2: ['a'] } });
  });

  it('undoes only the later runs when given a time, and only shows them in a dry run', async () => {
    const { run, state } = await start(file, items);
    for (const mode of ['sync', 'migrate']) await run(mode);
    const migrated = labelState(state);
    const since = new Date((await run('delete')).backup.time);
    expect((await run('restore', { since, dryRun: true })).writes).toEqual({ done: 0, left: 6 });
    await run('restore', { since });
    expect(labelState(state)).toEqual(migrated);
  });

  it('leaves out runs that an earlier restore undid', async () => {
    const { run, state } = await start('- { name: a, color: 111111 }', [['a']]);
    for (const mode of ['sync', 'restore']) await run(mode);
    state.findLabel('a').color = '222222';
    for (const mode of ['sync', 'restore']) await run(mode);
    expect(state.findLabel('a').color).toBe('222222');
  });

  it('archives again a label that was archived', async () => {
    const { run, migrateFully, state, before } = await start(MERGE, [['a']], [{ name: 'a', archived: true }]);
    await migrateFully();
    await run('restore');
    expect(labelState(state)).toEqual(before);
    expect(state.findLabel('a').archived).toBe(true);
  });
});

describe('the backup', () => {
  // Never regenerate this sample: it stands for the backups that users already have.
  const version1 = readFileSync(path.join(import.meta.dirname, 'fixtures/backup-v1.json'), 'utf8');

  it.each([version1, Buffer.from(`\uFEFF${version1}`, 'utf16le')])(
    'of version 1 restores (%#)',
    async (saved) => {
      const items = [['c'], ['c', 'stay'], { kind: 'discussion', labels: ['c'] }];
      const { run, state, folder } = await start('', items, [{ name: 'extra' }]);
      writeFiles(folder, { [BACKUP]: saved });
      await run('restore');
      expect(labelState(state)).toEqual({
        labels: { a: 'aaaaaa First', b: 'bbbbbb', stay: 'dddddd Was', gone: 'eeeeee' },
        items: { 1: ['a', 'gone'], 2: ['b', 'stay'], 3: ['a'] },
      });
    },
  );

  it('brings back a label whose name is itself garbled', async () => {
    const { run, state, before } = await start(MERGE, [['caf\uFFFD']]);
    for (const mode of ['delete', 'restore']) await run(mode, { prune: true });
    expect(labelState(state)).toEqual(before);
  });

  it('is on disk before the first write', async () => {
    const { run, server, folder } = await start(MERGE, [['a']]);
    let saved;
    server.onRequest = ({ isWrite }) => {
      if (isWrite) saved ??= JSON.parse(readFileSync(path.join(folder, BACKUP), 'utf8'));
    };
    await run('sync');
    expect(saved).toMatchObject({ version: 1, runs: [{ labels: [{ name: 'a', issues: [1] }] }] });
  });

  it.each([
    [version1.slice(0, 200), 'not a whole label backup'],
    [version1.replace('"version": 1,', '"version": 1,,'), '.json:2: not valid JSON'],
    ['{"name": "a package"}', 'not a label backup'],
    [version1.replace('"version": 1', '"version": 2'), 'Use a newer docs-review'],
    [version1.replace('acme/docs', 'acme/site'), 'a backup of acme/site, not of acme/docs'],
    [version1.replace('"name": "gone"', '"name": ".."'), 'no name that a label can have'],
  ])('is neither used nor overwritten when it is not right (%#)', async (text, message) => {
    const { run, server, folder } = await start(MERGE, [['a']]);
    writeFiles(folder, { [BACKUP]: text });
    for (const mode of ['sync', 'restore']) await expect(run(mode)).rejects.toThrow(message);
    expect(readFileSync(path.join(folder, BACKUP), 'utf8')).toBe(text);
    expect(server.requests).toEqual([]);
  });

  it('must exist to be restored, and is not started outside the root', async () => {
    const { run } = await start(MERGE);
    await expect(run('restore')).rejects.toThrow('no such backup');
    await expect(run('sync', { backupFile: '../backup.json' })).rejects.toThrow('outside the root');
  });
});
