import { runAction } from '@docs-review/github/runner/run-action';
import { handToAgent } from './assign-agent.ts';

await runAction(handToAgent);
