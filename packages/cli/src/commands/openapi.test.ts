import { readFileSync } from 'node:fs';
import { runCommand } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { expect, it } from 'vitest';

const FILE = 'api-docs/alpha/v1/ref.yml';
const specTo = (product) => `openapi: 3.0.0\ninfo:\n  description: See [a](${product}/a/).\n`;
const SPEC = specTo('/influxdb/version');

it('rewrites with no site and no products file, and only when asked to', async () => {
  const cwd = folderWith({ [FILE]: SPEC });
  const read = (file) => readFileSync(`${cwd}/${file}`, 'utf8');

  const dryRun = await runCommand(['openapi', FILE, '--json'], { cwd });
  expect(dryRun.json).toMatchObject({
    specs: [{ file: FILE, productPath: '/alpha/v1', rewritten: 1 }],
    findings: [],
  });
  await runCommand(['openapi', FILE, '--out', 'build', '--product-path', '/beta'], { cwd });
  expect([read(FILE), read(`build/${FILE}`)]).toEqual([SPEC, specTo('/beta')]);

  const { stdout } = await runCommand(['openapi', '--write'], { cwd });
  expect(stdout).toBe(
    `${FILE}: 1 placeholder → /alpha/v1/\nRewrote 1 placeholder in 1 spec, and wrote 1 file.\n`,
  );
  expect(read(FILE)).toBe(specTo('/alpha/v1'));
});

it('takes a path from the working folder when the root is elsewhere', async () => {
  const cwd = folderWith({ [`site/${FILE}`]: SPEC });
  const { json } = await runCommand(['openapi', '--root', 'site', `site/${FILE}`, '--json'], { cwd });
  expect(json.specs[0].file).toBe(FILE);
});

it('warns of a broken link, and exits 1 only under --fail-on', async () => {
  const cwd = folderWith({ [FILE]: SPEC, 'content/_index.md': '' });
  const warned = await runCommand(['openapi', '--validate-links'], { cwd });
  expect(warned.stdout).toContain(`${FILE}:3: warning: /alpha/v1/a/ leads to no page or file. [broken-link]`);
  expect(warned.status).toBe(0);
  expect((await runCommand(['openapi', '--validate-links', '--fail-on', 'warning'], { cwd })).status).toBe(1);
});

it.each([
  [['api-docs/**/*.json'], 'No spec matches "api-docs/**/*.json"'],
  [['--write', '--out', 'build'], 'Give one of the two'],
  [['--out', 'bad.yml'], 'Give a folder'],
  [['bad.yml'], 'bad.yml:2: not valid YAML'],
])('exits 2 for %j', async (args, message) => {
  const cwd = folderWith({ [FILE]: SPEC, 'bad.yml': 'a: 1\n b: 2' });
  const { status, stdout, stderr } = await runCommand(['openapi', ...args, '--json'], { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
});

it('gets through a spec of nothing but odd links in little memory', async () => {
  const text = [
    '[a](/influxdb/version/a/)'.repeat(20_000),
    '/influxdb/version/'.repeat(20_000),
    '['.repeat(50_000),
    '<a '.repeat(20_000),
    '[b](/b/#x)',
  ].join('\n\n');
  const cwd = folderWith({
    [FILE]: JSON.stringify({ description: text }),
    'content/b.md': `## ${'{a='.repeat(30_000)}\n\n${'## Same\n'.repeat(20_000)}\n${'{{< a '.repeat(20_000)}`,
  });
  const options = { cwd, nodeFlags: ['--max-old-space-size=256'], signal: AbortSignal.timeout(60_000) };
  const { json } = await runCommand(['openapi', '--validate-links', '--json'], options);
  expect(json.findings).toHaveLength(20_001);
});
