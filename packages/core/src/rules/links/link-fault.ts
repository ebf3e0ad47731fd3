import type { Link } from '../../links/link.ts';
import { collapseWhitespace, count } from '../../text/plain.ts';
import type { Severity } from '../engine/finding.ts';
import type { Fault } from '../engine/rule.ts';
import type { LinkSubject, StraysSubject } from '../engine/subjects.ts';

const MAX_SHOWN = 5;
const GENERATED_KEY = '"generated" in .github/docs-review.yml';

/** A link in a menu is seldom the change's doing, and one in a spec was judged without a build, so both only warn. */
export function linkFault(
  { link, verdict }: LinkSubject,
  ...sentences: (string | false | undefined)[]
): Fault {
  const { origin, kind, href, address, url, pages, text = '', occurrence = 0, ignored, place } = link;
  const where = origin === 'menu' && 'It is outside the main content, as in a menu or a footer.';
  return {
    ...((origin === 'menu' || origin === 'spec') && { severity: 'warning' }),
    message: [sentences[0], where, ...sentences.slice(1)].filter(Boolean).join(' '),
    ...(url !== undefined && { url }),
    ...(pages && { pages }),
    ...place,
    link: href,
    ignored,
    ...(verdict.isCertain && { correction: verdict.suggestion }),
    ...(place === undefined && {
      excerpt: `${kind === 'image' ? '!' : ''}[${collapseWhitespace(text)}](${href})`,
    }),
    ...(origin !== 'spec' && {
      evidence: {
        kind: 'link',
        href,
        target: address ? `${address.path}#${address.fragment}` : `${href}#`,
        address,
        text,
        occurrence,
        inMenu: origin === 'menu',
      },
    }),
  };
}

/** The fault of a link or an image that leads nowhere, if it does. `noun` starts a sentence about its path. */
export function deadEnd(subject: LinkSubject, noun: string, advice: string): Fault[] {
  const { link, verdict, brokenBy } = subject;
  const { status, destination, suggestion } = verdict;
  const path = link.origin === 'spec' ? link.href : link.address?.path;
  const guess = suggestion && `Did you mean ${suggestion}?`;
  const fault = (...sentences: (string | false | undefined)[]): Fault[] => [linkFault(subject, ...sentences)];

  if (status === 'empty')
    return fault('The address is empty. Fill it in, or check the shortcode that gives it.');
  if (status === 'loop') return fault(`${path} redirects in a circle. Correct its aliases or redirects.`);
  if (status === 'no-prefix')
    return fault(`${path} lacks the site's path prefix. Write ${suggestion}, or use relref.`);
  if (status !== 'missing') return [];
  if (link.origin === 'source' && !destination?.via) {
    const replacement = guess ?? 'Link to the page that replaces it.';
    return fault(`This links to ${path}, which the change removes.`, replacement);
  }
  const blame = brokenBy && `The change to ${brokenBy} broke it.`;
  if (destination?.unpublished) {
    const { file, why } = destination.unpublished;
    return fault(`${path} leads to ${file}, which is not published (${why}).`, blame, guess);
  }
  if (destination?.via) {
    const problem = `${path} redirects to ${destination.url}, which does not exist.`;
    return fault(problem, blame, 'Correct the link or the redirect.');
  }
  if (destination?.unbuiltReference) {
    const hint = `If your full build makes it from the specs, list ${destination.unbuiltReference}** under ${GENERATED_KEY}.`;
    return fault(`${noun}${path} does not exist.`, hint);
  }
  if (link.origin !== 'spec') return fault(`${noun}${path} does not exist.`, guess ?? advice);
  // A page that is missing has usually moved, but a file is often made by the build.
  const hint = !blame && /\.\w+$/.test(link.href) && `If the build makes it, list it under ${GENERATED_KEY}.`;
  return fault(`${path} leads to no page or file.`, blame, guess ?? hint);
}

export function residueFault(subject: LinkSubject): Fault {
  const problem = 'The address holds a shortcode or template output that did not resolve.';
  return linkFault(subject, problem, 'Correct it, or write it out.');
}

/** The cause is how the preview is built and no one page, so each kind of address gets one fault for the whole run. */
export function missedPrefix(
  { base, links }: StraysSubject,
  isOfKind: (link: Link) => boolean,
  severity: Severity,
  ...nouns: [one: string, many?: string]
): Fault[] {
  const missed = links.filter(isOfKind);
  const hrefs = [...new Set(missed.map(({ href }) => href))];
  const pages = [...new Set(missed.flatMap(({ url }) => url ?? []))];
  if (hrefs.length === 0) return [];
  return [
    {
      severity,
      message: `The path prefix ${base.pathname} is missing from ${count(hrefs.length, ...nouns)}. Build with this prefix in baseURL, and use relURL in layouts or canonifyURLs.`,
      url: pages[0],
      ...(pages.length > 1 && { pages }),
      link: hrefs[0],
      excerpt: hrefs.slice(0, MAX_SHOWN).join(', ') + (hrefs.length > MAX_SHOWN ? ', …' : ''),
      evidence: { kind: 'prefix', hrefs },
    },
  ];
}
