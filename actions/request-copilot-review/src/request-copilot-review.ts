import { messageOf } from '@docs-review/core/input/input-error';
import { markdownText } from '@docs-review/core/text/markdown';
import { hasStatus } from '@docs-review/github/errors';
import { readPullRequest } from '@docs-review/github/pull-request';
import { COPILOT, requestReview, reviewerLogin, WHEN } from '@docs-review/github/review-request';
import { actionGitHub, pullRequestNumber } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';

const ENABLE_COPILOT =
  'Enable Copilot code review for the repository, and set the "token" input to the token of a user who has Copilot. Or add a repository ruleset that requests the review, which needs no workflow.';
const CHECK_ACCESS = 'Check that the reviewer has access to the repository, and is not the author.';

interface RequestOutcome {
  requested: boolean;
  message: string;
}

/** The review is a help and not a gate, so whatever goes wrong is a warning. */
export async function requestCopilotReview(): Promise<void> {
  const login = reviewerLogin(input.text('reviewer') ?? COPILOT);
  const [name, fix] = login === COPILOT ? ['Copilot', ENABLE_COPILOT] : [login, CHECK_ACCESS];

  const { requested, message } = await ask(login, name, fix).catch((error: unknown): RequestOutcome => {
    const advice = hasStatus(error, 403, 422) ? ` ${fix}` : '';
    return { requested: false, message: `Could not ask ${name} for a review. ${messageOf(error)}${advice}` };
  });
  (requested ? log.info : log.warning)(message);
  setOutputs({ requested });
  await writeSummary(`### Code review\n\n${markdownText(message)}`);
}

async function ask(login: string, name: string, fix: string): Promise<RequestOutcome> {
  const when = input.choice('when', WHEN, 'every-commit');
  const github = actionGitHub();
  const pull = await readPullRequest(github, pullRequestNumber());
  const result = await requestReview(github, pull, { login, when });
  const messages = {
    requested: `${name} was asked to review #${pull.number}.`,
    pending: `${name} has already been asked to review #${pull.number}, and has not answered yet.`,
    reviewed: `${name} has already reviewed ${when === 'once' ? '' : 'this commit of '}#${pull.number}.`,
    ignored: `GitHub accepted the request for ${name} to review #${pull.number}, but did not act on it. ${fix}`,
  };
  return { requested: result !== 'ignored', message: messages[result] };
}
