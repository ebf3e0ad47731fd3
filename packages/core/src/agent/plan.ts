import { findLabel, WAITING_LABELS } from '../labels/label-pattern.ts';
import { sameLabel } from '../labels/taxonomy/label.ts';

/** It has no title and no body, so that neither can reach the agent's instructions. */
export interface Candidate {
  number: number;
  isPullRequest: boolean;
  isOpen: boolean;
  labels: string[];
  assignees: string[];
  /** Who is known to have added the label that makes it ready. */
  labellers: { login: string; canWrite: boolean }[];
}

export interface Obstacle {
  reason: 'pull-request' | 'closed' | 'not-labelled' | 'already-assigned' | 'waiting' | 'no-write-access';
  /** Plain text that follows "because". */
  why: string;
}

/** What keeps an issue from the agent. Undefined when nothing does. */
export function findObstacle(issue: Candidate, label: string): Obstacle | undefined {
  const { labels, assignees, labellers } = issue;
  if (issue.isPullRequest) return { reason: 'pull-request', why: 'it is a pull request' };
  if (!issue.isOpen) return { reason: 'closed', why: 'it is closed' };
  if (!labels.some((name) => sameLabel(name, label)))
    return { reason: 'not-labelled', why: `it does not have the label ${label}` };
  if (assignees.length > 0)
    return { reason: 'already-assigned', why: `it is already assigned to ${assignees.join(', ')}` };
  const waiting = findLabel(labels, [WAITING_LABELS]);
  if (waiting !== undefined) return { reason: 'waiting', why: `it has the label ${waiting}` };

  // The stored token lends its owner's rights, and triage access or an issue form is enough to add a label.
  const outsider = labellers.find(({ canWrite }) => !canWrite);
  if (labellers.length > 0 && !outsider) return undefined;
  const problem = outsider
    ? `${outsider.login}, who added ${label}, is not a person with write access`
    : `GitHub does not say who added ${label}`;
  const fix = 'Somebody who has write access can remove the label and add it again';
  return { reason: 'no-write-access', why: `${problem}. ${fix}` };
}
