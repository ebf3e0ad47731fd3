import { spawnSync } from 'node:child_process';
import { COMMAND_BUNDLE } from '@docs-review/testkit/command';
import { measureProcesses, memoryFigure, ratioFigure, type Figure } from './measure.ts';
import { realSite } from './real-sites.ts';

const ROUNDS = 3;
const MAX_RATIO = 0.5;
const MAX_MEGABYTES = 350;
const LYCHEE_FOUND_BROKEN_LINKS = 2;

export function measure(): Figure[] {
  return (['docs-v2', 'nginx'] as const).flatMap((name) => {
    const { source, built } = realSite(name);
    const { inspect, lychee } = measureProcesses(
      {
        inspect: [COMMAND_BUNDLE, 'inspect', built, '--json', '--root', source],
        lychee: () => runLychee(built),
      },
      ROUNDS,
    );
    return [
      ratioFigure(`Inspecting all of ${name}, against lychee`, inspect, lychee, MAX_RATIO),
      memoryFigure(`Inspecting all of ${name}, memory`, inspect, MAX_MEGABYTES),
    ];
  });
}

function runLychee(built: string): void {
  const args = ['--offline', '--include-fragments', '--root-dir', built, built];
  const { status, error } = spawnSync('lychee', args, { cwd: built, stdio: 'ignore' });
  if (status !== 0 && status !== LYCHEE_FOUND_BROKEN_LINKS)
    throw new Error(`lychee failed: ${error?.message ?? `exit status ${status}`}`);
}
