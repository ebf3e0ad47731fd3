import { pairBlocks } from '../../compare/pair-blocks.ts';
import { isInside, type Block, type Container, type RenderedPage } from '../../page/rendered-page.ts';
import type { PageSubject } from '../engine/subjects.ts';
import { wordsIn } from '../source/shown-words.ts';

/** How many edited blocks may stand between what is left of a container and the words that left it. */
const MAX_EDITED_BETWEEN = 4;
/** A shorter end of a paragraph could be the same by chance. */
const MIN_TAIL_WORDS = 3;

const pairings = new WeakMap<RenderedPage, ReadonlyMap<Block, Block>>();

/** What each block was before the change. Empty with no baseline, and when every block has kept its place. */
export function formerBlocks({ page, before }: PageSubject): ReadonlyMap<Block, Block> {
  let former = pairings.get(page);
  if (former === undefined) {
    const pairs =
      before && !hasSameShape(before.blocks, page.blocks) ? pairBlocks(before.blocks, page.blocks) : [];
    former = new Map(pairs.flatMap(([old, now]) => (old && now ? [[now, old] as const] : [])));
    pairings.set(page, former);
  }
  return former;
}

function hasSameShape(before: readonly Block[], after: readonly Block[]): boolean {
  return (
    before.length === after.length &&
    before.every(({ tag, container }, index) => {
      const now = after[index];
      return (
        tag === now?.tag &&
        container?.kind === now.container?.kind &&
        container?.index === now.container?.index &&
        depthOf(container) === depthOf(now.container)
      );
    })
  );
}

/**
 * Where a container of some kind now ends too early: its start is still there, and words that were in it, unchanged,
 * are not. One that is gone altogether was taken away on purpose. Gives each by the index of the first block after it.
 */
export function tornContainers(
  subject: PageSubject,
  kinds: readonly Container['kind'][],
): Map<number, Container> {
  const former = formerBlocks(subject);
  if (former.size === 0) return new Map();
  const { blocks } = subject.page;
  const tears = new Map<Container, number>();
  blocks.forEach((block, index) => {
    const depth = depthOf(block.container, kinds);
    // A blank line can cut a paragraph in two, of which only one is paired with it.
    const old = [block, blocks[index - 1]]
      .map((one) => one && former.get(one))
      .find((one) => one && depthOf(one.container, kinds) > depth && endsWith(one, block));
    let home = old?.container;
    while (home && !kinds.includes(home.kind)) home = home.parent;
    if (home === undefined || tears.has(home) || /^h\d$/.test(block.tag)) return;

    for (let at = index - 1; at >= index - 1 - MAX_EDITED_BETWEEN; at--) {
      const earlier = blocks[at];
      const was = earlier && former.get(earlier);
      if (earlier === undefined || (was && !isInside(was, home) && endsWith(was, earlier))) return;
      if (depthOf(earlier.container, kinds) <= depth) continue;
      if (isInside(was, home) || (was === undefined && home.kind !== 'item')) tears.set(home, at + 1);
      return;
    }
  });
  return new Map([...tears].map(([container, block]) => [block, container]));
}

function endsWith(old: Block, now: Block): boolean {
  const [whole, tail] = [old, now].map(({ text, references }) =>
    wordsIn(text.trim() || (references[0]?.href ?? '')),
  );
  if (whole === undefined || tail === undefined || tail.trim() === '') return false;
  return whole === tail || (whole.endsWith(tail) && tail.trim().split(' ').length >= MIN_TAIL_WORDS);
}

function depthOf(container: Container | undefined, kinds?: readonly Container['kind'][]): number {
  let depth = 0;
  for (let at = container; at; at = at.parent) if (kinds?.includes(at.kind) ?? true) depth++;
  return depth;
}
