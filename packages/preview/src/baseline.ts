import { isAbsent, isSuccess, type Answer } from '@docs-review/core/page/page-source';
import { count } from '@docs-review/core/text/plain';
import { isPageFile } from '@docs-review/core/text/urls';
import { describeAnswer, type ServedSite } from './source/served-site.ts';

/** Which of the pages under review the live site has. */
export interface Baseline {
  /** Absent when there is none, or it could not be read. */
  site?: ServedSite;
  has: Set<string>;
  /** It said that it has no such page. A page with no clear answer is in neither set. */
  lacks: Set<string>;
  notes: string[];
}

export async function surveyBaseline(site: ServedSite | undefined, urls: string[]): Promise<Baseline> {
  const none: Baseline = { has: new Set(), lacks: new Set(), notes: [] };
  if (site === undefined) return none;
  const [home, ...answers] = await Promise.all([site.probe('/'), ...urls.map((url) => site.probe(url))]);
  const where = (test: (answer: Answer) => boolean): Set<string> =>
    new Set(urls.filter((_, index) => answers[index] && test(answers[index])));
  const has = where(isSuccess);
  // With a mistyped baseline, every page would otherwise be called new.
  if (has.size === 0 && !isSuccess(home) && !site.folder?.walk('').some(isPageFile)) {
    const problem = `The baseline ${site.name} could not be read (${describeAnswer(home)})`;
    return { ...none, notes: [`${problem}, so old findings are not told from new ones.`] };
  }
  const lacks = where(isAbsent);
  const unclear = new Set(urls).size - has.size - lacks.size;
  const note = `The baseline gave no clear answer for ${count(unclear, 'page')}, where every finding counts as new.`;
  return { site, has, lacks, notes: unclear > 0 ? [note] : [] };
}
