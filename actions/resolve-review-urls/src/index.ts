import { runAction } from '@docs-review/github/runner/run-action';
import { resolveReviewUrls } from './resolve-review-urls.ts';

await runAction(resolveReviewUrls);
