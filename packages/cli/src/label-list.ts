import { allEarnedLabels, type EarnedLabel } from '@docs-review/core/labels/all-earned';
import type { Site } from '@docs-review/core/hugo/site';
import { count } from '@docs-review/core/text/plain';
import type { DescribedChange } from './change-flags.ts';
import { warn } from './terminal.ts';

export function labelsOf(site: Site, change: DescribedChange): EarnedLabel[] {
  const { labels, notes } = allEarnedLabels(site, change.files, change.repository);
  for (const note of notes) warn(note);
  return labels;
}

export function labelLines(labels: readonly EarnedLabel[]): string[] {
  if (labels.length === 0) return ['The change earns no label.'];
  const width = Math.max(...labels.map(({ name }) => name.length));
  return [
    `${count(labels.length, 'label')}.`,
    ...labels.map(({ name, reason }) => `  ${name.padEnd(width)}  ${reason}`),
  ];
}
