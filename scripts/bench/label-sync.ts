import { runCommand } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import { NO_LIMITS, WORKFLOW_LIMITS } from '@docs-review/testkit/github/rate-limits';
import { LoopbackGitHub } from '@docs-review/testkit/github/server';
import { seedOldLabels, shippedLabelFiles } from '@docs-review/testkit/label-migration';
import type { Figure } from './measure.ts';

/** Reading must leave most of an hour's quota for writing, or a large migration would never end. */
const MAX_READS = WORKFLOW_LIMITS.requestsAnHour / 10;

/** The requests that each mode takes for the shipped migration, on the loopback GitHub with 5,000 items. */
export async function measure(): Promise<Figure[]> {
  const github = await LoopbackGitHub.start({ limits: NO_LIMITS });
  const options = { cwd: folderWith(shippedLabelFiles()), env: github.env };
  seedOldLabels(github.state, 5000);
  const figures: Figure[] = [];
  try {
    for (const mode of ['plan', 'sync', 'migrate', 'delete', 'restore']) {
      github.requests.length = 0;
      const { status, stderr } = await runCommand(['sync-labels', mode, '--confirm', 'acme/docs'], options);
      if (status !== 0) throw new Error(`${mode} failed: ${stderr}`);
      const reads = github.requests.length - github.writes.length;
      figures.push({
        name: `Requests of sync-labels ${mode}, 5,000 items`,
        measured: `${reads} reads, ${github.writes.length} writes`,
        target: `at most ${MAX_READS} reads`,
        met: reads <= MAX_READS,
      });
    }
  } finally {
    await github.close();
  }
  return figures;
}
