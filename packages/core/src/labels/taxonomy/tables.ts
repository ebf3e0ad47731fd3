import { markdownCode, markdownTable, markdownText } from '../../text/markdown.ts';
import type { Label, LabelGroup, Taxonomy } from './label.ts';

/** The Markdown for each generated section of .github/LABEL_GUIDE.md, by the section's name. */
export function labelGuideSections(taxonomy: Taxonomy): Record<'labels' | 'old-labels', string> {
  const { labels, groups } = taxonomy;
  const tables = [...groups, undefined].flatMap((group) => {
    const members = labels.filter((label) => label.group === group?.name);
    return members.length > 0 ? [heading(group), labelTable(members)] : [];
  });
  return { labels: tables.join('\n\n'), 'old-labels': oldLabels(taxonomy) };
}

function heading(group: LabelGroup | undefined): string {
  const { name = 'other', description = '', exclusive = false } = group ?? {};
  const about = `${markdownText(description)} ${exclusive ? 'An item has at most one of these.' : ''}`;
  return `### ${markdownText(name)}\n\n${about.trim()}`.trim();
}

function labelTable(labels: readonly Label[]): string {
  const rows = labels.map(({ name, color, description, fallbackDescription }) => [
    markdownCode(name),
    color === undefined ? '' : markdownCode(`#${color}`),
    markdownText(description ?? fallbackDescription ?? ''),
  ]);
  return markdownTable(['Label', 'Colour', 'Meaning'], rows);
}

function oldLabels({ labels, retired }: Taxonomy): string {
  const rows = labels.flatMap(({ name, oldNames }) =>
    oldNames.map((old) => [
      markdownCode(old.name),
      `${markdownCode(name)} ${markdownText(old.check ?? '')}`.trim(),
    ]),
  );
  const parts = [
    rows.length > 0 && markdownTable(['Old label', 'Use instead'], rows),
    retired.length > 0 && `Retired with no successor: ${retired.map(markdownCode).join(', ')}.`,
  ];
  return parts.filter(Boolean).join('\n\n') || 'There are none.';
}
