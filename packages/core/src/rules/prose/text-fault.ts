import { collapseWhitespace, detached } from '../../text/plain.ts';
import type { TextEvidence } from '../engine/evidence.ts';
import type { Fault } from '../engine/rule.ts';
import type { PageSubject } from '../engine/subjects.ts';
import { excerptOf, surroundings } from './excerpt.ts';
import type { Span } from './prose.ts';

/** Stands for the page's title where a block's index is wanted. */
export const TITLE = -1;
const MAX_FAULT_LENGTH = 80;

/** A way in which text goes wrong. */
export interface FaultKind
  extends Pick<Fault, 'message' | 'severity'>, Pick<TextEvidence, 'symptom' | 'needsCause' | 'onlyIfNew'> {
  /** What the source has where the fault starts, when that is not just the fault's first two characters. */
  marks?: readonly string[];
}

/** A fault in a page's text, with the evidence that finds its source line. */
export function textFault(
  { page, pathOf }: PageSubject,
  kind: FaultKind,
  span: Span,
  more?: Partial<TextEvidence>,
): Fault {
  const { block, start, end } = span;
  const [blocks, index] = block === TITLE ? [[{ text: page.title }], 0] : [page.blocks, block];
  const text = blocks[index]?.text ?? '';
  const { lastLink, language, ignored = page.ignored } = page.blocks[block] ?? {};
  const shown = collapseWhitespace(text.slice(start, Math.min(end, start + MAX_FAULT_LENGTH)));
  return {
    message: kind.message,
    ...(kind.severity && { severity: kind.severity }),
    excerpt: excerptOf(text, start, end),
    ignored,
    evidence: {
      kind: 'text',
      span,
      marks: kind.marks ?? [detached(shown.slice(0, 2))],
      fault: shown,
      ...surroundings(blocks, index, start),
      isInCodeBlock: language !== undefined,
      listed: lastLink === undefined ? undefined : pathOf(lastLink),
      symptom: kind.symptom,
      needsCause: kind.needsCause,
      onlyIfNew: kind.onlyIfNew,
      ...more,
    },
  };
}

/** A fault that has no mark of its own, such as a block in the wrong place. It is found in the source by its words. */
export function blockFault(
  subject: PageSubject,
  kind: FaultKind,
  block: number,
  more?: Partial<TextEvidence>,
): Fault {
  const { text = '', references = [] } = subject.page.blocks[block] ?? {};
  const word = /[\p{L}\p{N}]{1,20}/u.exec(text);
  const marks = word ? [detached(word[0]), '{{'] : ['![', '<img', '{{'];
  const start = word?.index ?? 0;
  const fault = textFault(
    subject,
    { ...kind, marks },
    { block, start, end: start },
    {
      fault: collapseWhitespace(text.slice(0, MAX_FAULT_LENGTH)),
      ...more,
    },
  );
  return word ? fault : { ...fault, excerpt: references[0]?.href };
}
