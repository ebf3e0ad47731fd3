import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { copyEntries, copyWorkingTree, ignoredEntries } from '@docs-review/preview/build/copy-tree';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { measureProcesses, ratioFigure, type Figure } from './measure.ts';
import { realSite } from './real-sites.ts';

const SHARED_FILE = 'content/shared/influxdb3-admin/databases/create.md';
const SENTENCE = 'This sentence is new.';

export function measure(): Figure[] {
  const copy = { from: realSite('docs-v2').source, to: folderWith(), linksPackages: true };
  copyWorkingTree(copy);
  copyEntries(copy, ignoredEntries(copy.from));
  fs.appendFileSync(path.join(copy.to, SHARED_FILE), `\n${SENTENCE}\n`);

  const run = (program: string, args: string[], env: NodeJS.ProcessEnv): string =>
    execFileSync(program, args, {
      cwd: copy.to,
      env: { ...process.env, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  // The base's build is kept in the temporary folder, so only the second run finds it.
  const TMPDIR = folderWith();
  const quick = (): void => {
    const output = run(process.execPath, [COMMAND_BUNDLE, 'review', '--build', '--quick', '--base', 'HEAD'], {
      TMPDIR,
    });
    if (!output.includes(`+ ${SENTENCE}`))
      throw new Error(`The quick build did not show the edit:\n${output}`);
  };
  const PATH = [process.env.PATH, path.join(copy.to, 'node_modules/.bin')].join(path.delimiter);
  const { full, first, again } = measureProcesses(
    { full: () => void run('hugo', ['--destination', folderWith()], { PATH }), first: quick, again: quick },
    1,
  );
  const name = '`review --build --quick` on one shared file of docs-v2';
  return [
    ratioFigure(`${name}, against one full build`, first, full, 0.33),
    ratioFigure("The same again, with the base's build kept", again, full, 0.33),
  ];
}
