import { append } from '../collections/maps.ts';
import { nearest } from '../input/suggest.ts';
import { decodePath } from '../text/urls.ts';

/** Fragments that browsers or scripts act on, with no element of that name: routes, text, parameters. */
const NOT_AN_ANCHOR = /^(?:top$|[!/])|=/i;

/** How Redoc, Swagger UI and their like name the parts of a reference that they draw in the browser. */
const API_ROUTE = /^(?:operations?|tags?|section|paths|models?|schemas?)\/./;

/** Past these, looking for a misspelt anchor is too slow. */
const MAX_CHARACTERS = { ofPage: 20_000, ofName: 100 };

/** The id that a fragment asks for, still percent-encoded. Undefined when it asks for none. */
export function anchorOf(fragment: string): string | undefined {
  // What follows `:~:` is text for the browser to find.
  const [anchor = ''] = fragment.split(':~:', 1);
  return anchor === '' || NOT_AN_ANCHOR.test(anchor) ? undefined : anchor;
}

/** The ids of one page. */
export class AnchorSet {
  readonly #ids: ReadonlySet<string>;
  readonly #candidates: string[];
  readonly #hasRoutes: boolean;
  #byLetters: Map<string, string[]> | undefined;

  constructor(ids: readonly string[]) {
    this.#ids = new Set(ids.filter(Boolean));
    this.#hasRoutes = [...this.#ids].some((id) => API_ROUTE.test(id));
    this.#candidates =
      ids.reduce((sum, id) => sum + id.length, 0) < MAX_CHARACTERS.ofPage ? [...this.#ids] : [];
  }

  /** Browsers try an anchor as it is written, and then decoded. */
  has(anchor: string): boolean {
    return this.#ids.has(anchor) || this.#ids.has(decodePath(anchor));
  }

  /** Whether a script may act on it. A reference that was rendered beforehand has such ids itself. */
  mayBeRoute(name: string): boolean {
    return !this.#hasRoutes && API_ROUTE.test(name);
  }

  /** The only id that differs from `name` in nothing but case and punctuation. */
  twinOf(name: string): string | undefined {
    if (this.#byLetters === undefined) {
      this.#byLetters = new Map();
      for (const id of this.#ids) append(this.#byLetters, lettersOf(id), id);
    }
    const twins = lettersOf(name) === '' ? [] : (this.#byLetters.get(lettersOf(name)) ?? []);
    const [twin] = twins;
    return twin !== undefined && twins.length === 1 && haveSameNumbers(name, twin) ? twin : undefined;
  }

  /** The id that `name` is probably a misspelling of. */
  nearest(name: string): string | undefined {
    if (name.length >= MAX_CHARACTERS.ofName) return undefined;
    return nearest(name, this.#candidates, Math.max(name.length < 4 ? 0 : 2, name.length / 5));
  }
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}\p{M}]/gu, '');
}

/** Hugo makes `v110` of "v1.10", but `v1-10` and `v11.0` are two versions. */
function haveSameNumbers(a: string, b: string): boolean {
  const [ours, theirs] = [a.match(/\d+/g) ?? [], b.match(/\d+/g) ?? []];
  return ours.length !== theirs.length || ours.join() === theirs.join();
}
