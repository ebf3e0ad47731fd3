import { browserFault, failedAssets, scriptErrors } from './browser/visits.ts';
import type { Rule } from './engine/rule.ts';

export const scriptError: Rule = {
  name: 'script-error',
  severity: 'warning',
  description: 'a script that throws or does not load',
  check: {
    browser: ({ visits }) => [
      ...visits.flatMap((visit) =>
        scriptErrors(visit).map((error) => ({
          ...browserFault('A script threw an error.', visit, [error]),
          excerpt: error,
        })),
      ),
      ...failedAssets(visits, 'script'),
    ],
  },
};
