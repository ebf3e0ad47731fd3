import { onTestFinished } from 'vitest';
import { LoopbackGitHub, type GitHubOptions } from './server.ts';

/** A loopback GitHub that closes with the test, and fails it if anything departed from GitHub's description. */
export async function githubForTest(options?: GitHubOptions): Promise<LoopbackGitHub> {
  const github = await LoopbackGitHub.start(options);
  onTestFinished(() => github.close());
  return github;
}
