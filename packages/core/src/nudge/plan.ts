import { findLabel } from '../labels/label-pattern.ts';
import { DAY } from '../text/time.ts';

/** Opens each nudge. It is how a later run, which has no other memory, knows one. */
export const NUDGE_MARKER = '<!-- docs-review:nudge -->';

export const DEFAULT_MESSAGE =
  '{author}, this draft has had no activity for {days} days. If it is ready, mark it ready for review. ' +
  'If it is waiting for somebody, say who. If it is no longer needed, you can close it.';

/** Times are in milliseconds. */
export interface Draft {
  number: number;
  title: string;
  url: string;
  labels: string[];
  locked: boolean;
  /** The author, or the assignees of a draft that a bot opened. Never a bot: a mention can set one to work. */
  people: string[];
  createdAt: number;
  /** When a person pushed, commented, reviewed, reopened it or made it a draft. */
  activity: number[];
  /** Whether `activity` has the times of its pushes, once they have been asked for. */
  pushes?: 'read' | 'hidden';
  nudgedAt?: number;
}

export interface NudgeOptions {
  now: number;
  days: number;
  exemptLabels: string[];
  maxNudges: number;
  message: string;
}

export type NudgeDecision =
  | { status: 'nudge'; comment: string }
  | { status: 'exempt'; label: string }
  | { status: 'nudged-before' | 'locked' | 'nobody' | 'over-limit' };

export type StaleDraft<Listed extends Draft = Draft> = { draft: Listed; quietDays: number } & NudgeDecision;

/** The drafts that have been quiet for too long, the longest first, and what to do about each. */
export function planNudges<Listed extends Draft>(
  drafts: readonly Listed[],
  options: NudgeOptions,
): StaleDraft<Listed>[] {
  const { now, days, exemptLabels, message } = options;
  let room = options.maxNudges;
  const decide = (draft: Draft, quietSince: number, quietDays: number): NudgeDecision => {
    const label = findLabel(draft.labels, exemptLabels);
    if (label !== undefined) return { status: 'exempt', label };
    if (draft.nudgedAt !== undefined && draft.nudgedAt >= quietSince) return { status: 'nudged-before' };
    if (draft.locked) return { status: 'locked' };
    if (draft.people.length === 0) return { status: 'nobody' };
    if (room-- <= 0) return { status: 'over-limit' };
    return { status: 'nudge', comment: nudgeComment(message, draft.people, quietDays) };
  };
  return drafts
    .map((draft) => ({ draft, since: lastActivity(draft, now) }))
    .filter(({ since }) => now - since > days * DAY)
    .sort((a, b) => a.since - b.since || a.draft.number - b.draft.number)
    .map(({ draft, since }) => {
      const quietDays = Math.floor((now - since) / DAY);
      return { draft, quietDays, ...decide(draft, since, quietDays) };
    });
}

/** A commit is dated by its author's clock. One that is far ahead must not keep a draft fresh for years. */
function lastActivity({ createdAt, activity }: Draft, now: number): number {
  return activity.reduce((last, time) => (time > last && time < now + DAY ? time : last), createdAt);
}

function nudgeComment(message: string, people: string[], quietDays: number): string {
  const mentions = people.map((login) => `@${login}`).join(' ');
  const addressed = message.includes('{author}') ? message : `{author} ${message}`;
  // "@{author}" is an easy thing to write.
  const text = addressed.replace(/@?\{author\}/g, () => mentions).replaceAll('{days}', String(quietDays));
  return `${NUDGE_MARKER}\n${text}`;
}
