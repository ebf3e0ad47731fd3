import { basicCredentials } from '@docs-review/github/checkout';

type Environment = Record<string, string | undefined>;

/**
 * The action's inputs and state, the runner's own tokens and services, the files through which a step sets
 * variables and outputs for later steps, and the usual names of a GitHub token.
 */
const RUNNERS_OWN =
  /^(INPUT_.*|STATE_.*|ACTIONS_.*|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)|(GITHUB|GH)(_ENTERPRISE)?_TOKEN)$/i;
/** Git refuses to start when only some of these are set. */
const GIT_SETTINGS = /^GIT_CONFIG_(COUNT|KEY_\d+|VALUE_\d+)$/;

/** The job's environment for a pull request's code: without the runner's own, or any variable that holds a secret. */
export function buildEnvironment(
  env: Environment,
  token: string | undefined,
  headers: readonly string[],
): Environment {
  const secrets = [...(token ? [token, basicCredentials(token)] : []), ...headers];
  const holdsSecret = ([, value = '']: [string, string | undefined]): boolean =>
    secrets.some((secret) => value.includes(secret));
  const entries = Object.entries(env);
  const dropsGitSettings = entries.some((entry) => GIT_SETTINGS.test(entry[0]) && holdsSecret(entry));
  return Object.fromEntries(
    entries.filter(
      (entry) =>
        !RUNNERS_OWN.test(entry[0]) &&
        !holdsSecret(entry) &&
        !(dropsGitSettings && GIT_SETTINGS.test(entry[0])),
    ),
  );
}
