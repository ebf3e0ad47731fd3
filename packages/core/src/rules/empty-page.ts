import type { Severity } from './engine/finding.ts';
import type { Site } from '../hugo/site.ts';
import { EVIDENCE, type PageFinding } from './engine/evidence.ts';
import { MAX_NESTING } from '../page/read-page.ts';
import { ignores, type RenderedPage } from '../page/rendered-page.ts';
import { isMissing, isSuccess, type Target } from '../links/targets.ts';

/** Hugo makes these whether or not there is anything to put in them. */
const HUGOS_OWN = /\/(?:tags\/|categories\/|404\.html)$/;

/** A finding when there was no page at `url` to inspect. */
export function unreadPageFindings(target: Target, url: string): PageFinding[] {
  const message = whyUnread(target, url);
  if (message === undefined) return [];
  return [{ rule: 'page-error', severity: 'blocking', message, url, [EVIDENCE]: { kind: 'unread' } }];
}

export function emptyPageFindings(page: RenderedPage, url: string, site: Site): PageFinding[] {
  if (page.hasBody || ignores(page.ignored, 'empty-page')) return [];
  const finding = (severity: Severity, problem: string): PageFinding[] => [
    {
      rule: 'empty-page',
      severity,
      message: `${problem} Write its body, or check its source and its layout.`,
      url,
    },
  ];
  if (page.blocks.length === 0) return finding('blocking', 'The page has no content.');
  const isUnasked = HUGOS_OWN.test(url) || site.targetAt(url)?.kind === 'list';
  return isUnasked ? [] : finding('warning', 'The page has only a heading.');
}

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
