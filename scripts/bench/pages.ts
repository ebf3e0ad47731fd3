import * as path from 'node:path';
import type { ChangedFile } from '@docs-review/core/change/change';
import { Root } from '@docs-review/core/input/root';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { corpusAnswers, unpackCorpus } from '@docs-review/testkit/corpus';
import { folderWith } from '@docs-review/testkit/files';
import { measureProcesses, memoryFigure, ratioFigure, type Cost, type Figure } from './measure.ts';

/** The floor: read every content file. */
const BARE_READ = `
const fs = require('fs');
(function walk(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = folder + '/' + entry.name;
    if (entry.isDirectory()) walk(file);
    else fs.readFileSync(file, 'utf8');
  }
})(process.argv[2] + '/content');`;

export function measure(): Figure[] {
  const site = new Root(unpackCorpus('site'));
  const pulls = corpusAnswers('pull-requests') as { files: ChangedFile[] }[];
  const changes = {
    'one page': 'content/telegraf/v1/get-started.md',
    'all shared files': site.walk('content/shared').join('\n'),
    'the largest pull request': JSON.stringify(
      pulls.map(({ files }) => files).sort((a, b) => b.length - a.length)[0],
    ),
    'a render hook that most pages call': 'layouts/_default/_markup/render-link.html',
  };
  const inputs = folderWith({ 'read.cjs': BARE_READ, ...changes });
  const commands = Object.keys(changes).map((name): [string, string[]] => [
    name,
    [COMMAND_BUNDLE, 'pages', '--json', '--root', site.directory, '--files', path.join(inputs, name)],
  ]);
  const { bare, ...costs } = measureProcesses<'bare'>(
    { ...Object.fromEntries(commands), bare: [path.join(inputs, 'read.cjs'), site.directory] },
    7,
  );
  const measured = Object.entries<Cost>(costs);
  const hungriest = measured.reduce(
    (most, [, cost]) => (cost.megabytes > most.megabytes ? cost : most),
    bare,
  );
  return [
    ...measured.map(([name, cost]) => ratioFigure(`Pages for ${name}, against a bare read`, cost, bare, 3)),
    memoryFigure('Pages: the most memory that one of those takes', hungriest, 250),
  ];
}
