import { runAction } from '@docs-review/github/runner/run-action';
import { nudgeStaleDrafts } from './nudge-stale-drafts.ts';

await runAction(nudgeStaleDrafts);
