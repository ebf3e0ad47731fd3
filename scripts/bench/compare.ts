import * as path from 'node:path';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { measureProcesses, memoryFigure, ratioFigure, type Figure } from './measure.ts';
import { realSite } from './real-sites.ts';

const ROUNDS = 3;
const MAX_RATIO = 4;
const MAX_MEGABYTES = 500;

const BARE_READING = `
import { readdirSync, readFileSync } from 'node:fs';
for (const folder of process.argv.slice(2)) {
  for (const file of readdirSync(folder, { recursive: true })) {
    if (file.endsWith('.html')) readFileSync(folder + '/' + file, 'utf8');
  }
}`;

export function measure(): Figure[] {
  const [base, head] = [realSite('docs-v2'), realSite('docs-v2-patched')];
  const { bare, compare } = measureProcesses(
    {
      bare: [path.join(folderWith({ 'bare.mjs': BARE_READING }), 'bare.mjs'), base.built, head.built],
      compare: [COMMAND_BUNDLE, 'compare', base.built, head.built, '--json', '--root', head.source],
    },
    ROUNDS,
  );
  return [
    ratioFigure('Comparing two builds of docs-v2, against reading their HTML', compare, bare, MAX_RATIO),
    memoryFigure('Comparing two builds of docs-v2, memory', compare, MAX_MEGABYTES),
  ];
}
