import type { Finding } from '@docs-review/core/rules/engine/finding';
import { unpublishedFiles } from '@docs-review/core/impact/no-page';
import { mapChange, siteFindings } from '@docs-review/core/review/map-change';
import { InputError } from '@docs-review/core/input/input-error';
import type { Site } from '@docs-review/core/hugo/site';
import { pageLines, type Line } from '@docs-review/core/report/terminal';
import { count } from '@docs-review/core/text/plain';
import { CHANGE_FLAGS, readChange } from '../change-flags.ts';
import type { Command, Invocation } from '../command.ts';
import { FAIL_ON_FLAG, findingList, statusJudge } from '../findings.ts';
import { MAX_PAGES_FLAG, maxPagesOf } from '../page-list.ts';
import { warnOfSite } from '../site-notes.ts';
import { warn } from '../terminal.ts';
import { BASE_URL_FLAG, siteOf } from '../site-flags.ts';

interface Listing {
  json: { findings: Finding[] };
  lines: Line[];
}

export const command: Command = {
  flags: {
    ...CHANGE_FLAGS,
    all: { help: 'List every published page, in place of a change' },
    ...MAX_PAGES_FLAG,
    ...BASE_URL_FLAG,
    ...FAIL_ON_FLAG,
  },

  async run(invocation) {
    const judge = statusJudge(invocation);
    const site = siteOf(invocation);
    const listing = invocation.isSet('all')
      ? allPages(site, invocation)
      : await affectedPages(site, invocation);
    const json = { ...listing.json, ...warnOfSite(site, listing.json.findings) };
    for (const line of findingList(site.root, json.findings)) warn(line);
    return { json, lines: listing.lines, status: judge(listing.json.findings) };
  },
};

async function affectedPages(site: Site, invocation: Invocation): Promise<Listing> {
  const maxPages = maxPagesOf(invocation);
  const impact = await mapChange(site, await readChange(invocation), maxPages);
  return { json: impact, lines: pageLines(impact) };
}

function allPages(site: Site, invocation: Invocation): Listing {
  const clash = Object.keys(CHANGE_FLAGS).find((flag) => invocation.isSet(flag));
  if (clash !== undefined)
    throw new InputError(`--all lists the whole site, so it cannot go with --${clash}. Drop one.`);
  site.requireHugoSite();
  const [unpublished, findings] = [unpublishedFiles(site), siteFindings(site)];
  const all = site.pages().map(({ file, url, aliases }) => ({ file, url, aliases }));
  const [first] = unpublished;
  if (all.length === 0 && first)
    throw new InputError(
      `The site publishes no page. For example, ${first.file} has none because ${first.why}.`,
    );
  const pages = all.slice(0, (invocation.isSet('max-pages') && maxPagesOf(invocation)) || undefined);
  const json = { pages, total: all.length, removed: [], unpublished, findings };
  const shown = pages.length < all.length ? `${pages.length} of ` : '';
  return {
    json,
    lines: [
      ...pages.map(({ url, file }) => `${url}  ${file}`),
      `${shown}${count(all.length, 'published page')}.`,
    ],
  };
}
