import { runAction } from '@docs-review/testkit/action';
import { corpusAnswers, hasCorpus, unpackCorpus } from '@docs-review/testkit/corpus';
import { githubForTest } from '@docs-review/testkit/github/for-test';
import { NO_LIMITS } from '@docs-review/testkit/github/rate-limits';
import { describe, expect, it } from 'vitest';

describe.skipIf(!hasCorpus)('auto-label on the corpus', () => {
  it('leaves each of the 181 pull requests with exactly its labels', async () => {
    const github = await githubForTest({ limits: NO_LIMITS });
    const pulls = corpusAnswers('pull-requests');
    const numbers = pulls.map(({ files }) => github.state.addPull({ files }).number);
    const inputs = { 'pr-number': numbers.join(',') };
    const result = await runAction('auto-label', { github, workspace: unpackCorpus('site'), inputs });
    expect(result).toMatchObject({ status: 0, warnings: [] });
    expect(numbers).toHaveLength(181);
    expect(numbers.map((number) => github.state.labelsOf(number))).toEqual(
      pulls.map(({ labels }) => labels.toSorted()),
    );
  });
});
