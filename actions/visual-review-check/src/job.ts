import type { Checkout } from '@docs-review/github/checkout';
import type { GitHub } from '@docs-review/github/client';
import type { PullRequest } from '@docs-review/github/pull-request';
import type { Inputs } from './inputs.ts';

/** What every part of the action works with. */
export interface Job {
  inputs: Inputs;
  github: GitHub;
  pull: PullRequest;
  checkout: Checkout;
}
