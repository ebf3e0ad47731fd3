import type { Rule, Severity } from '../engine/finding.ts';

/** A page with more is broken as a whole, and a longer list helps nobody. */
export const MAX_FAULTS = 100;

/** A way in which text goes wrong. */
export interface FaultKind {
  rule: Rule;
  severity: Severity;
  message: string;
  /** What the source has where the fault starts, when that is not just the fault's first two characters. */
  marks?: readonly string[];
}

export interface Fault {
  kind: FaultKind;
  /** The index of its block, and its offsets in that block's text. */
  block: number;
  start: number;
  end: number;
}
