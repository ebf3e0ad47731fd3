import * as path from 'node:path';
import { Root } from '@docs-review/core/input/root';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { unpackCorpus } from '@docs-review/testkit/corpus';
import { folderWith } from '@docs-review/testkit/files';
import { measureProcesses, memoryFigure, ratioFigure, type Figure } from './measure.ts';

const ORDINARY_PAGE = 'content/telegraf/v1/get-started.md';
const COPIES = 10;

/** The floor: walk content/ and read 4 KB of each file. */
const BARE_WALK = `
const fs = require('fs');
const buffer = Buffer.alloc(4096);
(function walk(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = folder + '/' + entry.name;
    if (entry.isDirectory()) { walk(file); continue; }
    const descriptor = fs.openSync(file, 'r');
    fs.readSync(descriptor, buffer, 0, 4096, 0);
    fs.closeSync(descriptor);
  }
})(process.argv[2] + '/content');`;

export function measure(): Figure[] {
  const site = new Root(unpackCorpus('site'));
  const large = multiplied(new Root(unpackCorpus('site')));
  const inputs = folderWith({
    'walk.cjs': BARE_WALK,
    one: ORDINARY_PAGE,
    shared: site.walk('content/shared').join('\n'),
    large: large.walk('content/shared').join('\n'),
  });
  const pages = (root: Root, list: string): string[] => [
    COMMAND_BUNDLE,
    'pages',
    '--json',
    '--root',
    root.directory,
    '--files',
    path.join(inputs, list),
  ];

  const { bare, one } = measureProcesses({ bare: ['-e', '0'], one: pages(site, 'one') }, 41);
  const { walk, shared, tenfold } = measureProcesses(
    {
      walk: [path.join(inputs, 'walk.cjs'), site.directory],
      shared: pages(site, 'shared'),
      tenfold: pages(large, 'large'),
    },
    11,
  );
  const growth = tenfold.megabytes / shared.megabytes;
  return [
    ratioFigure('Pages: all shared files changed, against a bare walk', shared, walk, 2.5),
    memoryFigure('Pages: all shared files changed, memory', shared, 200),
    ratioFigure('Pages: one ordinary page changed, against `node -e 0`', one, bare, 2),
    ratioFigure('Pages: ten times the corpus, time', tenfold, shared, COPIES),
    {
      name: 'Pages: ten times the corpus, memory',
      measured: `${growth.toFixed(2)} × (${tenfold.megabytes.toFixed(0)} MB)`,
      target: `at most ${COPIES} ×`,
      met: growth <= COPIES,
    },
  ];
}

/** Each copy has its own shared files, so the change is ten times as large too. */
function multiplied(site: Root): Root {
  for (const file of site.walk('content')) {
    const text = site.readText(file) ?? '';
    for (let copy = 1; copy < COPIES; copy++) {
      const name = file.replace(/^content\/(shared\/)?/, `$&copy-${copy}/`);
      site.write(name, text.replace(/^source: \/shared\//m, `$&copy-${copy}/`));
    }
  }
  return site;
}
