import { count } from '../../text/plain.ts';
import type { SavedRun } from './backup-format.ts';
import { amend, onItems, type Change, type Plan } from './change.ts';
import { itemKey, labelHistories, type ItemKey, type LabelHistory } from './history.ts';
import { without, type Item, type Snapshot } from './snapshot.ts';

/**
 * In this order an item gets its old label before it loses the new one, and a label sheds the items that were
 * merged into it before it takes its old name, after which a resumed run could not tell them from its own.
 */
const STAGES = ['define', 'add', 'remove', 'rename', 'addToRenamed', 'finish'] as const;
type Steps = Partial<Record<(typeof STAGES)[number], Change[]>>;

/** Takes back what the runs did, and keeps what people have done since. The snapshot must hold every item. */
export function planRestore(runs: readonly SavedRun[], snapshot: Snapshot): Plan {
  const histories = labelHistories(runs);
  const byKey = new Map(snapshot.items.map((item) => [itemKey(item), item]));
  const find = (keys: Set<ItemKey>): Item[] => [...keys].flatMap((key) => byKey.get(key) ?? []);
  const ownItems = ({ name, gained, lost }: LabelHistory): Item[] => [
    ...without(snapshot.itemsWith(name), find(gained)),
    ...find(lost),
  ];

  const notes: string[] = [];
  const steps = histories
    .filter(({ origin }) => !origin)
    .map((history): Steps => {
      const laterNames = histories.filter(({ origin }) => origin === history);
      const items = [...new Set([history, ...laterNames].flatMap(ownItems))];
      if (history.isNew && items.length === 0) return { finish: deletion(history.name, snapshot) };
      if (history.isNew) {
        notes.push(`"${history.name}" stays, because people have put it on ${count(items.length, 'item')}.`);
      }
      return reinstate(history, laterNames, items, snapshot);
    });

  const gone = without(new Set(histories.flatMap(({ lost }) => [...lost])), byKey.keys());
  if (gone.length > 0)
    notes.push(`Left out: ${count(gone.length, 'item')} of the backup that could not be found.`);
  return { stages: STAGES.map((stage) => steps.flatMap((step) => step[stage] ?? [])), refused: [], notes };
}

/** The steps that leave the label as it was saved, on exactly these items, and none of its later names. */
function reinstate(
  history: LabelHistory,
  laterNames: LabelHistory[],
  items: Item[],
  snapshot: Snapshot,
): Steps {
  const { saved, isDropped } = history;
  const label = saved?.name ?? history.name;
  const namesake = snapshot.label(label);
  const renamed = laterNames.flatMap(({ name }) => snapshot.label(name) ?? []);
  const current = namesake ?? renamed.shift();
  // Then it was a person who deleted it.
  if (!current && !isDropped) return {};

  const fields = { color: saved?.color, description: saved?.description };
  const holders = current ? snapshot.itemsWith(current.name) : [];
  const surplus = without(holders, items);
  const definition: Change[] = current
    ? amend(current, label, fields, without(holders, surplus))
    : [{ action: 'create', label, fields, items: [] }];
  const additions = onItems({ action: 'add', label, items: without(items, holders) });
  const archiving: Change[] =
    isDropped && saved?.archived && !current?.archived
      ? [{ action: 'update', label, fields: { archived: true }, items }]
      : [];
  return {
    ...(current === namesake
      ? { define: definition, add: additions }
      : { rename: definition, addToRenamed: additions }),
    remove: onItems({ action: 'remove', label: current?.name ?? label, items: surplus }),
    finish: [...renamed.flatMap(({ name }) => deletion(name, snapshot)), ...archiving],
  };
}

function deletion(name: string, snapshot: Snapshot): Change[] {
  const label = snapshot.label(name)?.name;
  return label === undefined ? [] : [{ action: 'delete', label, items: snapshot.itemsWith(label) }];
}
