import { createRequire } from 'node:module';
import * as path from 'node:path';
import { pathToFileURL } from 'node:url';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { unpackCorpus } from '@docs-review/testkit/corpus';
import { folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { measureProcesses, memoryFigure, ratioFigure, type Figure } from './measure.ts';

const ROUNDS = 7;
const MOST_RATIO = 2;
const MOST_MEGABYTES = 400;

const PARSER = createRequire(path.join(PROJECT_ROOT, 'packages/core/')).resolve('htmlparser2');

/** Reads and parses every page, with no handlers. */
const BARE_PASS = `
import { readdirSync, readFileSync } from 'node:fs';
import { Parser } from ${JSON.stringify(pathToFileURL(PARSER))};
const folder = process.argv[2];
for (const file of readdirSync(folder, { recursive: true })) {
  if (file.endsWith('.html')) new Parser({}).end(readFileSync(folder + '/' + file, 'utf8'));
}`;

/** Every rule is on. The corpus has half of the site, so its links give some ten thousand findings to print. */
export function measure(): Figure[] {
  const rendered = unpackCorpus('rendered');
  const { bare, inspect } = measureProcesses(
    {
      bare: [path.join(folderWith({ 'bare.mjs': BARE_PASS }), 'bare.mjs'), rendered],
      inspect: [COMMAND_BUNDLE, 'inspect', rendered, '--json', '--root', folderWith()],
    },
    ROUNDS,
  );
  return [
    ratioFigure(
      'Inspecting the rendered corpus, against a bare pass of the parser',
      inspect,
      bare,
      MOST_RATIO,
    ),
    memoryFigure('Inspecting the rendered corpus: peak memory', inspect, MOST_MEGABYTES),
  ];
}
