import type { Cause, PlacedFault } from './causes/cause.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { blockFault, type FaultKind } from './prose/text-fault.ts';
import { tornContainers } from './shape/torn-containers.ts';
import { isBlank } from './source/markdown-file.ts';

const LEFT_CALLOUT: FaultKind = {
  message:
    'This text was inside the callout above, and is now outside it. Move it back in, unless that was meant.',
};
/** Writers often end a plain quotation sooner on purpose. */
const LEFT_QUOTATION: FaultKind = { ...LEFT_CALLOUT, severity: 'info' };
const AFTER_EMPTY_CALLOUT: FaultKind = { ...LEFT_CALLOUT, needsCause: true, onlyIfNew: true };
/** A stray `>` cuts a callout into several pieces, this close together. */
const MAX_BLOCKS_APART = 3;

export const brokenCallout: Rule = {
  name: 'broken-callout',
  severity: 'warning',
  description: 'text that a change left outside its callout or quotation',
  check: { page: textOutside },
  explain: missingMark,
};

function textOutside(subject: PageSubject): Fault[] {
  // The rest of a callout can end up in a plain quotation, and so can its start.
  const torn = new Map([
    ...tornContainers(subject, ['callout', 'quote', 'details']),
    ...tornContainers(subject, ['callout', 'details']),
  ]);
  const faults = [...torn].map(([block, { kind }]) =>
    blockFault(subject, kind === 'quote' ? LEFT_QUOTATION : LEFT_CALLOUT, block),
  );
  let last = -Infinity;
  subject.page.blocks.forEach(({ followsEmptyCallout }, block) => {
    const isKnown = torn.has(block) || block - last <= MAX_BLOCKS_APART;
    if (followsEmptyCallout && !isKnown) faults.push(blockFault(subject, AFTER_EMPTY_CALLOUT, block));
    if (followsEmptyCallout || torn.has(block)) last = block;
  });
  return faults;
}

function missingMark({ source, offset, evidence }: PlacedFault): Cause | undefined {
  const line = source.lineAt(source.fenceAt(offset)?.start ?? offset);
  for (const above of source.above(line)) {
    if (/^\s*>/.test(above.text)) {
      const message =
        'This text is outside the callout above. Start each of its lines with ">", and the blank lines between too.';
      return { message, offset: line.start };
    }
    if (isBlank(above)) continue;
    const call = source.callAt(above.start + above.text.trimEnd().length - 1);
    if (call === undefined || call.form === 'opening' || evidence.needsCause) return undefined;
    const message = `The "${call.name}" shortcode ends here, before text that used to be inside it. Move its end tag below that text, unless that was meant.`;
    return { message, offset: call.start };
  }
  return undefined;
}
