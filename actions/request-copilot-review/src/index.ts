import { runAction } from '@docs-review/github/runner/run-action';
import { requestCopilotReview } from './request-copilot-review.ts';

await runAction(requestCopilotReview);
