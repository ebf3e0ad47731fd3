import pLimit from 'p-limit';
import type { Compared, PageComparer } from './page-comparer.ts';

const PAGES_AT_ONCE = 16;

/** Compares some pages of two sites that cannot be listed, such as a hosted preview and the live site. */
export async function comparePages(comparer: PageComparer, urls: readonly string[]): Promise<Compared> {
  let compared = 0;
  await pLimit(PAGES_AT_ONCE).map(urls, async (url) => {
    const [before, after] = await comparer.read(url);
    if (before.state === 'unreadable' || after.state === 'unreadable') return comparer.addUnreadable(url);
    if (before.served && after.served) await comparer.add(url, before.served, after.served);
    else if (before.served || after.served)
      comparer.addPage({ url, status: after.served ? 'added' : 'removed' });
    if (before.served || after.served) compared++;
  });
  return comparer.finish(compared);
}
