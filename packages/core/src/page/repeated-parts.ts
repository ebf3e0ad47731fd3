import { detached } from '../text/plain.ts';
import type { Selector } from '../text/selector.ts';
import type { Reference, RenderedPage } from './rendered-page.ts';

/** Menus that start alike differ in which entry is marked as the current one. */
const MAX_PER_KEY = 3;
const MAX_CHARACTERS = 8_000_000;
const KEY = { reach: 1200, length: 140 };

/** What an element around the main content holds, and all that reading it adds to a page. */
export interface Part {
  html: string;
  anchors: string[];
  references: Reference[];
  around: RenderedPage['around'];
  hasText: boolean;
}

/** A part as it stands in the page that is being read. */
export interface RecordedPart {
  key: string;
  start: number;
  end: number;
  held: Omit<Part, 'html'>;
}

/**
 * Most of a docs page is its menu, header and footer, which the pages before it had too. Comparing text is many times
 * quicker than parsing it, so each such element is parsed once.
 */
export class RepeatedParts {
  readonly #byKey = new Map<string, { parts: Part[]; misses: number }>();
  #characters = 0;

  /** The part that `html` has at an offset, if it has been read before. */
  find(key: string, html: string, at: number): Part | undefined {
    const known = this.#byKey.get(key);
    const part = known?.parts.find((one) => html.slice(at, at + one.html.length) === one.html);
    if (known) known.misses = part ? 0 : known.misses + 1;
    return part;
  }

  /** An element that keeps differing, such as the menu around the current entry, is tried ever more seldom. */
  isWorthKeeping(key: string): boolean {
    const misses = this.#byKey.get(key)?.misses ?? 0;
    return Number.isInteger(Math.log2(misses || 1));
  }

  /** Keeps a page's parts, given in the order of their ends. Those inside another share its copy of the text. */
  add(html: string, recorded: readonly RecordedPart[]): void {
    if (this.#characters > MAX_CHARACTERS) {
      this.#byKey.clear();
      this.#characters = 0;
    }
    let outer = { start: Infinity, copy: '' };
    for (const { key, start, end, held } of recorded.toReversed()) {
      if (start < outer.start) {
        outer = { start, copy: detached(html.slice(start, end)) };
        this.#characters += end - start;
      }
      const known = this.#byKey.get(key) ?? { parts: [], misses: 0 };
      if (known.parts.length === 0) this.#byKey.set(detached(key), known);
      const part = { ...held, html: outer.copy.slice(start - outer.start, end - outer.start) };
      known.parts = [part, ...known.parts].slice(0, MAX_PER_KEY);
    }
  }
}

/** What the part at an offset is looked up by. A menu's entries are alike up to their first address. */
export function keyAt(html: string, at: number): string {
  const start = html.slice(at, at + KEY.reach);
  const address = Math.max(start.indexOf('href='), 0);
  return address + start.slice(address, address + KEY.length);
}

const NO_SELECTOR: Selector = [];
const bySelector = new WeakMap<Selector, RepeatedParts>();

/** The parts read so far with this content selector. They change no result, only the time that it takes. */
export function repeatedPartsFor(content: Selector = NO_SELECTOR): RepeatedParts {
  const parts = bySelector.get(content) ?? new RepeatedParts();
  bySelector.set(content, parts);
  return parts;
}
