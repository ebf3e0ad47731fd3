import { EVIDENCE, type PageFinding } from './evidence.ts';
import { DEEPEST_NESTING } from './html/read-page.ts';
import { ignores, type RenderedPage } from './html/rendered-page.ts';
import { isMissing, isSuccess, type Target } from './links/targets.ts';

/** A finding when there was no page at `url` to inspect. */
export function unreadPageFindings(target: Target, url: string): PageFinding[] {
  const message = whyUnread(target, url);
  if (message === undefined) return [];
  return [{ rule: 'page-error', severity: 'blocking', message, url, [EVIDENCE]: { kind: 'unread' } }];
}

export function emptyPageFindings({ hasBody, blocks, ignored }: RenderedPage, url: string): PageFinding[] {
  if (hasBody || url.endsWith('/404.html') || ignores(ignored, 'empty-page')) return [];
  const advice = 'Write its body, or check its source and its layout.';
  return [
    blocks.length === 0
      ? { rule: 'empty-page', severity: 'blocking', message: `The page has no content. ${advice}`, url }
      : { rule: 'empty-page', severity: 'warning', message: `The page has only a heading. ${advice}`, url },
  ];
}

function whyUnread(target: Target, url: string): string | undefined {
  const { status, problem, errorWording, isTooDeep } = target;
  const page = target.url === url ? 'The page' : `The page leads to ${target.url}, which`;
  const publish = 'Check that the build publishes it at this URL.';
  if (isTooDeep)
    return `${page} nests elements over ${DEEPEST_NESTING} deep, and was not inspected. Close its open tags.`;
  if (errorWording !== undefined) return `${page} answered ${status} but says "${errorWording}". ${publish}`;
  if (isMissing(target)) return `${page} answered ${status}. ${publish}`;
  if (status === 0) return `${page} could not be read: ${problem ?? 'there was no answer'}.`;
  return isSuccess(target)
    ? undefined
    : `${page} answered ${status}. Check that the site is up, and open to this run.`;
}
