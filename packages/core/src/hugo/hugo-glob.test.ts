import { expect, it } from 'vitest';
import { matchesHugoGlob } from './hugo-glob.ts';

it.each([
  ['/docs/*', '/docs/a', true],
  ['/docs/*', '/docs/a/b', false],
  ['/docs/**', '/docs', false],
  ['/docs**', '/docs/a/b', true],
  ['{/a,/b/{c,d}/**}', '/b/d/e', true],
  ['{/a,/b}', '/a/b', false],
  ['/V[0-9]/?', '/v2/x', true],
  ['/v[!0-9]', '/v2', false],
  [`${'**a'.repeat(60)}b`, 'a'.repeat(200), false],
])('%s against %s is %s', (glob, text, expected) => {
  expect(matchesHugoGlob(glob, text)).toBe(expected);
});
