import { runAction } from '@docs-review/github/runner/run-action';
import { reviewMetrics } from './review-metrics.ts';

await runAction(reviewMetrics);
