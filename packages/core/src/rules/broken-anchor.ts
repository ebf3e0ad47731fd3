import { decodePath } from '../text/urls.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { LinkSubject } from './engine/subjects.ts';
import { linkFault } from './links/link-fault.ts';

export const brokenAnchor: Rule = {
  name: 'broken-anchor',
  severity: 'warning',
  description: 'a link to a missing heading',
  check: { link: (subject) => (subject.verdict.status === 'no-anchor' ? [missingAnchor(subject)] : []) },
};

function missingAnchor(subject: LinkSubject): Fault {
  const { link, verdict, brokenBy } = subject;
  const { destination, suggestion } = verdict;
  if (link.origin === 'spec') {
    return linkFault(
      subject,
      `${link.href} names no heading or id on ${destination?.url}.`,
      brokenBy && `The change to ${brokenBy} broke it.`,
      suggestion && `Did you mean ${suggestion}?`,
    );
  }
  const name = decodePath(link.address?.fragment ?? '');
  const advice = suggestion
    ? `Did you mean ${suggestion.slice(suggestion.indexOf('#'))}?`
    : verdict.isOnOwnPage
      ? `This page has it, so link to #${name} alone. If you did, a template adds the wrong page: have it use .Page.RenderString in place of markdownify.`
      : 'Link to a heading that is there, or give the heading this id.';
  return linkFault(subject, `${destination?.url} has no anchor #${name}.`, advice);
}
