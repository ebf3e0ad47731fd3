import { LIMITS } from '../input/limits.ts';
import type { Destination } from '../links/destination.ts';
import { count } from '../text/plain.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { Subjects } from './engine/subjects.ts';

const MAX_SHOWN = 5;

export const pageError: Rule = {
  name: 'page-error',
  severity: 'blocking',
  description: 'a page that is missing, or is an error page',
  check: {
    answer({ url, destination }) {
      const message = whyUnread(destination, url);
      return message === undefined ? [] : [{ message, evidence: { kind: 'unread' } }];
    },
    // Silence would pass for "all links work".
    unanswered: (subject) => [unanswered(subject)],
    linksCut({ cut }) {
      const limit = `the page is over the limit of ${count(LIMITS.pageLinks, 'link')}`;
      const message = `${count(cut, 'link')} could not be checked, because ${limit}. Menus, repeats and anchors were left out first.`;
      return [{ severity: 'info', message, evidence: { kind: 'unchecked' } }];
    },
  },
};

function whyUnread(destination: Destination, url: string): string | undefined {
  const { state, status = 0, problem, errorWording } = destination;
  const page = destination.via === undefined ? 'The page' : `The page leads to ${destination.url}, which`;
  const publish = `Check that the build publishes it at ${destination.via ? 'that' : 'this'} URL.`;
  if (state === 'found') return problem && `${page} ${problem}, and was not inspected. Close its open tags.`;
  if (state === 'loop') return `The page could not be read: the aliases at ${url} lead in a circle.`;
  if (errorWording !== undefined) return `${page} answered ${status} but says "${errorWording}". ${publish}`;
  if (state === 'missing') return `${page} answered ${status}. ${publish}`;
  if (status === 0) return `${page} could not be read: ${problem ?? 'there was no answer'}.`;
  // A page may send its reader to another site, but a server that does so is asking for a sign-in.
  return status < 300
    ? undefined
    : `${page} answered ${status}. Check that the site is up, and open to this run.`;
}

function unanswered({ links }: Subjects['unanswered']): Fault {
  const paths = [...new Set(links.map(({ link }) => link.address?.path))];
  const problem = links.map(({ verdict }) => verdict.destination?.problem).find(Boolean);
  const why = problem === undefined ? '. Run again to check' : `: ${problem}`;
  return {
    severity: 'info',
    message: `${count(paths.length, 'link')} could not be checked, because the site gave no clear answer${why}.`,
    excerpt: paths.slice(0, MAX_SHOWN).join(', '),
    evidence: { kind: 'unchecked' },
  };
}
