import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { folderWith } from '@docs-review/testkit/files';

/** One line of the benchmark's table. */
export interface Figure {
  name: string;
  measured: string;
  target: string;
  met: boolean;
}

export interface Cost {
  milliseconds: number;
  megabytes: number;
}

const REPORT_MEMORY = `process.on('exit', () => require('fs').writeFileSync(process.env.PEAK_FILE, String(process.resourceUsage().maxRSS)));`;

/** Node's arguments, or a function that runs another program and waits for it. */
type Command = string[] | (() => void);

/** The median time of each command as a whole process. They take turns, so noise hits all alike. */
export function measureProcesses<Name extends string>(
  commands: Record<Name, Command>,
  rounds: number,
): Record<Name, Cost> {
  const runs = Object.entries<Command>(commands).map(([name, command]) => ({
    name,
    run: Array.isArray(command) ? () => runNode(command) : command,
    megabytes: Array.isArray(command) ? peakMegabytes(command) : NaN,
    times: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, times } of runs) {
      const start = performance.now();
      run();
      times.push(performance.now() - start);
    }
  }
  const costs = runs.map(({ name, times, megabytes }) => [name, { milliseconds: median(times), megabytes }]);
  return Object.fromEntries(costs) as Record<Name, Cost>;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export function ratioFigure(name: string, cost: Cost, floor: Cost, most: number): Figure {
  const ratio = cost.milliseconds / floor.milliseconds;
  const times = `${cost.milliseconds.toFixed(0)} ms against ${floor.milliseconds.toFixed(0)} ms`;
  return {
    name,
    measured: `${ratio.toFixed(2)} × (${times})`,
    target: `at most ${most} ×`,
    met: ratio <= most,
  };
}

export function memoryFigure(name: string, { megabytes }: Cost, most: number): Figure {
  return { name, measured: `${megabytes.toFixed(0)} MB`, target: `under ${most} MB`, met: megabytes < most };
}

/** Measured in a run of its own, which also warms the file cache. */
function peakMegabytes(args: string[]): number {
  const folder = folderWith({ 'peak.cjs': REPORT_MEMORY });
  const file = path.join(folder, 'peak');
  runNode(['--require', path.join(folder, 'peak.cjs'), ...args], { PEAK_FILE: file });
  return (Number(readFileSync(file, 'utf8')) * 1024) / 1e6;
}

function runNode(args: string[], env: Record<string, string> = {}): void {
  const { status, stderr } = spawnSync(process.execPath, args, {
    env,
    maxBuffer: Infinity,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
}
