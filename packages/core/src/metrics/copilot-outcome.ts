// GitHub gives Copilot's verdict only as prose, and has changed its layout more than once. So a pass needs
// words that are known to mean one: having no inline comments proves nothing.
import type { AttemptResult } from './attempt.ts';

export interface CopilotReview {
  /** As GitHub spells it: `COMMENTED`, `APPROVED`. */
  state: string;
  body: string;
  inlineComments: number;
}

const NOT_RUN = /^Copilot\b[^.\n]*(?:unable to|n[o'’]t able to|could ?n[o'’]t) review\b/im;

/** Tested against headings and the titles of folded sections, since an overview may quote any words. */
const FINDINGS_TITLE =
  /^(?:changes recommended|not ready to approve|suppressed comments|comments suppressed|previously missed|open \([1-9]|[1-9]\d* open )/i;
const APPROVING_TITLE = /^(?:approval recommended|ready to approve)$/i;
/** A verdict of another kind, or a section that counts something. */
const DOUBTFUL_TITLE = /^needs a closer look|\([1-9]\d*\)$|^[1-9]\d* /i;
const DOUBTFUL_VERDICT = /^#+ *(?:🟡|🔵|🟠|🔴)/mu;

const COUNTED_FINDINGS =
  /^[-* ]*(?:Findings|Comments generated):[* ]*[1-9]|^Copilot reviewed .* generated [1-9]|(?:Suppressed comments|Previously missed) \([1-9]/m;
const NO_COMMENTS = /^Copilot reviewed [1-9].* generated (?:no|0) (?:new )?comments?\.?\s*$/m;

export function readCopilotOutcome({ state, body, inlineComments }: CopilotReview): AttemptResult {
  if (inlineComments > 0 || state === 'CHANGES_REQUESTED') return 'findings';
  const titles = titlesIn(body);
  const hasTitle = (pattern: RegExp): boolean => titles.some((title) => pattern.test(title));
  if (hasTitle(FINDINGS_TITLE) || COUNTED_FINDINGS.test(body)) return 'findings';
  if (NOT_RUN.test(body)) return 'not-run';
  if (hasTitle(DOUBTFUL_TITLE) || DOUBTFUL_VERDICT.test(body)) return 'unreadable';
  return state === 'APPROVED' || hasTitle(APPROVING_TITLE) || NO_COMMENTS.test(body)
    ? 'passed'
    : 'unreadable';
}

/** Headings, summaries and lines that open in bold, without their markup or a leading emoji. */
function titlesIn(body: string): string[] {
  return [...body.matchAll(/^#+ (.*)|<summary>(.*?)<\/summary>|^\*\*(.*?)\*\*/gm)].map((match) =>
    (match[1] ?? match[2] ?? match[3] ?? '')
      .replace(/<[^<>]*>|\*/g, '')
      .replace(/^\W+/, '')
      .trim(),
  );
}
