import { runAction } from '@docs-review/github/runner/run-action';
import { labelSync } from './label-sync.ts';

await runAction(labelSync);
