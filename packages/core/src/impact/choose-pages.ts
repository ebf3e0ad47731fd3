import { memoize } from '../collections/maps.ts';
import type { Product } from '../config/products.ts';
import type { Site } from '../hugo/site.ts';
import { REASONS, type Impact, type Lead } from './impact.ts';
import { productOfPage } from './page-product.ts';

interface Candidate {
  page: Lead;
  /** Every changed file that leads to it. */
  vias: string[];
}

/** One entry a page, with its most telling reason, cut to `maxPages` when that is not 0. */
export function choosePages(
  site: Site,
  leads: readonly Lead[],
  maxPages: number,
): Pick<Impact, 'pages' | 'total'> {
  const byUrl = new Map<string, Candidate>();
  for (const lead of leads.toSorted(mostTellingFirst)) {
    const known = byUrl.get(lead.url);
    if (known) known.vias.push(lead.via);
    else byUrl.set(lead.url, { page: lead, vias: [lead.via] });
  }
  const candidates = [...byUrl.values()];
  const kept = maxPages === 0 || candidates.length <= maxPages ? candidates : cut(site, candidates, maxPages);
  return { pages: kept.map(({ page }) => page).sort(mostTellingFirst), total: candidates.length };
}

function mostTellingFirst(a: Lead, b: Lead): number {
  if (a.reason !== b.reason) return REASONS.indexOf(a.reason) - REASONS.indexOf(b.reason);
  return (
    compare(a.url, b.url) ||
    Number(a.sample ?? 0) - Number(b.sample ?? 0) ||
    compare(a.via, b.via) ||
    compare(a.file, b.file)
  );
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Pages whose text or images a writer changed take their places before those that a template or the like may have changed. */
function cut(site: Site, candidates: readonly Candidate[], room: number): Candidate[] {
  const isWritten = ({ page }: Candidate): boolean => ['changed', 'shared', 'asset'].includes(page.reason);
  const written = takeInTurns(site, candidates.filter(isWritten), room);
  const others = candidates.filter((candidate) => !isWritten(candidate));
  return [...written, ...takeInTurns(site, others, room - written.length)];
}

/** In each round every changed file and every product gets a page. Pages that stand for both go first. */
function takeInTurns(site: Site, candidates: readonly Candidate[], room: number): Candidate[] {
  const productOf = memoize(({ page }: Candidate) => productOfPage(site, page));
  const taken = new Set<Candidate>();
  while (taken.size < Math.min(room, candidates.length)) {
    const [files, products] = [new Set<string>(), new Set<Product | undefined>()];
    const newFile = ({ vias }: Candidate): boolean => vias.some((via) => !files.has(via));
    const newProduct = (candidate: Candidate): boolean => !products.has(productOf(candidate));
    const newBoth = (candidate: Candidate): boolean => newProduct(candidate) && newFile(candidate);
    for (const isWanted of [newBoth, newProduct, newFile]) {
      for (const candidate of candidates) {
        if (taken.size === room) break;
        if (taken.has(candidate) || !isWanted(candidate)) continue;
        taken.add(candidate);
        products.add(productOf(candidate));
        for (const via of candidate.vias) files.add(via);
      }
    }
  }
  return [...taken];
}
