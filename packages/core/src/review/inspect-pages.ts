import type { RuleName } from '../config/rule-names.ts';
import type { Site } from '../hugo/site.ts';
import { BuiltSite, type FactReader } from '../links/built-site.ts';
import type { PageSource } from '../page/page-source.ts';
import { readPage } from '../page/read-page.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
import { parseSelector } from '../text/selector.ts';
import { checkBarePages } from './check-bare-pages.ts';
import { checkLinks } from './check-links.ts';
import { pageDigester, type PageDigest } from './digest-page.ts';

/** Pages that have been read, by URL. */
export type ReadPages = Map<string, { servedAt: string; digest: PageDigest }>;

export interface InspectOptions {
  /** These are not requested again. */
  known?: ReadPages;
  /** Of the same source, for a caller that has more to ask of it afterwards. */
  answers?: BuiltSite;
  /** May be a folder with no Hugo site and no products. */
  site: Site;
  /** Rules that are off for this run, besides those in the settings. */
  skip?: readonly RuleName[];
  /** Called as each page is done. Links are checked after the last. */
  onProgress?: (done: number, total: number) => void;
}

/** The faults that the pages show, in the order of `urls`. `traceFindings` gives them their files and lines. */
export async function inspectPages(
  source: PageSource,
  urls: readonly string[],
  { site, skip, known, answers = new BuiltSite(source, site), onProgress }: InspectOptions,
): Promise<RawFinding[]> {
  const runner = new RuleRunner(site.config, skip);
  for (const [url, { servedAt, digest }] of known ?? []) answers.know(url, servedAt, digest.facts);
  const digest = pageDigester(site, source.base, runner);
  const { content } = site.config.inspect;
  const selector = content === undefined ? undefined : parseSelector(content);
  const pages = new Map<string, Omit<PageDigest, 'facts'>>(
    urls.map((url) => [url, known?.get(url)?.digest ?? { links: [], findings: [] }]),
  );

  const read: FactReader = (html, url, servedAt) => {
    const { facts, ...rest } = digest(readPage(html, selector), url, servedAt);
    pages.set(url, rest);
    return facts;
  };
  const asked = [...pages.keys()];
  let done = 0;
  await Promise.all(
    asked.map(async (url) => {
      const destination = await answers.open(url, read);
      pages.get(url)?.findings.push(...runner.run('answer', { url, destination }));
      onProgress?.(++done, asked.length);
    }),
  );

  for (const finding of await checkBarePages(source, asked, { site, runner, selector }))
    pages.get(finding.url ?? '')?.findings.push(finding);

  const links = [...pages.values()].flatMap((page) => page.links);
  const ofSite: RawFinding[] = [];
  for (const finding of await checkLinks(links, { site, runner, answers, base: source.base })) {
    const isOfPage = !finding.pages && finding.evidence?.kind !== 'prefix';
    ((isOfPage && pages.get(finding.url ?? '')?.findings) || ofSite).push(finding);
  }
  return [...[...pages.values()].flatMap(({ findings }) => findings), ...ofSite];
}
