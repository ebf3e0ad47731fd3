import { isMissing, isSuccess, type Target } from '../links/targets.ts';
import { MAX_NESTING } from '../page/page-builder.ts';
import type { Rule } from './engine/rule.ts';

export const pageError: Rule = {
  name: 'page-error',
  severity: 'blocking',
  description: 'a page that is missing, or is an error page',
  check: {
    answer({ url, target }) {
      const message = whyUnread(target, url);
      return message === undefined ? [] : [{ message, evidence: { kind: 'unread' } }];
    },
  },
};

function whyUnread(target: Target, url: string): string | undefined {
  const { status, problem, errorWording, isTooDeep } = target;
  const page = target.url === url ? 'The page' : `The page leads to ${target.url}, which`;
  const publish = 'Check that the build publishes it at this URL.';
  if (isTooDeep)
    return `${page} nests elements over ${MAX_NESTING} deep, and was not inspected. Close its open tags.`;
  if (errorWording !== undefined) return `${page} answered ${status} but says "${errorWording}". ${publish}`;
  if (isMissing(target)) return `${page} answered ${status}. ${publish}`;
  if (status === 0) return `${page} could not be read: ${problem ?? 'there was no answer'}.`;
  return isSuccess(target)
    ? undefined
    : `${page} answered ${status}. Check that the site is up, and open to this run.`;
}
