import { formatPlace } from '../../input/input-error.ts';
import { markdownCode, markdownLink, markdownText } from '../../text/markdown.ts';
import { count } from '../../text/plain.ts';
import type { ItemList, Report, ReportedChange, ReportedItem } from './report.ts';

/** How names, free text and items are spelt in one medium. */
interface Style {
  name: (name: string) => string;
  text: (text: string) => string;
  item: (item: ReportedItem) => string;
}

interface Section {
  title: string;
  entries: string[];
}

const PLAIN: Style = {
  name: (name) => `"${name}"`,
  text: (text) => text,
  item: ({ number, title, url }) => `#${number} ${title} ${url}`,
};

const MARKDOWN: Style = {
  name: markdownCode,
  text: markdownText,
  item: ({ number, title, url }) => `${markdownLink(`#${number}`, url)} ${markdownText(title)}`,
};

export function reportLines(report: Report): string[] {
  const body = sections(report, PLAIN).flatMap(({ title, entries }) => [
    title,
    ...entries.map((entry) => `  ${entry}`),
    '',
  ]);
  return [...body, verdict(report)];
}

export function reportMarkdown(report: Report): string {
  const body = sections(report, MARKDOWN).map(
    ({ title, entries }) => `### ${title}\n\n${entries.map((entry) => `- ${entry}`).join('\n')}`,
  );
  return [`## Label sync: ${report.mode}`, markdownText(verdict(report)), ...body].join('\n\n');
}

/** The outcome in a sentence or two. */
export function verdict(report: Report): string {
  const { mode, repository, changes, writes, failures, refused, stopped } = report;
  if (report.complete) {
    if (changes.length === 0) return `Nothing to ${mode === 'plan' ? 'change' : mode} in ${repository}.`;
    const size = `${count(changes.length, 'change')} to ${repository}`;
    return writes.done > 0
      ? `Made ${size}.`
      : `Planned ${size}, which would take ${count(writes.left, 'write')}. Nothing was written.`;
  }
  const tally = [
    `${count(writes.done, 'write')} done`,
    writes.left > 0 && `${count(writes.left, 'write')} left`,
    failures.length > 0 && `${count(failures.length, 'write')} failed`,
    refused.length > 0 && `${count(refused.length, 'label')} refused`,
  ];
  const sentences = [
    `Could not finish ${mode} in ${repository}: ${tally.filter(Boolean).join(', ')}.`,
    stopped,
    (stopped !== undefined || writes.left > 0) && 'The next run carries on from here.',
  ];
  return sentences.filter(Boolean).join(' ');
}

function sections(report: Report, style: Style): Section[] {
  const { name, text } = style;
  const itemSection = (title: string, { label, from = '', reason, items }: ItemList): Section => ({
    title: `${title}: ${name(from)} → ${name(label)}${reason ? `. ${text(reason)}` : ''}`,
    entries: items.map(style.item),
  });
  const { backup } = report;
  return [
    { title: 'Changes', entries: report.changes.map((change) => changeEntry(change, style)) },
    {
      title: 'Refused',
      entries: report.refused.map(({ label, reason }) => `${name(label)}: ${text(reason)}`),
    },
    {
      title: 'Failed',
      entries: report.failures.map(({ action, labels, item, message }) => {
        const target = item === undefined ? '' : ` on #${item}`;
        return `${action} ${labels.map(name).join(', ')}${target}: ${text(message)}`;
      }),
    },
    {
      title: 'Files that still name an old label',
      entries: report.references.map(({ label, successor, ...place }) => {
        const fix = successor === undefined ? 'is retired' : `becomes ${name(successor)}`;
        return `${text(formatPlace(place))}: ${name(label)} ${fix}`;
      }),
    },
    { title: 'Not in the files, and left alone', entries: report.unmentioned.map(name) },
    { title: 'Notes', entries: report.notes.map(text) },
    { title: 'Backup', entries: backup ? [text(`${backup.file}, as the run of ${backup.time}`)] : [] },
    ...report.sample.map((list) => itemSection('Sample to verify', list)),
    ...report.toCheck.map((list) => itemSection('Check each of these', list)),
  ].filter(({ entries }) => entries.length > 0);
}

function changeEntry(change: ReportedChange, { name, text }: Style): string {
  const { action, label, from, color, description, archived, items, status, itemsLeft } = change;
  const subject =
    from === undefined
      ? name(label)
      : action === 'rename'
        ? `${name(from)} → ${name(label)}`
        : `${name(label)} to what has ${name(from)}`;
  const details = [
    color !== undefined && `color ${color}`,
    description !== undefined && `description "${text(description)}"`,
    archived && 'archived',
    action !== 'create' && count(items, 'item'),
  ];
  const left = itemsLeft === undefined ? '' : ` on ${count(itemsLeft, 'item')}`;
  const outcome = {
    planned: '',
    done: ': done',
    failed: `: failed, left${left || ' to do'}`,
    left: `: left${left || ' to do'}`,
  };
  return `${action} ${subject} (${details.filter(Boolean).join(', ')})${outcome[status]}`;
}
