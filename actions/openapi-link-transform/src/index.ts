import { runAction } from '@docs-review/github/runner/run-action';
import { openapiLinkTransform } from './openapi-link-transform.ts';

await runAction(openapiLinkTransform);
