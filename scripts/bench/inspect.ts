import { createRequire } from 'node:module';
import * as path from 'node:path';
import { pathToFileURL } from 'node:url';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { unpackCorpus } from '@docs-review/testkit/corpus';
import { folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { measureProcesses, memoryFigure, ratioFigure, type Figure } from './measure.ts';

const ROUNDS = 7;
const MAX_RATIO = 2;
const MAX_MEGABYTES = 400;

const PARSER = createRequire(path.join(PROJECT_ROOT, 'packages/core/')).resolve('htmlparser2');

/** Reads and parses every page, with no handlers. */
const BARE_PASS = `
import { readdirSync, readFileSync } from 'node:fs';
import { Parser } from ${JSON.stringify(pathToFileURL(PARSER))};
const folder = process.argv[2];
for (const file of readdirSync(folder, { recursive: true })) {
  if (file.endsWith('.html')) new Parser({}).end(readFileSync(folder + '/' + file, 'utf8'));
}`;

/** The corpus has half of the site, so with the link rules on there are some ten thousand findings to print. */
export function measure(): Figure[] {
  const rendered = unpackCorpus('rendered');
  const inspect = [COMMAND_BUNDLE, 'inspect', rendered, '--json', '--root', folderWith()];
  const { bare, text, all } = measureProcesses(
    {
      bare: [path.join(folderWith({ 'bare.mjs': BARE_PASS }), 'bare.mjs'), rendered],
      text: [...inspect, '--skip', 'broken-link,broken-anchor,broken-image'],
      all: inspect,
    },
    ROUNDS,
  );
  return [
    ratioFigure(
      'Inspecting the rendered corpus without link rules, against a bare parse',
      text,
      bare,
      MAX_RATIO,
    ),
    ratioFigure('Inspecting it with every rule, against a bare parse', all, bare, MAX_RATIO),
    memoryFigure('Peak memory with every rule', all, MAX_MEGABYTES),
  ];
}
