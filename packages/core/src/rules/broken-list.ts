import { enclosing, isInside, type Block, type Container } from '../page/rendered-page.ts';
import { unindentedLine } from './causes/unindented-line.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { blockFault, type FaultKind } from './prose/text-fault.ts';
import { formerBlocks, tornContainers } from './shape/torn-containers.ts';

const ADVICE = 'Indent what stands between the steps, so that it lines up with the text of the step above.';
const RESTARTED: FaultKind = {
  symptom: 'restart',
  message: `The numbering starts again at this step. ${ADVICE}`,
};
/** The steps on both sides were one list before the change. */
const PARTED: FaultKind = { ...RESTARTED, symptom: 'parted', needsCause: true };
const SPLIT: FaultKind = { symptom: 'split', message: `The list is split in two above this step. ${ADVICE}` };
const LEFT_ITEM: FaultKind = {
  symptom: 'left',
  message:
    "This was part of the list item above, and is now outside it. Indent it to line up with the item's text, unless that was meant.",
};

/** A numbered list that follows another. `from` is the first block after the other, and `to` is its own first. */
interface Gap {
  list: Container;
  previous: Container;
  from: number;
  to: number;
}

export const brokenList: Rule = {
  name: 'broken-list',
  severity: 'warning',
  description: 'steps that are split, or whose numbering starts again',
  check: { page: brokenLists },
  explain: unindentedLine,
};

function brokenLists(subject: PageSubject): Fault[] {
  const torn = new Set(tornContainers(subject, ['item']).keys());
  const faults = gapsIn(subject.page.blocks).flatMap((gap) => {
    const kind = faultAt(subject, gap, torn.has(gap.from));
    if (kind === undefined) return [];
    torn.delete(gap.from);
    // An old split is the same one when its step is reworded.
    return blockFault(subject, kind, gap.to, { fault: `${kind.symptom} in a list` });
  });
  return [...faults, ...[...torn].map((block) => blockFault(subject, LEFT_ITEM, block))];
}

function gapsIn(blocks: readonly Block[]): Gap[] {
  const gaps: Gap[] = [];
  const ends = new Map<Container, number>();
  blocks.forEach(({ container }, index) => {
    for (let list = container; list; list = list.parent) {
      if (list.start === undefined) continue;
      const from = list.previous && !ends.has(list) ? ends.get(list.previous) : undefined;
      if (list.previous && from !== undefined) gaps.push({ list, previous: list.previous, from, to: index });
      ends.set(list, index + 1);
    }
  });
  return gaps;
}

function faultAt(
  subject: PageSubject,
  { list, previous, from, to }: Gap,
  isTorn: boolean,
): FaultKind | undefined {
  const { blocks } = subject.page;
  const between = blocks.slice(from, to).filter(({ container }) => container === list.parent);
  if (between.some(({ tag }) => /^h\d$/.test(tag))) return undefined;
  const goesOn = list.start === (previous.start ?? 1) + previous.size;
  // With the right numbers the page reads well enough, and some writers split their steps on purpose.
  if (goesOn || list.start !== 1) return isTorn ? SPLIT : { ...SPLIT, needsCause: true, onlyIfNew: true };
  if (isTorn) return RESTARTED;
  // A sentence that leads into a list introduces another procedure.
  const last = between.at(-1);
  if (last?.tag === 'p' && /[:：]\s*$/.test(last.text)) return undefined;
  return wereOneList(subject, blocks[from - 1], blocks[to]) ? PARTED : { ...RESTARTED, needsCause: true };
}

function wereOneList(subject: PageSubject, last: Block | undefined, next: Block | undefined): boolean {
  const former = formerBlocks(subject);
  const step = next && former.get(next);
  return step !== undefined && isInside(last && former.get(last), enclosing(step, 'list'));
}
