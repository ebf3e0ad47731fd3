import { execFileSync } from 'node:child_process';
import { Root } from '@docs-review/core/input/root';
import { folderWith } from '@docs-review/testkit/files';
import { expect, it } from 'vitest';
import { Checkout } from './checkout.ts';

it("reaches a submodule's SSH address on the same server over HTTPS, where the token works", () => {
  const cwd = folderWith();
  const { env } = new Checkout(new Root(cwd), 'https://github.test', 'secret');
  const resolved = (url) =>
    execFileSync('git', ['ls-remote', '--get-url', url], { cwd, env, encoding: 'utf8' });
  expect(resolved('git@github.test:acme/theme.git')).toBe('https://github.test/acme/theme.git\n');
  expect(resolved('git@other.test:acme/theme.git')).toBe('git@other.test:acme/theme.git\n');
});
