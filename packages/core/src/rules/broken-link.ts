import { failedAssets } from './browser/visits.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { LinkSubject, StraysSubject } from './engine/subjects.ts';
import { deadEnd, missedPrefix } from './links/link-fault.ts';

export const brokenLink: Rule = {
  name: 'broken-link',
  severity: 'blocking',
  description: 'a link, video or frame that leads to nothing',
  check: {
    link: deadLink,
    map: ({ lost }) => lost.flatMap(({ links }) => links.flatMap(deadLink)),
    strays: outsidePreview,
    browser: ({ visits }) => failedAssets(visits, 'stylesheet', 'font'),
  },
};

function deadLink(subject: LinkSubject): Fault[] {
  const { kind } = subject.link;
  if (kind === 'link') return deadEnd(subject, '', 'Correct the link, or add an alias.');
  if (kind === 'image') return [];
  return deadEnd(
    subject,
    kind === 'frame' ? 'The framed page ' : 'The file ',
    'Add it, or correct the address.',
  );
}

function outsidePreview(subject: StraysSubject): Fault[] {
  const assets = ['stylesheet or script', 'stylesheets or scripts'] as const;
  return [
    ...missedPrefix(subject, ({ kind }) => kind === 'asset', 'warning', ...assets),
    ...missedPrefix(subject, ({ kind }) => kind !== 'asset' && kind !== 'image', 'info', 'link'),
  ];
}
