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

export function measure(): Figure[] {
  const rendered = unpackCorpus('rendered');
  const inspect = [COMMAND_BUNDLE, 'inspect', rendered, '--json', '--root'];
  const { bare, alone, traced } = measureProcesses(
    {
      bare: [path.join(folderWith({ 'bare.mjs': BARE_PASS }), 'bare.mjs'), rendered],
      alone: [...inspect, folderWith()],
      // The corpus has half of the site, so its links would give thousands of findings to trace.
      traced: [...inspect, unpackCorpus('site'), '--skip', 'broken-link,broken-anchor,broken-image'],
    },
    ROUNDS,
  );
  return [
    ratioFigure(
      'Inspecting the rendered corpus with every rule, against a bare parse',
      alone,
      bare,
      MOST_RATIO,
    ),
    memoryFigure('Its peak memory', alone, MOST_MEGABYTES),
    ratioFigure(
      'Inspecting its text and tracing to the source, against a bare parse',
      traced,
      bare,
      MOST_RATIO,
    ),
    memoryFigure('Its peak memory', traced, MOST_MEGABYTES),
  ];
}
