import type { ContentChange } from '@docs-review/core/compare/comparison';
import type { Root } from '@docs-review/core/input/root';
import { isSuccess } from '@docs-review/core/page/page-source';
import type { Review } from '@docs-review/core/report/review';
import { addressOf } from '@docs-review/core/text/urls';
import type { ServedSite } from './source/served-site.ts';

const MAX_IMAGES = 30;
const OWN_IMAGE = /^\/(?!\/)[^?#]*\.(png|jpe?g|gif|webp|avif|svg)$/i;

/** Saves the images that were added, removed or replaced, so that the report can show them. */
export async function saveChangedImages(
  changes: readonly ContentChange[],
  sites: Record<'before' | 'after', ServedSite>,
  report: Root,
): Promise<Review['images']> {
  const wanted = changes.filter(
    ({ kind, before, after }) => kind === 'image' || before === '' || after === '',
  );
  const save = async (side: 'before' | 'after'): Promise<Record<string, string>> => {
    const all = wanted.flatMap(({ blocks }) => blocks[side].flatMap(({ addresses }) => addresses));
    const urls = [...new Set(all.filter((address) => OWN_IMAGE.test(address)))].slice(0, MAX_IMAGES);
    const files: Record<string, string> = {};
    for (const [at, url] of urls.entries()) {
      const answer = await sites[side].load(addressOf(sites[side].base, url));
      if (!isSuccess(answer) || !answer.body) continue;
      files[url] = `images/${at + 1}-${side}${url.slice(url.lastIndexOf('.')).toLowerCase()}`;
      report.write(files[url], answer.body);
    }
    return files;
  };
  return { before: await save('before'), after: await save('after') };
}
