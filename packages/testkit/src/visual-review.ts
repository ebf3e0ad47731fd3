import { runAction, type ActionOptions, type ActionResult } from './action.ts';
import { builtSite, HEAD } from './built-site.ts';
import { folderWith, type Files } from './files.ts';
import { githubForTest } from './github/for-test.ts';
import { checkRuns, type StoredCheckRun } from './github/routes/check-runs.ts';
import type { LoopbackGitHub } from './github/server.ts';
import { pullRequestEvent } from './github/webhooks.ts';
import { previewForTest } from './preview-for-test.ts';
import type { PreviewServer } from './preview-server.ts';

export interface ReviewedPull extends ActionResult {
  /** The newest check run. */
  check: StoredCheckRun | undefined;
  /** Its summary and its text. */
  markdown: string;
}

export interface VisualReviewScene {
  github: LoopbackGitHub;
  preview: PreviewServer;
  workspace: string;
  /** Runs visual-review-check. `inputs` go over ones that review /guide/ on the preview. */
  run(inputs?: ActionOptions['inputs'], options?: ActionOptions): Promise<ReviewedPull>;
}

/** Pull request 7 of a one-page site, with its preview up under /pr-preview/pr-7/. */
export async function visualReviewScene(
  built: Files = builtSite(),
  sources: Files = {},
  changed: string[] = ['content/guide.md'],
): Promise<VisualReviewScene> {
  const github = await githubForTest();
  github.state.addPull({ number: 7, head: { sha: HEAD, ref: 'topic' }, files: changed });
  const preview = await previewForTest(built, { prefix: '/pr-preview/pr-7' });
  const guide = '---\ntitle: Install\n---\n\nInstall the agent on each host.\n';
  const workspace = folderWith({ 'hugo.toml': 'title = "Docs"\n', 'content/guide.md': guide, ...sources });
  const usual = {
    urls: JSON.stringify([{ file: 'content/guide.md', url: '/guide/' }]),
    'preview-url': `${preview.origin}/pr-preview/pr-{pr}/`,
    timeout: 60,
    interval: 0.05,
  };

  async function run(inputs = {}, options: ActionOptions = {}): Promise<ReviewedPull> {
    const event = pullRequestEvent(github.state, 7);
    const job = { github, workspace, event, ...options, inputs: { ...usual, ...inputs } };
    const result = await runAction('visual-review-check', job);
    const check = checkRuns(github.state).at(-1);
    return { ...result, check, markdown: `${check?.output.summary}\n\n${check?.output.text ?? ''}` };
  }
  return { github, preview, workspace, run };
}
