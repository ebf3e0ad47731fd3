import { runAction } from '@docs-review/github/runner/run-action';
import { autoLabel } from './auto-label.ts';

await runAction(autoLabel);
