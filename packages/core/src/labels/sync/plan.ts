import { count } from '../../text/plain.ts';
import { amend, onItems, type Change, type Mode, type Plan, type Refusal } from './change.ts';
import { labelsOf, type Match, type Matching } from './match.ts';
import { without, type Item, type RepositoryLabel, type Snapshot } from './snapshot.ts';

export type ForwardMode = Exclude<Mode, 'restore'>;

/** GitHub would pick a random colour. */
const DEFAULT_COLOR = 'ededed';
const ITEMS_NAMED = 5;

export function planLabels(mode: ForwardMode, matching: Matching, snapshot: Snapshot): Plan {
  const { matches, retired } = matching;
  const merging = matches.filter(({ merged }) => merged.length > 0);
  const definitions = (some: Match[]): Change[] => some.flatMap((match) => definition(match, snapshot));
  const deletions = (labels: RepositoryLabel[]): Change[] =>
    labels.map(({ name }) => ({ action: 'delete', label: name, items: snapshot.itemsWith(name) }));
  const old = [...merging.flatMap(({ merged }) => merged), ...retired];

  switch (mode) {
    case 'sync':
      return { stages: [definitions(matches)], refused: [], notes: [] };
    case 'migrate': {
      const { additions, refused } = migration(merging, snapshot);
      return {
        stages: [definitions(merging.filter(({ current }) => !current)), additions],
        refused,
        notes: [],
      };
    }
    case 'delete': {
      const refused = merging.flatMap((match) => unmigrated(match, snapshot));
      const ready = old.filter(({ name }) => !refused.some(({ label }) => label === name));
      return { stages: [deletions(ready)], refused, notes: [] };
    }
    case 'plan': {
      const { additions, refused } = migration(merging, snapshot);
      return { stages: [definitions(matches), additions, deletions(old)], refused, notes: [] };
    }
  }
}

/** The matches that some mode has work to do on. */
export function unsettled({ matches }: Matching, snapshot: Snapshot): Match[] {
  return matches.filter((match) => match.merged.length > 0 || definition(match, snapshot).length > 0);
}

/** The labels whose items the plan and its backup need. None when the labels alone show that there is no work. */
export function labelsToRead(mode: ForwardMode, matching: Matching, snapshot: Snapshot): string[] {
  const hasWork =
    mode === 'migrate'
      ? matching.matches.some(({ merged }) => merged.length > 0)
      : planLabels(mode, matching, snapshot).stages.flat().length > 0;
  const labels = hasWork ? [...unsettled(matching, snapshot).flatMap(labelsOf), ...matching.retired] : [];
  return labels.map(({ name }) => name);
}

function definition({ wanted, current }: Match, snapshot: Snapshot): Change[] {
  const { name, color } = wanted;
  const description = wanted.description ?? (current?.description ? undefined : wanted.fallbackDescription);
  if (current) return amend(current, name, { color, description }, snapshot.itemsWith(current.name));
  return [
    { action: 'create', label: name, fields: { color: color ?? DEFAULT_COLOR, description }, items: [] },
  ];
}

function migration(matches: Match[], snapshot: Snapshot): { additions: Change[]; refused: Refusal[] } {
  const additions: Change[] = [];
  const refused: Refusal[] = [];
  for (const match of matches) {
    const label = match.wanted.name;
    const changes = match.merged.flatMap((old) =>
      onItems({ action: 'add', label, from: old.name, items: lackingSuccessor(old, match, snapshot) }),
    );
    if (match.current?.archived && changes.length > 0) {
      refused.push({ label, reason: 'It is archived, so no item can get it. Unarchive it on GitHub.' });
    } else {
      additions.push(...changes);
    }
  }
  return { additions, refused };
}

function unmigrated(match: Match, snapshot: Snapshot): Refusal[] {
  return match.merged.flatMap((old) => {
    const items = lackingSuccessor(old, match, snapshot);
    if (items.length === 0) return [];
    const numbers = items.slice(0, ITEMS_NAMED).map(({ number }) => `#${number}`);
    const which = `${numbers.join(', ')}${items.length > ITEMS_NAMED ? ', …' : ''}`;
    const missing = `Its successor "${match.wanted.name}" is missing from ${count(items.length, 'item')}`;
    return { label: old.name, reason: `${missing} (${which}). Run migrate first.` };
  });
}

function lackingSuccessor(old: RepositoryLabel, { current }: Match, snapshot: Snapshot): Item[] {
  return without(snapshot.itemsWith(old.name), current ? snapshot.itemsWith(current.name) : []);
}
