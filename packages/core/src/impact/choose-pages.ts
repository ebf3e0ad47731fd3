import { append } from '../collections/maps.ts';
import { productAt, productTitle } from '../products/products.ts';
import type { Site } from '../site/site.ts';
import { REASONS, type AffectedPage, type Impact, type Lead } from './impact.ts';

interface Candidate {
  page: AffectedPage;
  /** Every changed file that leads to it. */
  vias: string[];
}

/** One entry a page, with its most telling reason, cut to `maxPages` when that is not 0. */
export function choosePages(
  site: Site,
  leads: readonly Lead[],
  maxPages: number,
): Pick<Impact, 'pages' | 'total'> {
  const byUrl = new Map<string, Lead[]>();
  for (const lead of leads.toSorted(mostTellingFirst)) append(byUrl, lead.url, lead);
  const candidates = [...byUrl.values()].flatMap((all) =>
    all.slice(0, 1).map((best) => ({
      page: { ...best, product: productTitleOf(site, best) },
      vias: all.map(({ via }) => via),
    })),
  );
  const kept = maxPages === 0 || candidates.length <= maxPages ? candidates : cut(candidates, maxPages);
  return { pages: kept.map(({ page }) => page).sort(mostTellingFirst), total: candidates.length };
}

export function productTitleOf(site: Site, { file, url }: Pick<Lead, 'file' | 'url'>): string | undefined {
  const product = site.productOf(file) ?? productAt(site.products, url);
  return product && productTitle(site.products, product);
}

function mostTellingFirst(a: Lead, b: Lead): number {
  return (
    REASONS.indexOf(a.reason) - REASONS.indexOf(b.reason) || Number(a.url > b.url) - Number(a.url < b.url)
  );
}

/** Pages that a writer changed take their places before those that a template or the like may have changed. */
function cut(candidates: readonly Candidate[], room: number): Candidate[] {
  const isWritten = ({ page }: Candidate): boolean => page.reason === 'changed' || page.reason === 'shared';
  const written = takeInTurns(candidates.filter(isWritten), room);
  return [
    ...written,
    ...takeInTurns(
      candidates.filter((candidate) => !isWritten(candidate)),
      room - written.length,
    ),
  ];
}

/** In each round every changed file and every product gets a page. Pages that stand for both go first. */
function takeInTurns(candidates: readonly Candidate[], room: number): Candidate[] {
  const waiting = new Set(candidates);
  const taken: Candidate[] = [];
  while (waiting.size > 0 && taken.length < room) {
    const [files, products] = [new Set<string>(), new Set<string | undefined>()];
    const newFile = ({ page }: Candidate): boolean => !files.has(page.via);
    const newProduct = ({ page }: Candidate): boolean => !products.has(page.product);
    const newOtherFile = ({ vias }: Candidate): boolean => vias.some((via) => !files.has(via));
    for (const isWanted of [
      (each: Candidate) => newFile(each) && newProduct(each),
      newProduct,
      newFile,
      newOtherFile,
    ]) {
      for (const candidate of waiting) {
        if (taken.length === room || !isWanted(candidate)) continue;
        taken.push(candidate);
        waiting.delete(candidate);
        products.add(candidate.page.product);
        files.add(candidate.page.via);
        if (isWanted === newOtherFile) for (const via of candidate.vias) files.add(via);
      }
    }
  }
  return taken;
}
