// A repository before the migration that data/labels.yml describes, and what it should be afterwards.
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { PROJECT_ROOT, type Files } from './files.ts';
import type { RepositoryState } from './github/state.ts';

/** Written out apart from the data files, so that a slip in those fails a test. */
const SUCCESSORS: Record<string, string> = {
  'InfluxDB 3 Core and Enterprise': 'product:v3-monolith',
  'Processing engine': 'product:v3-monolith',
  'InfluxDB v3': 'product:v3-monolith',
  'InfluxDB v2': 'product:v2',
  'InfluxDB v1': 'product:v1',
  'Enterprise 1.x': 'product:v1-enterprise',
  'Chronograf 1.x': 'product:chronograf',
  Kapacitor: 'product:kapacitor',
  Flux: 'product:flux',
  'InfluxDB 3 Explorer': 'product:explorer',
  'Pending Release': 'release:pending',
  'release/influxdb3': 'release:pending',
  'sync-plugin-docs': 'source:sync',
  'AI assistant tooling': 'ai:tooling',
  'ci:testing-and-validation': 'ci:testing',
};

const RETIRED = [
  ...['bug', 'priority', 'documentation', 'Proposal', 'Research Phase', 'ready-for-collaboration', 'ui'],
  ...['javascript', 'dependencies', 'integration-demo-blog', 'API', 'Docker', 'Grafana', 'Ask AI'],
];

export const OLD_LABELS: string[] = [...Object.keys(SUCCESSORS), ...RETIRED];

export interface LabelState {
  /** By name: the colour and the description. */
  labels: Record<string, string>;
  items: Record<number, string[]>;
}

export function shippedLabelFiles(): Files {
  const files = ['data/labels.yml', 'data/products.yml'];
  return Object.fromEntries(files.map((file) => [file, readFileSync(path.join(PROJECT_ROOT, file))]));
}

/** Numbers from 0 up to 1 that are the same on every run. */
export function seededRandom(seed: number): () => number {
  let value = seed;
  return () => (value = (Math.imul(value, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Issues, pull requests and discussions, open and closed, with up to three labels each. */
export function seedOldLabels(state: RepositoryState, items: number): void {
  const random = seededRandom(5);
  const pick = <Choice>(choices: readonly Choice[]): Choice =>
    choices[Math.floor(random() * choices.length)] as Choice;
  const staying = ['release:pending', 'good first issue', 'help wanted'];
  for (const name of [...OLD_LABELS, ...staying]) {
    state.addLabel({ name, color: pick(['d73a4a', '0075CA']), description: pick([null, `About ${name}`]) });
  }
  for (let made = 0; made < items; made++) {
    const labels = [pick(Object.keys(SUCCESSORS)), pick(OLD_LABELS), pick(staying)].filter(
      () => random() < 0.15,
    );
    const kind = pick(['issue', 'issue', 'issue', 'pull', 'pull', 'discussion'] as const);
    state.addItem({ kind, state: pick(['open', 'closed'] as const), labels });
  }
}

export function labelState({ labels, items }: RepositoryState): LabelState {
  return {
    labels: Object.fromEntries(
      labels.map(({ name, color, description }) => [name, `${color} ${description ?? ''}`.trim()]),
    ),
    items: Object.fromEntries(
      [...items].map(([number, item]) => [number, item.labels.map(({ name }) => name).sort()]),
    ),
  };
}

export function migratedItems({ items }: LabelState): LabelState['items'] {
  const migrated = (names: string[]): string[] =>
    [
      ...new Set(names.filter((name) => !RETIRED.includes(name)).map((name) => SUCCESSORS[name] ?? name)),
    ].sort();
  return Object.fromEntries(Object.entries(items).map(([number, names]) => [number, migrated(names)]));
}
