import { expect, it } from 'vitest';
import { buildError } from './build-error.ts';

const faultsOf = (output, files = []) =>
  buildError.check.build({
    failure: { command: 'hugo', problem: 'failed', output, root: '/tmp/copy' },
    files,
  });

it('points at the changed file among those that Hugo names, without the path of the copy', () => {
  const error =
    'ERROR render: "/tmp/copy/content/a.md:7:1": "/tmp/copy/layouts/_shortcodes/b.html:2:3": no such field';
  expect(faultsOf([error, 'ERROR logged 1 error(s)'], ['content/a.md'])).toMatchObject([
    { file: 'content/a.md', line: 7, message: expect.not.stringContaining('/tmp/copy') },
  ]);
});

it('quotes the last words of a command that names no error', () => {
  expect(faultsOf(['Starting', 'sass: not found'])).toMatchObject([
    { message: expect.stringContaining('"hugo" failed'), excerpt: 'Starting sass: not found' },
  ]);
});
