import { describe, expect, it } from 'vitest';
import { DAY } from '../text/time.ts';
import { outcomeId, readCheckOutcome } from './check-outcome.ts';
import { readCopilotOutcome } from './copilot-outcome.ts';
import { visualFirstPass } from './merged-pull.ts';
import { computeMetrics } from './metrics.ts';
import { metricsLines } from './summary.ts';

describe("Copilot's review with no inline comments", () => {
  const COUNTED = 'Copilot reviewed 2 out of 2 changed files in this pull request and generated';
  const APPROVING = '<!-- ccr-overview-v2 -->\r\n\r\n### 🟢 Approval recommended\r\n\r\nFine.\r\n\r\n';
  const folded = (title) => `\n<details>\n<summary>${title}</summary>\n\nSomething.\n</details>`;

  it.each([
    ['passed', `## Pull request overview\n\n${COUNTED} no comments.`],
    ['passed', `${COUNTED} no new comments.${folded('Show a summary per file')}`],
    ['passed', `${APPROVING}**Findings:** None`],
    ['passed', `${APPROVING}Documents suppressed comments.\n- **Comments generated:** 0 new`],
    ['passed', `${APPROVING}**0 open findings**`],
    ['findings', `${COUNTED} no new comments.${folded('Suppressed comments (2)')}`],
    ['findings', `${COUNTED} no comments.${folded('Comments suppressed due to low confidence (1)')}`],
    ['findings', `${COUNTED} 3 comments.`],
    ['findings', APPROVING + folded('<strong>Previously missed (1)</strong>')],
    ['findings', APPROVING + folded('<strong>1 open finding</strong>')],
    ['findings', `${APPROVING}**Findings:** 1`],
    ['findings', '### 🟡 Changes recommended\n\n- **Comments generated:** 0'],
    ['not-run', 'Copilot was unable to review this pull request because there is no eligible user to bill.'],
    ['not-run', 'Copilot encountered an error and was unable to review this pull request.'],
    ['not-run', "Copilot wasn't able to review any files in this pull request."],
    ['unreadable', `### 🔵 Needs a closer look\n\n**Findings:** None\n\n${COUNTED} no comments.`],
    ['unreadable', APPROVING + folded('Worth a thought (2)')],
    [
      'unreadable',
      'Copilot reviewed 0 out of 2 changed files in this pull request and generated no comments.',
    ],
    ['unreadable', '## Pull request overview\n\nThe page now says "approval recommended".'],
    ['unreadable', ''],
  ])('is %s: %j', (result, body) => {
    expect(readCopilotOutcome({ state: 'COMMENTED', body, inlineComments: 0 })).toBe(result);
  });

  it('passes when it is an approval', () => {
    expect(readCopilotOutcome({ state: 'APPROVED', body: '', inlineComments: 0 })).toBe('passed');
  });
});

describe('a check run', () => {
  const finding = (severity) => ({ findings: [{ severity }] });

  it.each([
    ['passed', {}, 'neutral'],
    ['passed', finding('info'), 'success'],
    ['findings', finding('info'), 'failure'],
    ['findings', finding('warning'), 'success'],
    ['findings', { ...finding('blocking'), pages: [] }, 'skipped'],
    ['skipped', { pages: [] }, 'skipped'],
    ['not-run', { unavailable: 'timed out' }, 'neutral'],
    ['not-run', {}, 'cancelled'],
    ['not-run', {}, null],
  ])('records %s for %j, concluding %s', (result, review, conclusion) => {
    const externalId = outcomeId({ findings: [], pages: ['/'], ...review });
    expect(readCheckOutcome({ externalId, title: 'No faults in 1 page', conclusion })).toBe(result);
  });

  it.each([
    ['passed', 'No faults in 1 page'],
    ['passed', 'No new faults, 2 fixed in 1,200 pages'],
    ['passed', '2 new notices in 3 pages'],
    ['findings', '1 new blocking fault, 2 new warnings, 1 fixed in 5 pages'],
    ['findings', '1 warning, and no page to open'],
    ['skipped', 'No faults, and no page to open'],
    ['skipped', 'Skipped'],
    ['not-run', 'The preview was not ready'],
    ['not-run', 'Could not finish'],
    ['unreadable', 'No pages to open, 1 finding'],
    ['unreadable', 'No faults in 1 page, as far as we can tell'],
    ['unreadable', null],
  ])('of version 0.1 is %s by its title: %s', (result, title) => {
    expect(readCheckOutcome({ externalId: 'a-uuid', title, conclusion: 'success' })).toBe(result);
  });
});

/** Opened at time 10. */
const pull = (fields) => ({
  ...{ number: 1, labels: [], createdAt: 10, mergedAt: 100, copilotReviews: [], commits: [], cut: {} },
  ...fields,
});
const commit = (committedAt, startedAt, outcome) => ({
  committedAt,
  checks: [{ startedAt, externalId: `docs-review:${outcome}`, title: null, conclusion: 'neutral' }],
});

describe("Visual Review's first attempt", () => {
  const amended = [commit(49, 51, 'passed')];
  const forced = (replaced, isOnly = true) => ({ at: 50, isOnly, replaced });

  it.each([
    ['findings', 'was on a commit that was amended', amended, forced(commit(9, 11, 'findings'))],
    ['passed', 'followed a skipped run and an amendment', amended, forced(commit(9, 11, 'skipped'))],
    ['passed', 'came before a force push', [commit(9, 11, 'passed')], forced(commit(20, 21, 'findings'))],
    ['unknown', 'may be below the head that was replaced', amended, forced(commit(20, 21, 'passed'))],
    ['unknown', 'may be between two force pushes', amended, forced(commit(9, 11, 'skipped'), false)],
    ['unknown', 'may be on a commit that is gone', amended, forced(undefined)],
    ['passed', "followed another pull request's", [commit(1, 2, 'findings'), ...amended], undefined],
    ['unknown', 'cannot be read, though the next passed', [commit(9, 11, 'new-word'), ...amended], undefined],
    ['notReviewed', 'never came', [], forced(undefined)],
  ])('is %s when it %s', (expected, _, commits, forcePush) => {
    expect(visualFirstPass(pull({ commits, forcePush }))).toBe(expected);
  });

  it('is unknown when it may be among what was not read', () => {
    expect(visualFirstPass(pull({ cut: { commits: true } }))).toBe('unknown');
    expect(visualFirstPass(pull({ commits: amended, cut: { checks: true } }))).toBe('unknown');
    expect(visualFirstPass(pull({ commits: amended, cut: { commits: true } }))).toBe('passed');
  });
});

it('has a row for every week from Monday to Sunday, and never rounds a share up to 100%', () => {
  const monday = Date.parse('2026-03-09T00:00:00Z');
  const merged = (mergedAt, outcome) => pull({ mergedAt, commits: [commit(9, 11, outcome)] });
  const pulls = [merged(monday - 1, 'findings'), ...Array(300).fill(merged(monday, 'passed'))];
  const metrics = computeMetrics(pulls, { since: monday - 2 * DAY, until: monday + 8 * DAY });
  expect(metrics.weeks.map(({ week, visualReview }) => [week, visualReview.rate])).toEqual([
    ['2026-03-02', 0],
    ['2026-03-09', 1],
    ['2026-03-16', null],
  ]);
  expect(metricsLines(metrics)).toContainEqual(expect.stringMatching(/^Visual Review +99% +300 +1 +0 +0$/));
});
