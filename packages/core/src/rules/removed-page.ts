import { count } from '../text/plain.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { LostPage } from './engine/subjects.ts';

const MAX_NAMED = 3;

export const removedPage: Rule = {
  name: 'removed-page',
  severity: 'warning',
  description: 'a URL that a change takes away',
  check: {
    removal: ({ url, movedTo }) => [
      {
        message: `${url} is gone, and no alias or redirect keeps it. Redirect it to ${movedTo ?? 'the page that replaces it'}.`,
      },
    ],
    map: ({ site, lost }) =>
      // A file that is gone has no line to annotate.
      lost.map((page) => ({ ...lostUrl(page), file: site.content.has(page.file) ? page.file : undefined })),
  },
};

function lostUrl({ url, why, links }: LostPage): Fault {
  const linking = [...new Set(links.flatMap(({ link }) => link.pages ?? []))];
  const named = `${linking.slice(0, MAX_NAMED).join(', ')}${linking.length > MAX_NAMED ? ' and others' : ''}`;
  const still =
    linking.length === 0 ? '' : ` It is still linked from ${count(linking.length, 'page')}: ${named}.`;
  const advice = 'Add it to the aliases of the page that replaces it.';
  return { message: `${url} is gone (${why}) and no alias or redirect keeps it. ${advice}${still}`, url };
}
