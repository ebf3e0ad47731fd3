import { shortened } from '../text/plain.ts';
import type { ContentChange, ShownBlock } from './comparison.ts';
import type { ContentUnit } from './content-units.ts';
import { pagesOfGroup, textOf, type EditGroup } from './group-edits.ts';
import type { PageEdit } from './page-edits.ts';

const MAX_NOTE_LENGTH = 200;

/** A group of edits as the reports show it. */
export function changeOf(group: EditGroup): ContentChange {
  const [{ kind, before, after, heading }] = group.edits;
  const anchors = group.edits.flatMap(({ url, heading }): [string, string][] =>
    heading?.id === undefined ? [] : [[url, heading.id]],
  );
  const shown = ({ shape, text, cells, header, within, addresses }: ContentUnit): ShownBlock => ({
    shape,
    text,
    ...(cells && { cells }),
    ...(header && { header }),
    within,
    addresses,
  });
  return {
    kind,
    pages: pagesOfGroup(group),
    before: textOf(before),
    after: textOf(after),
    ...(heading && { heading: heading.text }),
    // The first edit on a page gives its anchor.
    anchors: Object.fromEntries(anchors.reverse()),
    blocks: { before: before.map(shown), after: after.map(shown) },
    notes: kind === 'structure' ? reshapingNotes(group.edits[0]) : [],
  };
}

/** What differs in blocks whose words do not, where their shapes and surroundings do not tell it. */
function reshapingNotes({ before, after, isMove }: PageEdit): string[] {
  if (isMove) return ['This moved to another place on the page.'];
  const outline = (units: ContentUnit[]): string =>
    JSON.stringify(units.map(({ shape, within }) => [shape, within]));
  if (outline(before) !== outline(after) || textOf(before) !== textOf(after)) return [];
  const [old, now] = [before, after].map((units) => units.flatMap(({ styles }) => styles.split('\n')));
  const only = (verb: string, one: string[] = [], other: string[] = []): string[] => {
    const styles = [...new Set(one)].filter((style) => style !== '' && !other.includes(style));
    return styles.length > 0 ? [`Formatting ${verb}: ${shortened(styles.join(', '), MAX_NOTE_LENGTH)}.`] : [];
  };
  const restyled = [...only('removed', old, now), ...only('added', now, old)].join(' ');
  if (old?.join() === now?.join())
    return ['A tab, callout or numbered list starts at another place, or with another number.'];
  return restyled === '' ? [] : [restyled];
}
