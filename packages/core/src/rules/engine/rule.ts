import type { RuleName } from '../../config/rule-names.ts';
import type { Ignored } from '../../page/rendered-page.ts';
import type { Cause, PlacedFault } from '../causes/cause.ts';
import type { RawFinding, Severity } from './finding.ts';
import type { Subjects } from './subjects.ts';

/** What a check returns. The runner adds the rule's name, and its severity unless the fault has its own. */
export interface Fault extends Omit<RawFinding, 'rule' | 'severity'> {
  severity?: Severity;
  /** The rules that the element around it has turned off. */
  ignored?: Ignored;
}

export interface Rule {
  /** The same as its file's name. */
  name: RuleName;
  /** What its findings usually have. */
  severity: Severity;
  /** Completes "Finds …" in the manual's table. */
  description: string;
  /** A function for each kind of subject that the rule looks at. */
  check: { [Kind in keyof Subjects]?: (subject: Subjects[Kind]) => Fault[] };
  /** Looks for the cause of a fault in a page's text, once that has been found in the source. */
  explain?: (fault: PlacedFault) => Cause | undefined;
}
